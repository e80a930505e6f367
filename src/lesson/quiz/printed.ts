// Makes sense of what a pupil types as their program's output.
import { FRACTION } from "../../judge/mistakes/program-mistakes.js";

/** Stands for words, nothing, or a number that no small room's costs add up to. */
export const NO_ANSWER = -2;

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

export function answerIn(output: string): number {
  return /^(-1|0|[1-9]\d{0,4})$/.test(output) ? Number(output) : NO_ANSWER;
}

/** A mistake that the output shows by its form alone. In a dark room, a fraction may be the program's infinity. */
export function faultOfForm(output: string, isLit: boolean): "extra-output" | "number-format" | undefined {
  if (FRACTION.test(output)) return isLit && Number(output) < 1e15 ? "number-format" : undefined;
  return /\d/.test(output) && /[ :=]|\p{L}{2}/u.test(output) ? "extra-output" : undefined;
}
