// Rooms to solve in pencil, two to a page, and their key on the last page.
import type { Room } from "../../core/room.js";
import type { Plan } from "../../core/solve.js";
import { findBands } from "../../core/solver/bands.js";
import { both, type Language, translator } from "../../core/wording.js";
import type { Scene } from "../../picture/scene.js";
import { Timeline, unsolved } from "../../picture/timeline.js";
import { generate } from "../../task/generate.js";
import { temptingPlan } from "../../task/shapes/puzzle.js";
import { credit, sheet } from "./sheet.js";

/** Gives the address of an image. */
type Draw = (scene: Scene, width: number, height: number) => string;

const PILLAR_COUNTS = [3, 5, 6, 8, 10, 12];

const RULES = both(
  `<p><b>Which pillars would you upgrade to light the target F as cheaply as possible?</b></p>
<ul>
<li>The source S shines along the horizontal line drawn through it. Every beam runs both ways, and nothing blocks it.</li>
<li>A pillar that is hit, even at one point, sends out a beam in the same direction, as thick as itself. The edges of a beam are lit too. A dot is a pillar too, and its beam is a line.</li>
<li>An upgraded pillar that is hit shines both horizontally and vertically. <b>2</b> C=7 means that upgrading pillar 2 costs 7.</li>
</ul>`,
  `<p><b>Które filary ulepszyć, żeby jak najtaniej oświetlić cel F?</b></p>
<ul>
<li>Źródło S świeci wzdłuż narysowanej poziomej linii. Każda wiązka biegnie w obie strony i nic jej nie zasłania.</li>
<li>Filar trafiony choćby w jednym punkcie wysyła wiązkę w tym samym kierunku, tak grubą jak on sam. Brzegi wiązki też świecą. Kropka to też filar, a jego wiązka jest linią.</li>
<li>Trafiony filar, który jest ulepszony, świeci i poziomo, i pionowo. Napis <b>2</b> C=7 znaczy, że ulepszenie filaru 2 kosztuje 7.</li>
</ul>`,
);

const STYLE = `.fil-tresc section { break-before: page; margin-bottom: 3em; }
.fil-tresc section:first-child { break-before: auto; }
.fil-tresc h1 { margin-bottom: 0.4em; font-size: 1.5em; }
.fil-tresc p, .fil-tresc ul { margin: 0.4em 0; }
.fil-tresc figure { margin: 0.8em 0 0; break-inside: avoid; }
.fil-tresc img { display: block; width: 100%; }
.fil-tresc figcaption { margin-bottom: 0.3em; }
.fields { display: flex; gap: 0.6em; padding-top: 0.6em; }
.fields span { flex: 1; border-bottom: 1px dotted; }
.fields span:first-of-type { flex: 3; }
.key { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1em; font-size: 0.9em; }
@media print { .fil-tresc section { margin: 0; } }
`;

export function worksheetHtml(seed: number, language: Language, draw: Draw): string {
  const say = translator(language);
  const rooms = PILLAR_COUNTS.map((count) => generate("puzzle", count, seed));
  const nameOf = (room: Room): string => `${say("Room", "Pokój")} ${rooms.indexOf(room) + 1}`;
  const figure = (caption: string, scene: Scene, width: number, height: number): string =>
    `<figure><figcaption>${caption}</figcaption><img src="${draw(scene, width, height)}" alt="${nameOf(scene.room)}"></figure>`;
  const fields = (first: string, second: string): string =>
    `<div class="fields">${first}: <span></span> ${second}: <span></span></div>`;

  const exercise = (room: Room, height: number): string => {
    const caption = fields(`<b>${nameOf(room)}.</b> ${say("I upgrade", "Ulepszam filary")}`, say("Cost", "Koszt"));
    return figure(caption, unsolved(room), 680, height);
  };
  const answer = (room: Room): string => {
    const timeline = new Timeline(room, findBands(room));
    const priced = ({ upgrades }: Plan): string =>
      `${upgrades.join(", ")} (${say("for", "za")} ${upgrades.map((number) => room.cost[number - 1]).join(" + ")})`;
    const lines = [
      `<b>${nameOf(room)}: ${say("cost", "koszt")} ${timeline.story.cost}</b>`,
      `${say("Pillars", "Filary")}: ${priced(timeline.story)}`,
      `${say("Trap", "Pułapka")}: ${priced(temptingPlan(room) as Plan)}`,
    ];
    return figure(lines.join("<br>"), { ...timeline.momentAt(timeline.length - 1), hidesCosts: true }, 420, 290);
  };

  const title = `Magiczne filary: ${say("worksheet", "karta pracy nr")} ${seed}`;
  const pages = [
    [title, fields(say("Name", "Imię i nazwisko"), say("Class", "Klasa")), RULES[language]],
    [title],
    [title],
  ].map(([heading, ...opening], page) => [
    `<h1>${heading}</h1>`,
    ...opening,
    ...rooms.slice(2 * page, 2 * page + 2).map((room) => exercise(room, [340, 420, 420][page])),
    page === 2 ? credit(language) : "",
  ]);
  const key = [
    `<h1>${say(`Key to worksheet ${seed}`, `Odpowiedzi do karty pracy nr ${seed}`)}</h1>`,
    `<p>${say(
      "Each room has one cheapest plan: its pillars are listed in the order in which the light reaches them, and have stars in the picture. The trap has fewer upgrades, but costs more.",
      "Każdy pokój ma jeden najtańszy plan. Jego filary podano w kolejności, w jakiej dociera do nich światło; na rysunku mają gwiazdki. Pułapka to plan, który ma mniej ulepszeń, ale kosztuje więcej.",
    )}</p>`,
    `<div class="key">${rooms.map(answer).join("\n")}</div>`,
  ];
  const sections = [...pages, key].map((parts) => `<section>\n${parts.join("\n")}\n</section>`);
  return sheet(title, language, sections, STYLE);
}
