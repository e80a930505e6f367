// Points by subtask: a row for each program, or for each subtask of one program.

import { both, type Language } from "../../core/wording.js";
import type { Marks, SubtaskMarks } from "../../grading/assessment.js";
import { whyNoScore } from "../class-text.js";
import { repairOf } from "../repair.js";
import { type Entry, remarkOn, SUPERSEDED, verdictOf } from "../report.js";
import { showTime } from "../table.js";
import { html, type Markup } from "./markup.js";

/** Each group of rows has a label for its first column and shares a body, so that sorting keeps it together. */
export function programTable(
  first: string,
  groups: [label: Markup, entry: Entry][][],
  blank: Marks,
  language: Language,
  isSortable: boolean,
): Markup {
  const heading = (name: string | number, kind: string, hint: string = ""): Markup =>
    html`<th scope="col" class="${kind}" title="${hint}">${isSortable ? html`<button type="button" data-do="sort">${name}</button>` : name}</th>`;
  const afterFix = both("once fixed", "po poprawce")[language];
  const row = ([label, entry]: [Markup, Entry]): Markup => {
    const { marks } = entry;
    const repair = repairOf(entry);
    const cells = marks
      ? html`${marks.subtasks.map((subtask) => pointsCell(subtask, String(subtask.points)))}<td class="number total" data-value="${marks.score}">${marks.score}${repair && html` <small class="after">${repair.score}&nbsp;${afterFix}</small>`}</td><td>${entry.isSuperseded && `${SUPERSEDED[language]} `}${remarkOn(entry)[language]}</td>`
      : html`${blank.subtasks.map(() => html`<td class="number"></td>`)}<td class="number"></td><td class="unscored">${whyNoScore(entry)[language]}</td>`;
    return html`<tr${entry.isSuperseded && html` class="superseded"`}><th scope="row">${label}</th>${cells}</tr>\n`;
  };
  return html`<div class="scrolls"><table class="scores">
<thead><tr>${heading(first, "")}${blank.subtasks.map(({ id, restriction }) => heading(id, "number", restriction[language]))}
${heading(`${both("Total", "Razem")[language]} /${blank.maxScore}`, "number")}${heading(both("Remarks", "Uwagi")[language], "")}</tr></thead>
${groups.map((rows) => html`<tbody>${rows.map(row)}</tbody>`)}</table></div>`;
}

function pointsCell({ verdict, points }: SubtaskMarks, text: string): Markup {
  if (verdict === "untested") return html`<td class="number untested">–</td>`;
  return html`<td class="number ${points > 0 ? "passed" : "failed"}" data-value="${points}">${text}</td>`;
}

export function subtaskTable({ subtasks }: Marks, language: Language): Markup {
  const [name, points, time, verdict] = both("Subtask|Points|Time|Verdict", "Podzadanie|Punkty|Czas|Werdykt")[
    language
  ].split("|");
  const rows = subtasks.map(
    (subtask) =>
      html`<tr><th scope="row"><b>${subtask.id}</b> ${subtask.restriction[language]}</th>${pointsCell(subtask, `${subtask.points}/${subtask.maxPoints}`)}<td class="number">${subtask.milliseconds !== null && showTime(subtask.milliseconds, language)}</td><td>${verdictOf(subtask)[language]}</td></tr>\n`,
  );
  return html`<table class="subtasks"><thead><tr><th scope="col">${name}</th><th scope="col" class="number">${points}</th><th scope="col" class="number">${time}</th><th scope="col">${verdict}</th></tr></thead><tbody>${rows}</tbody></table>`;
}
