// The common part of reading what compilers, run-time checks and interpreters print.

import { both, excerpt, type Wording } from "../core/wording.js";
import type { Fault, Hint, Source } from "./language.js";

/** The lines of the program's own source that a text mentions, in order. */
export function linesIn(text: string, source: Source | undefined): number[] {
  if (!source) return [];
  const name = source.name.replace(/[^\w]/g, "\\$&");
  return [...text.matchAll(new RegExp(`(?<![\\w.-])${name}(?::|"?, [Ll]ine )(\\d+)`, "g"))].map(([, line]) =>
    Number(line),
  );
}

/** A message, the code of the mistake that it shows, and what more it says. */
export type FaultPattern = [pattern: RegExp, code: string, explain?: (match: string[]) => Omit<Fault, "code">];

/** The first pattern that matches decides. `linesFrom` gives the lines of the trace at that offset, the innermost first. */
export function faultIn(
  report: string,
  patterns: FaultPattern[],
  linesFrom: (at: number) => number[],
): Fault | undefined {
  for (const [pattern, code, explain] of patterns) {
    const match = pattern.exec(report);
    if (!match) continue;
    const lines = linesFrom(report.lastIndexOf("\n", match.index) + 1);
    const count = (line: number): number => lines.filter((other) => other === line).length;
    // The stack runs out anywhere, but the call that fills it is the one that a trace repeats.
    if (code === "recursion") lines.sort((a, b) => count(b) - count(a));
    return { code, line: lines[0], ...explain?.(match) };
  }
  return undefined;
}

export function said(text: string): Wording {
  const shown = excerpt(text.trim(), 160);
  return both(`The message is “${shown}”.`, `Komunikat brzmi „${shown}”.`);
}

/** A compile error, and advice that may quote the pattern's first group. */
export type ErrorPattern = [RegExp, (name: string) => Wording];

export const fixed = (en: string, pl: string) => (): Wording => both(en, pl);

export const ODD_CHARACTER = fixed(
  "That line holds a character that looks ordinary but is not, such as a quotation mark or a dash copied from a document. Type the line again.",
  "W tym wierszu jest znak, który tylko wygląda zwyczajnie, na przykład cudzysłów albo myślnik skopiowany z dokumentu. Wpisz ten wiersz od nowa.",
);
export const UNPAIRED_BRACKET = fixed(
  "The brackets do not pair up there. Count the opening and the closing ones.",
  "Nawiasy w tym miejscu nie tworzą par. Policz otwierające i zamykające.",
);

export function firstErrorIn(output: string, source: Source, patterns: ErrorPattern[]): Hint & { error: string } {
  const lines = output.replace(/[‘’]/g, "'").split("\n");
  const index = lines.findIndex((text) =>
    /^\S.*(\berror\b|undefined reference|relocation truncated)|^\w*Error\b|^error\b/.test(text),
  );
  const error = lines[index] ?? "";
  // For an error in a library's template, and for any in a script, the program's line is printed earlier.
  const line = linesIn(error, source)[0] ?? linesIn(lines.slice(0, index).join("\n"), source).at(-1);
  const [advice] = patterns.flatMap(([pattern, word]) => {
    const match = pattern.exec(error);
    return match ? word(excerpt(match.slice(1).find(Boolean) ?? "")) : [];
  });
  return { error, line, advice };
}

export function onlyAtTheJudge(error: string): Wording {
  const shown = excerpt(error, 200);
  return both(
    `the program may use something that the real judge has and this computer lacks (${shown}). Fix that line or do without it, and grade again.`,
    `program być może używa czegoś, co jest na prawdziwej sprawdzarce, a czego brak na tym komputerze (${shown}). Popraw ten wiersz albo obejdź się bez niego i oceń ponownie.`,
  );
}
