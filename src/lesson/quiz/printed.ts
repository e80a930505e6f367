// Parses what a pupil types as their program's output.

import { extraOutput } from "../../mistakes/extra-output.js";
import type { Mistake } from "../../mistakes/mistake.js";
import { FRACTION, numberFormat } from "../../mistakes/number-format.js";

// What Code::Blocks, Dev-C++, PyCharm and the console add after a program ends.
const EPILOGUE = /\s*(process (returned|exited|finished)|-{5,}|press (any key|enter)|aby kontynuować).*/is;
const CRASH = /traceback|error|exception|segmentation|terminate called|assertion/i;

/** The program's own output, on one line; empty if it crashed. */
export function ownOutput(typed: string): string {
  const text = typed.replace(EPILOGUE, "").replace(/\s+/g, " ").trim();
  if (CRASH.test(text)) return "";
  const isGrouped = /^\d{1,3}( \d{3}){2,}$/.test(text);
  return isGrouped ? text.replaceAll(" ", "") : text.replace(/^[-−–] ?(?=\d)/, "-");
}

/** A mistake in the output's format. If the target cannot be lit, a fraction may be the program's infinity. */
export function formatMistake(output: string, isLit: boolean): Mistake | undefined {
  if (FRACTION.test(output)) return isLit && Number(output) < 1e15 ? numberFormat : undefined;
  return /\d/.test(output) && /[ :=]|\p{L}{2}/u.test(output) ? extraOutput : undefined;
}

/** Whether the pupil may have copied it badly: a number with stray signs, or a long one with one digit lost, added or changed. */
export function mayBeMiscopied(typed: string, expected: string): boolean {
  const output = ownOutput(typed);
  if (output === expected || FRACTION.test(output)) return false;
  if (!/^-?\d+$/.test(output)) return /^[^\p{L}\d]*\d+[^\p{L}\d]*$/u.test(output);
  const shortened = (text: string): string[] => [
    text,
    ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1)),
  ];
  return expected.length > 5 && shortened(output).some((text) => shortened(expected).includes(text));
}
