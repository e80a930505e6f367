// Edits as changes of whole lines, which is how a person is told them.

import type { Mutation } from "../languages/language.js";
import { withoutLoneCr } from "../languages/syntax.js";

export interface LineEdit {
  line: number;
  /** It replaces that line. It may be empty or hold several lines. */
  text: string;
  /** Set if the line itself stays, and `text` only adds these lines before or after it. */
  inserted?: { side: "before" | "after"; text: string };
}

export const linesOf = (text: string): string[] => withoutLoneCr(text).split("\n");

/** The same lines after an edit. An entry stands for one line of the first text, and may hold several or be empty. */
export function editedLines(lines: string[], { splices }: Mutation): string[] {
  const result = [...lines];
  const placeOf = (offset: number): [line: number, column: number] => {
    let [line, column] = [0, offset];
    for (; column > lines[line].length; line++) column -= lines[line].length + 1;
    return [line, column];
  };
  for (const { start, end, text } of splices.toReversed()) {
    const [[first, from], [last, to]] = [placeOf(start), placeOf(end)];
    const old = result.slice(first, last + 1);
    const parts = (result[first].slice(0, from) + text + result[last].slice(to)).split("\n");
    const extra = Math.max(0, parts.length - old.length);
    // One entry takes all the extra lines: the one with which the most lines stay as they are.
    const layouts = old.map((_, at) =>
      old.map((_entry, index) =>
        parts.slice(index + (index > at ? extra : 0), index + 1 + (index < at ? 0 : extra)).join("\n"),
      ),
    );
    const kept = (layout: string[]): number =>
      layout.filter((entry, index) => entry.split("\n").some((line) => line.trimEnd() === old[index].trimEnd())).length;
    result.splice(first, old.length, ...layouts.reduce((best, each) => (kept(each) > kept(best) ? each : best)));
  }
  return result;
}

export function lineEdits(before: string[], after: string[]): LineEdit[] {
  return after.flatMap((entry, index): LineEdit[] => {
    const [old, text] = [before[index], entry].map((each) => each.replace(/[ \t\r]+$/gm, ""));
    const line = index + 1;
    if (text.startsWith(`${old}\n`))
      return [{ line, text, inserted: { side: "after", text: text.slice(old.length + 1) } }];
    if (text.endsWith(`\n${old}`))
      return [{ line, text, inserted: { side: "before", text: text.slice(0, -old.length - 1) } }];
    return text === old ? [] : [{ line, text }];
  });
}
