// The teacher's part: the class table, the common mistakes, and the files that have no score.
import { both, type Language } from "../../core/wording.js";
import { type Code, MISTAKES } from "../../judge/mistakes/catalogue.js";
import { countPupils, headcount, whyNoScore } from "../class-text.js";
import { type Entry, type PupilReport, type Report, reasonFor, remarkOn, rowsOf, untestedNote } from "../report.js";
import { html, type Markup } from "./markup.js";
import { anchorOf, pointsCell } from "./pupil.js";

// These say where a pupil stands, and are nothing to go over.
const NO_MISTAKES: Code[] = ["partial", "unknown"];

export function overview(report: Report, language: Language): Markup {
  const summary = [headcount(report), ...untestedNote(report.blank)].map((sentence) => sentence[language]);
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
  const heading = (name: string | number, kind: string, hint: string = ""): Markup =>
    html`<th scope="col" class="${kind}"><button type="button" data-do="sort" title="${hint}">${name}</button></th>`;
  // A pupil's programs share a body, so that sorting keeps them together.
  const bodies = pupils.map((pupil, index) => {
    const rows = rowsOf(pupil);
    const row = (entry: Entry): Markup => {
      const { marks, name } = entry;
      const cells = marks
        ? html`${marks.subtasks.map((subtask) => pointsCell(subtask, String(subtask.points)))}<td class="number total" data-value="${marks.score}">${marks.score}</td>`
        : html`${blank.subtasks.map(() => html`<td></td>`)}<td></td>`;
      const remark = marks ? remarkOn(entry) : whyNoScore(entry);
      return html`<tr><th scope="row">${link(pupil, index)}${rows.length > 1 && html` <span class="file">${name}</span>`}</th>${cells}<td class="${marks ? "" : "unscored"}">${remark[language]}</td></tr>\n`;
    };
    return html`<tbody>${rows.map(row)}</tbody>`;
  });
  return html`<div class="scrolls"><table id="scores">
<thead><tr>${heading(both("Pupil", "Uczeń")[language], "")}
${blank.subtasks.map(({ id, restriction }) => heading(id, "number", restriction[language]))}
${heading(`${both("Total", "Razem")[language]} /${blank.maxScore}`, "number")}${heading(both("Remarks", "Uwagi")[language], "")}</tr></thead>
${bodies}</table></div>`;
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
<dd>${id === "mistakes" && html`<q>${MISTAKES[code].message[language]}</q>`}<ul class="names">${names}</ul></dd></div>\n`,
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
