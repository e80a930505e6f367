// Reads what compilers, run-time checks and interpreters print.

import type { Source } from "../run/runner.js";
import type { Build } from "./builds.js";

/** The lines of the program's own source that a text mentions, in order. */
export function linesIn(text: string, source: Source | undefined): number[] {
  if (!source) return [];
  const name = source.name.replace(/[^\w]/g, "\\$&");
  return [...text.matchAll(new RegExp(`(?<![\\w.-])${name}(?::|"?, [Ll]ine )(\\d+)`, "g"))].map(([, line]) =>
    Number(line),
  );
}

export interface Warning {
  text: string;
  line?: number;
  /** The line of the variable that it is about. */
  declaredAt?: number;
}

export function readWarnings(build: Build | undefined, source: Source | undefined): Warning[] {
  const lines = (build?.messages ?? "").split("\n").filter((line) => /warning:|note:/.test(line));
  return lines.flatMap((text, index) => {
    const note = lines[index + 1]?.includes("declared here") ? lines[index + 1] : "";
    return text.includes("warning:")
      ? { text, line: linesIn(text, source)[0], declaredAt: linesIn(note, source)[0] }
      : [];
  });
}
