// One pupil's page. It is handed out, so it draws on nothing of the class but the limits.
import { both, type Language } from "../../core/wording.js";
import { whyNoScore } from "../class-text.js";
import {
  type Entry,
  type Marks,
  type PupilReport,
  rowsOf,
  type SubtaskMarks,
  untestedNote,
  verdictOf,
} from "../report.js";
import { showTime } from "../table.js";
import { failureBlock, findingBlock, type Setting } from "./finding.js";
import { html, type Markup } from "./markup.js";

export function anchorOf(index: number): string {
  return `pupil-${index + 1}`;
}

/** `index` is the pupil's place in the class, if there is one. */
export function pupilPage(pupil: PupilReport, index: number | undefined, setting: Setting): Markup {
  const { language } = setting;
  const say = (en: string, pl: string): string => both(en, pl)[language];
  const rows = rowsOf(pupil);
  const others = pupil.entries.filter((entry) => !rows.includes(entry));
  const isOne = rows.length === 1;
  return html`<article id="${anchorOf(index ?? 0)}" class="sheet">
<nav>${index !== undefined && html`<a href="#class">${say("Class table", "Tabela klasy")}</a><button type="button" data-do="save">${say("Save this page", "Zapisz tę stronę")}</button>`}<button type="button" data-do="print">${say("Print this page", "Drukuj tę stronę")}</button></nav>
<header><div><p class="task">Magiczne filary</p><h1>${pupil.name}</h1>${isOne && html`<p class="file">${rows[0].name}</p>`}</div>${isOne && score(rows[0], language)}</header>
${rows.map((entry) => html`<section class="program">${!isOne && html`<header><h2>${entry.name}</h2>${score(entry, language)}</header>`}${program(entry, setting)}</section>`)}
${others.length > 0 && html`<h3>${say("Other files, not graded", "Pozostałe pliki, bez oceny")}</h3><ul>${others.map(({ name, problem }) => html`<li><code>${name}</code>: ${problem?.[language]}</li>`)}</ul>`}
</article>
`;
}

function score(entry: Entry, language: Language): Markup {
  const { marks } = entry;
  if (!marks) return html`<p class="unscored">${whyNoScore(entry)[language]}</p>`;
  return html`<p class="score"><b>${marks.score}</b>/${marks.maxScore}</p>`;
}

function program({ marks, problem, findings, failures, notes }: Entry, setting: Setting): Markup {
  const { language } = setting;
  if (!marks) return html`<p class="reason">${problem?.[language]}</p>`;
  const praise = both("Every test passed. Well done!", "Wszystkie testy zaliczone. Brawo!");
  return html`${problem ? html`<pre class="compiler">${problem[language]}</pre>` : subtaskTable(marks, language)}
${marks.score === marks.maxScore && html`<p class="praise">${praise[language]}</p>`}
${[...untestedNote(marks), ...notes].map((note) => html`<p class="note">${note[language]}</p>`)}
${findings.map((finding) => findingBlock(finding, setting))}
${failures.map((failure) => failureBlock(failure, setting))}`;
}

export function pointsCell({ verdict, points }: SubtaskMarks, text: string): Markup {
  if (verdict === "untested") return html`<td class="number untested">–</td>`;
  return html`<td class="number ${points > 0 ? "passed" : "failed"}" data-value="${points}">${text}</td>`;
}

function subtaskTable({ subtasks }: Marks, language: Language): Markup {
  const [name, points, time, verdict] = both("Subtask|Points|Time|Verdict", "Podzadanie|Punkty|Czas|Werdykt")[
    language
  ].split("|");
  const rows = subtasks.map(
    (subtask) =>
      html`<tr><th scope="row"><b>${subtask.id}</b> ${subtask.restriction[language]}</th>${pointsCell(subtask, `${subtask.points}/${subtask.maxPoints}`)}<td class="number">${subtask.milliseconds !== null && showTime(subtask.milliseconds)}</td><td>${verdictOf(subtask)[language]}</td></tr>\n`,
  );
  return html`<table class="subtasks"><thead><tr><th scope="col">${name}</th><th scope="col" class="number">${points}</th><th scope="col" class="number">${time}</th><th scope="col">${verdict}</th></tr></thead><tbody>${rows}</tbody></table>`;
}
