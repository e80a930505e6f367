// A model-written, model-labelled attempt: a right program from programs/, with changes.
import { readFileSync } from "node:fs";

export interface Case {
  /** Its file name. */
  name: string;
  text: string;
  /** What must be named. Empty for a right program, and for a mistake in no list. */
  codes: string[];
  /** What else would be true of it. */
  alsoTrue: string[];
  /** The lines that may be blamed. */
  lines: number[];
}

type Change = [text: string, replacement: string];

interface Label {
  codes?: string[];
  alsoTrue?: string[];
  /** Texts on the lines that may be blamed. */
  at?: string[];
}

export type Attempt = [label: string | Label, ...changes: Change[]];

export function attemptsAt(base: string, ...attempts: Attempt[]): Case[] {
  const original = readFileSync(`bench/diagnosis/programs/${base}`, "utf8");
  return attempts.map(([label, ...changes], index) => {
    const { codes = [], alsoTrue = [], at = [] }: Label = typeof label === "string" ? { codes: [label] } : label;
    const text = changes.reduce((source, [old, replacement]) => {
      if (!source.includes(old)) throw new Error(`${base} does not hold ${old}`);
      return source.split(old).join(replacement);
    }, original);
    const lines = text
      .split("\n")
      .flatMap((line, number) => (at.some((part) => line.includes(part)) ? number + 1 : []));
    if (lines.length < at.length) throw new Error(`${base} lacks a line of ${at}`);
    return { name: base.replace(".", `-${index}-${codes.join("-") || "none"}.`), text, codes, alsoTrue, lines };
  });
}
