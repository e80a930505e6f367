// The source lines that a finding shows. The text and the HTML report differ only in how they print them.

import { excerpt } from "../core/wording.js";
import type { Finding, SourceLine } from "../diagnosis/finding.js";

export interface MarkedLine extends SourceLine {
  isMarked: boolean;
}

const CODE_WIDTH = 160;

/** A line of source that is safe and short enough to show. */
export function shownCode(text: string): string {
  return excerpt(text.replaceAll("\t", "    "), CODE_WIDTH);
}

export function markLines(lines: SourceLine[], marked: (number | undefined)[]): MarkedLine[] {
  return lines.map((line) => ({ ...line, isMarked: marked.includes(line.number) }));
}

/** The lines around the mistake and around its repair. The first list is empty if the repair changes that same line. */
export function excerptsOf({ line, excerpt: lines = [], repair }: Finding): Record<"mistake" | "repair", MarkedLine[]> {
  const changed = repair?.edits.map((edit) => edit.line) ?? [];
  return {
    mistake: changed.some((number) => number === line) ? [] : markLines(lines, [line]),
    repair: markLines(repair?.excerpt ?? [], changed),
  };
}
