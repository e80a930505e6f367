// A mistake with its evidence: the source line, the room and both answers.

import { both, counted, type Language, PILLARS } from "../../core/wording.js";
import { type Evidence, type Finding, roomsOf } from "../../diagnosis/finding.js";
import type { Limits } from "../../run/runner.js";
import { VERDICTS } from "../../run/verdict.js";
import { describeCost, MOST_PILLARS_SHOWN } from "../diagnosis.js";
import { excerptsOf, type MarkedLine, shownCode } from "../excerpt.js";
import { factsOf, headingOf } from "../outcome.js";
import { describeRepair } from "../repair.js";
import type { Entry } from "../report.js";
import { html, type Markup } from "./markup.js";
import { type Painter, pictureOf } from "./picture.js";

export interface PageContext {
  limits: Limits;
  language: Language;
  painter: Painter;
}

const MOST_PILLARS_DRAWN = 100;

/** The pupil's page gives the line of a repair, but never the change. */
export function findingBlock(finding: Finding, context: PageContext): Markup {
  const { title, message, advice, repair, afterword } = finding;
  const { failing, passing } = roomsOf(finding);
  const { language } = context;
  const excerpts = excerptsOf(finding);
  const cost = describeCost(finding);
  return html`<section class="finding"><h3>${title[language]}</h3>
${cost && html`<p class="cost">${cost[language]}</p>`}
${repair && html`<p class="repair">${describeRepair(repair)[language]}</p>${sourceBlock(excerpts.repair)}`}
<p>${message[language]}</p>
${excerpts.mistake.length > 0 && sourceBlock(excerpts.mistake)}
${failing && evidence(failing, passing, context)}
<p class="advice">${advice[language]}</p>
${afterword && html`<p>${afterword[language]}</p>`}
</section>`;
}

export function sourceBlock(lines: MarkedLine[], show: (text: string) => string = shownCode): Markup {
  const rows = lines.map(({ number, text, isMarked }) => {
    const content = html`<span class="line">${number}</span>${show(text)}`;
    return isMarked ? html`<mark>${content}</mark>` : html`<span>${content}</span>`;
  });
  return html`<pre class="source">${rows}</pre>`;
}

export function failureBlock(failure: Entry["failures"][number], context: PageContext): Markup {
  return html`<section class="finding"><h3>${VERDICTS[failure.outcome.verdict][context.language]} (${failure.test})</h3>
${evidence(failure, undefined, context)}</section>`;
}

function evidence(failing: Evidence, passing: Evidence | undefined, context: PageContext): Markup {
  const caption = both(
    "The failing room, lit correctly. S is the source, F the target, and a star an upgraded pillar.",
    "Poprawny bieg światła tam, gdzie program zawodzi. S to źródło, F to cel, gwiazdka to ulepszony filar.",
  )[context.language];
  const alternative = both("The room on which the program fails", "Pokój, w którym program zawodzi")[context.language];
  const picture =
    failing.pillars <= MOST_PILLARS_DRAWN &&
    html`<figure><img src="${pictureOf(failing.input, context.language, context.painter)}" alt="${alternative}"><figcaption>${caption}</figcaption></figure>`;
  return html`<div class="evidence"><div class="runs">${run(failing, passing, context)}${passing && run(passing, failing, context)}</div>${picture}</div>`;
}

function run(
  { input, pillars, outcome }: Evidence,
  twin: Evidence | undefined,
  { limits, language }: PageContext,
): Markup {
  const isRight = outcome.verdict === "OK";
  const size = counted(pillars, PILLARS);
  const room =
    pillars <= MOST_PILLARS_SHOWN
      ? html`<pre>${withDifferences(input, pillars, twin?.input)}</pre>`
      : html`<p>${both(`A room of ${size.en}.`, `Pokój ma ${size.pl}.`)[language]}</p>`;
  const facts = factsOf(outcome, limits, language).map(
    ({ label, lines }) => html`<div><dt>${label[language]}</dt><dd>${lines.join("\n")}</dd></div>`,
  );
  return html`<div class="run ${isRight ? "right" : "wrong"}"><h4>${headingOf(outcome)[language]}</h4>${room}<dl>${facts}</dl></div>`;
}

/** Marks the numbers in which a room differs from its twin, if there is at most one for each pillar. */
function withDifferences(input: string, pillars: number, twin: string = input): (Markup | string)[] {
  const [own, other] = [input, twin].map((text) => text.trim().split(/(\s+)/));
  const areTwins = own.length === other.length && own.filter((part, index) => part !== other[index]).length <= pillars;
  return own.map((part, index) => (areTwins && part !== other[index] ? html`<mark>${part}</mark>` : part));
}
