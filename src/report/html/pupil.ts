// One pupil's page. It is handed out, so it must contain nothing about other pupils.

import { MAX_SOURCE_KIB } from "../../core/limits.js";
import { both, type Language, translator } from "../../core/wording.js";
import { MOST_FINDINGS, numberedLines } from "../../diagnosis/finding.js";
import { CONTEST_LIMITS } from "../../run/runner.js";
import { whyNoScore } from "../class-text.js";
import { markLines } from "../excerpt.js";
import { describeEnding } from "../repair.js";
import {
  type Entry,
  finalEntryOf,
  limitsNote,
  type PupilReport,
  type Report,
  rowsOf,
  SUPERSEDED,
  untestedNote,
} from "../report.js";
import { failureBlock, findingBlock, type PageContext, sourceBlock } from "./finding.js";
import { html, type Markup } from "./markup.js";
import { programTable, subtaskTable } from "./tables.js";

const MOST_CHARACTERS_SHOWN = MAX_SOURCE_KIB * 1024;
const PRAISE = both("Every test passed. Well done!", "Wszystkie testy zaliczone. Brawo!");
const WHAT_TO_HAND_IN = both(
  "Hand in the file with your program's code, such as fil.cpp or fil.py.",
  "Oddaj plik z kodem swojego programu, na przykład fil.cpp albo fil.py.",
);

export function anchorOf(index: number): string {
  return `pupil-${index + 1}`;
}

/** `index` is the pupil's place in the class, if there is one. */
export function pupilPage(
  pupil: PupilReport,
  index: number | undefined,
  { blank, limits }: Report,
  context: Omit<PageContext, "limits">,
): Markup {
  const { language } = context;
  const say = translator(language);
  const rows = rowsOf(pupil);
  const others = pupil.entries.filter((entry) => !rows.includes(entry));
  const only = rows.length === 1 ? rows[0] : undefined;
  const final = finalEntryOf(pupil);
  const points = [
    !only && programTable("Program", [rows.map((entry) => [html`${entry.name}`, entry])], blank, language, false),
    final.marks &&
      !final.problem &&
      html`<div class="${only ? "" : "narrow-only"}">${subtaskTable(final.marks, language)}</div>`,
  ];
  const conditions = points.some(Boolean) ? [...untestedNote(blank), ...limitsNote(limits)] : [];
  const feedback = only
    ? feedbackOn(only, context)
    : rows.map(
        (entry) =>
          html`<section class="program"><header><h2>${entry.name}${entry.isSuperseded && ` ${SUPERSEDED[language]}`}</h2>${score(entry, language)}</header>${feedbackOn(entry, context)}</section>`,
      );
  return html`<article id="${anchorOf(index ?? 0)}" class="sheet">
<nav>${index !== undefined && html`<a href="#class">${say("Class table", "Tabela klasy")}</a><button type="button" data-do="save">${say("Save this page", "Zapisz tę stronę")}</button>`}<button type="button" data-do="print">${say("Print this page", "Drukuj tę stronę")}</button></nav>
<div class="repeated"><header><div><p class="task">Magiczne filary</p><h1>${pupil.name}</h1><p class="file">${final.name}</p></div>${score(final, language)}</header></div>
${points}
${conditions.map((note) => html`<p class="note">${note[language]}</p>`)}
${feedback}
${others.length > 0 && html`<h3>${say("Other files, not graded", "Pozostałe pliki, bez oceny")}</h3><ul>${others.map(({ name, problem }) => html`<li><code>${name}</code>: ${problem?.[language]}</li>`)}</ul>`}
</article>
`;
}

function score(entry: Entry, language: Language): Markup {
  const { marks } = entry;
  if (!marks) return html`<p class="unscored">${whyNoScore(entry)[language]}</p>`;
  return html`<p class="score"><b>${marks.score}</b>/${marks.maxScore}</p>`;
}

function feedbackOn(entry: Entry, page: Omit<PageContext, "limits">): Markup {
  const context = { ...page, limits: entry.limits ?? CONTEST_LIMITS };
  const { status, command, marks, problem, findings, search, failures, notes } = entry;
  const { language } = context;
  const ending = search && describeEnding(search);
  if (!marks)
    return html`<p class="reason">${problem?.[language].replace(/\.?$/, ".")}</p>
${status === "left-out" && !command && html`<p class="advice">${WHAT_TO_HAND_IN[language]}</p>`}`;
  return html`${marks.score === marks.maxScore && html`<p class="praise">${PRAISE[language]}</p>`}
${notes.map((note) => html`<p class="note">${note[language]}</p>`)}
${findings.map(({ failedExample }) => failedExample && html`<p>${failedExample[language]}</p>`)}
${findings.slice(0, MOST_FINDINGS).map((finding) => findingBlock(finding, context))}
${ending && html`<p class="note">${ending[language]}</p>`}
${failures.map((failure) => failureBlock(failure, context))}
${problem && entry.source?.trim() !== "" && html`<pre class="compiler">${problem[language]}</pre>`}
${wholeSource(entry, language)}`;
}

function wholeSource({ source, findings }: Entry, language: Language): Markup | false {
  if (!source?.trim()) return false;
  const marked = findings.flatMap(({ line, repair }) =>
    [line ?? [], repair?.edits.map((each) => each.line) ?? []].flat(),
  );
  const lines = markLines(numberedLines(source.slice(0, MOST_CHARACTERS_SHOWN)), marked);
  return html`<details><summary>${both("Your program", "Twój program")[language]}</summary>${sourceBlock(lines, (text) => text)}${source.length > MOST_CHARACTERS_SHOWN && html`<p>…</p>`}</details>`;
}
