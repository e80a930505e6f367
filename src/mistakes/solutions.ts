// The package's programs, which validate the tests: one for each row of the statement's table, and wrong or slow ones.

import { RULE_MISTAKES } from "./catalogue.js";
import type { Mistake, Sample } from "./mistake.js";
import { outOfBounds } from "./out-of-bounds.js";
import { overflow } from "./overflow.js";
import { partial } from "./partial.js";
import { plainQueue } from "./plain-queue.js";
import { quadratic } from "./quadratic.js";
import { staleEntries } from "./stale-entries.js";

export interface Solution extends Sample {
  file: string;
  /** The model solution has none. */
  mistake?: Mistake;
}

const MODEL = "fil.cpp";

const SAMPLES = [partial, ...RULE_MISTAKES, overflow, outOfBounds, staleEntries, quadratic, plainQueue]
  .flatMap((mistake) => (mistake.samples ?? []).map((each) => ({ ...each, file: `${each.name}.cpp`, mistake })))
  .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));

export const SOLUTIONS: readonly Solution[] = [
  { name: "fil", file: MODEL, about: "The model solution.", changes: [] },
  ...SAMPLES,
];

export function sourceOf(
  { about, mistake, base = MODEL, changes }: Solution,
  readProgram: (name: string) => string,
): string {
  const changed = changes.reduce((source, [text, replacement]) => {
    const parts = source.split(text);
    if (parts.length !== 2) throw new Error(`${base} must hold this exactly once: ${text}`);
    return parts.join(replacement);
  }, readProgram(base));
  return `// ${about}\n${mistake ? `// Kind: ${mistake.code} (${mistake.title.en}).\n` : ""}${changed}`;
}
