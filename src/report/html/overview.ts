// The teacher's part: the class table, the common mistakes, and the files that have no score.

import { both, type Language, type Wording } from "../../core/wording.js";
import type { Finding } from "../../diagnosis/finding.js";
import { countPupils, headcount } from "../class-text.js";
import { csvLines } from "../csv.js";
import { shownCode } from "../excerpt.js";
import { changedLines, repairOf } from "../repair.js";
import { type Entry, limitsNote, type PupilReport, type Report, reasonFor, rowsOf, untestedNote } from "../report.js";
import { SIMILAR, similarGroups } from "../similar.js";
import { topicOf } from "../topics.js";
import { html, type Markup } from "./markup.js";
import { anchorOf } from "./pupil.js";
import { programTable } from "./tables.js";

export function overview(report: Report, language: Language): Markup {
  const summary = [headcount(report), report.reading ?? [], ...untestedNote(report.blank), ...limitsNote(report.limits)]
    .flat()
    .map((sentence) => sentence[language]);
  const marks = `${report.worksheet ?? csvLines(report, language, true).join("\n")}\n`;
  return html`<section id="class" class="sheet">
<header><div><p class="task">Magiczne filary</p><h1>${both("Class report", "Raport klasy")[language]}</h1></div>
<nav><a class="button" download="${both("marks", "oceny")[language]}.csv" href="data:text/csv;charset=utf-8,${encodeURIComponent(marks)}">${both("Save the marks", "Zapisz oceny")[language]}</a><button type="button" data-do="print-all">${both("Print everything", "Drukuj wszystko")[language]}</button></nav></header>
<p>${summary.join(" ")}</p>
${report.warnings?.map((warning) => html`<p class="warning">${warning[language]}</p>`)}
${classTable(report, language)}
${commonMistakes(report, language)}
${fixes(report, language)}
${similar(report, language)}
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

function link({ name, sortKey }: PupilReport, index: number): Markup {
  return html`<a href="#${anchorOf(index)}" data-key="${sortKey || name}">${name}</a>`;
}

function commonMistakes({ pupils }: Report, language: Language): Markup {
  const groups = new Map<string, { finding: Finding; authors: Set<number> }>();
  for (const [index, { entries }] of pupils.entries())
    for (const finding of entries.flatMap(({ findings, isSuperseded }) => (isSuperseded ? [] : findings))) {
      const key = topicOf(finding).title.en;
      const group = groups.get(key) ?? { finding, authors: new Set() };
      groups.set(key, { ...group, authors: group.authors.add(index) });
    }
  const ranked = [...groups.values()].sort((a, b) => b.authors.size - a.authors.size);
  const list = (id: string, title: Wording, shown: typeof ranked): Markup | false =>
    shown.length > 0 &&
    html`<h2>${title[language]}</h2><dl id="${id}" class="groups">${shown.map(
      ({ finding, authors }) =>
        html`<div><dt>${topicOf(finding).title[language]} <span class="count">${countPupils(authors.size)[language]}</span></dt>
<dd><ul class="names">${[...authors].map((index) => html`<li>${link(pupils[index], index)}</li>`)}</ul></dd>${id === "mistakes" && html`<dd class="quote">${topicOf(finding).advice[language]}</dd>`}</div>\n`,
    )}</dl>`;
  // A partial solution is not a mistake, so it is listed separately.
  const others = ranked.filter(({ finding }) => finding.code === "partial");
  return html`${list(
    "mistakes",
    both("Most common mistakes", "Najczęstsze błędy"),
    ranked.filter((group) => !others.includes(group)),
  )}
${list("others", both("Other programs below full marks", "Pozostałe programy bez kompletu punktów"), others)}`;
}

function similar(report: Report, language: Language): Markup | false {
  const items = similarGroups(report).map(
    (paths) => html`<li>${paths.map((path) => html`<code>${path}</code>`)}</li>\n`,
  );
  return (
    items.length > 0 &&
    html`<h2>${both("Similar programs", "Podobne programy")[language]}</h2><p>${SIMILAR[language]}</p><ul id="similar">${items}</ul>`
  );
}

/** Only the teacher's part shows the changes. */
function fixes({ pupils }: Report, language: Language): Markup | false {
  const items = pupils.flatMap((pupil, index) =>
    pupil.entries.flatMap((entry) => {
      const repair = repairOf(entry);
      if (!repair || entry.isSuperseded) return [];
      const points = both(
        `${entry.marks?.score} points now, ${repair.score} after the fix`,
        `teraz ${entry.marks?.score} pkt, po poprawce ${repair.score}`,
      );
      const rows = changedLines(repair).map(
        ({ sign, number, text }) =>
          html`<span class="${{ "+": "added", "-": "removed" }[sign] ?? ""}"><span class="line">${sign} ${number ?? ""}</span>${shownCode(text)}</span>`,
      );
      return html`<li>${link(pupil, index)} <span class="file">${entry.name}</span> ${points[language]}<pre class="source">${rows}</pre></li>\n`;
    }),
  );
  const remark = both(
    "Each fixed program was graded again on all the tests. The scores do not change, and pupils' pages give only the line.",
    "Każdy poprawiony program został oceniony jeszcze raz na wszystkich testach. Wyniki się nie zmieniają, a na stronach uczniów jest tylko numer wiersza.",
  );
  return (
    items.length > 0 &&
    html`<h2>${both("Small fixes", "Drobne poprawki")[language]}</h2><p>${remark[language]}</p><ul id="fixes">${items}</ul>`
  );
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
