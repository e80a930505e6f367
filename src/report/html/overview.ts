// The teacher's part: the class table, the common mistakes, and the files that have no score.
import { both, type Language } from "../../core/wording.js";
import { type Code, MISTAKES } from "../../judge/mistakes/catalogue.js";
import { countPupils, headcount } from "../class-text.js";
import { type Entry, limitsNote, type PupilReport, type Report, reasonFor, rowsOf, untestedNote } from "../report.js";
import { html, type Markup } from "./markup.js";
import { anchorOf } from "./pupil.js";
import { programTable } from "./tables.js";

// These say where a pupil stands, and are nothing to go over.
const NO_MISTAKES: Code[] = ["partial", "unknown"];

export function overview(report: Report, language: Language): Markup {
  const summary = [headcount(report), ...untestedNote(report.blank), ...limitsNote(report.limits)].map(
    (sentence) => sentence[language],
  );
  return html`<section id="class" class="sheet">
<header><div><p class="task">Magiczne filary</p><h1>${both("Class report", "Raport klasy")[language]}</h1></div>
<nav><button type="button" data-do="print-all">${both("Print everything", "Drukuj wszystko")[language]}</button></nav></header>
<p>${summary.join(" ")}</p>
${classTable(report, language)}
${commonMistakes(report, language)}
${withoutScore(report, language)}
</section>`;
}

function classTable({ pupils, blank }: Report, language: Language): Markup {
  const groups = pupils.map((pupil, index) =>
    rowsOf(pupil).map((entry, _, rows): [Markup, Entry] => [
      html`${link(pupil, index)}${(rows.length > 1 || !entry.marks) && html` <span class="file">${entry.name}</span>`}`,
      entry,
    ]),
  );
  return programTable(both("Pupil", "Uczeń")[language], groups, blank, language, true);
}

function link({ name }: PupilReport, index: number): Markup {
  return html`<a href="#${anchorOf(index)}">${name}</a>`;
}

function commonMistakes({ pupils }: Report, language: Language): Markup {
  const makers = new Map<Code, Markup[]>();
  for (const [index, pupil] of pupils.entries())
    for (const code of new Set(pupil.entries.flatMap(({ findings }) => findings.map((finding) => finding.code))))
      makers.set(code, [...(makers.get(code) ?? []), html`<li>${link(pupil, index)}</li>`]);
  const ranked = [...makers].sort(([, a], [, b]) => b.length - a.length);
  const list = (id: string, title: string, groups: typeof ranked): Markup | false =>
    groups.length > 0 &&
    html`<h2>${title}</h2><dl id="${id}" class="groups">${groups.map(
      ([code, names]) =>
        html`<div><dt>${MISTAKES[code].title[language]} <span class="count">${countPupils(names.length)[language]}</span></dt>
<dd><ul class="names">${names}</ul></dd>${id === "mistakes" && html`<dd class="quote"><q>${MISTAKES[code].message[language]}</q></dd>`}</div>\n`,
    )}</dl>`;
  return html`${list(
    "mistakes",
    both("Most common mistakes", "Najczęstsze błędy")[language],
    ranked.filter(([code]) => !NO_MISTAKES.includes(code)),
  )}
${list(
  "others",
  both("Other programs below full marks", "Pozostałe programy bez kompletu punktów")[language],
  ranked.filter(([code]) => NO_MISTAKES.includes(code)),
)}`;
}

function withoutScore({ pupils }: Report, language: Language): Markup | false {
  const items = pupils.flatMap(({ entries }) =>
    entries
      .filter(({ marks }) => !marks)
      .map((entry) => html`<li><code>${entry.path}</code>: ${reasonFor(entry)?.[language]}</li>\n`),
  );
  return (
    items.length > 0 &&
    html`<h2>${both("Files not graded", "Pliki bez oceny")[language]}</h2><ul id="unscored">${items}</ul>`
  );
}
