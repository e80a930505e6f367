import { both, type Language, type Wording } from "../core/wording.js";
import type { Limits } from "../judge/runner.js";
import type { Outcome } from "../judge/verdict.js";
import { showMemory, showTime, table } from "./table.js";

/** Indented lines on a failed run, with `more` facts below. */
export function describeOutcome(
  outcome: Outcome,
  limits: Limits,
  language: Language,
  more: [Wording, string][] = [],
): string[] {
  const { verdict, expected, actual, detail, wasStopped } = outcome;
  const usage = (used: string, limit: string): string =>
    both(
      `${wasStopped ? "stopped at " : ""}${used}, limit ${limit}`,
      `${wasStopped ? "przerwany przy " : ""}${used}, limit ${limit}`,
    )[language];
  const facts: [Wording, string][] = [[both("expected:", "oczekiwano:"), expected]];
  if (!wasStopped) facts.push([both("actual:", "wypisano:"), actual || both("(nothing)", "(nic)")[language]]);
  if (detail) facts.push([both("cause:", "przyczyna:"), detail[language]]);
  else if (verdict === "TL")
    facts.push([both("time:", "czas:"), usage(showTime(outcome.milliseconds), `${limits.time} s`)]);
  else if (verdict === "ML")
    facts.push([both("memory:", "pamięć:"), usage(showMemory(outcome.megabytes), `${limits.memory} MB`)]);
  return table(
    "ll",
    [...facts, ...more].map(([label, value]) => [`  ${label[language]}`, value]),
  );
}
