import { both, excerpt, type Language, type Wording } from "../core/wording.js";
import type { Limits } from "../run/runner.js";
import { type Outcome, timeOf, type Verdict } from "../run/verdict.js";
import { showMemory, showTime, table } from "./table.js";

const SHOWN_LINES = 5;
const LINE_WIDTH = 100;

function linesOf(text: string): string[] {
  const lines = text.trim() ? text.trimEnd().split(/\r\n?|\n/) : [];
  return lines.map((line) => excerpt(line.replaceAll("\t", " "), LINE_WIDTH));
}

/** Goes before "on this room". */
export function headingOf({ verdict }: Outcome): Wording {
  const headings: Partial<Record<Verdict, Wording>> = {
    OK: both("Right", "Dobrze"),
    TL: both("Too slow", "Za wolno"),
    ML: both("Too much memory", "Za dużo pamięci"),
    RE: both("Ends with an error", "Kończy się błędem"),
  };
  return headings[verdict] ?? both("Wrong", "Źle");
}

/** Describes a run in indented lines, followed by `more`. */
export function describeOutcome(
  outcome: Outcome,
  limits: Limits,
  language: Language,
  more: [Wording, string][] = [],
): string[] {
  const facts = [...factsOf(outcome, limits, language), ...more.map(([label, value]) => ({ label, lines: [value] }))];
  return table(
    "ll",
    facts.flatMap(({ label, lines }) => lines.map((line, index) => [index === 0 ? `  ${label[language]}` : "", line])),
  );
}

/** What a run showed: the start of its output, line by line, and the end of its standard error. */
export function factsOf(outcome: Outcome, limits: Limits, language: Language): { label: Wording; lines: string[] }[] {
  const { verdict, expected, detail, wasStopped } = outcome;
  const facts: ReturnType<typeof factsOf> = [];
  const add = (label: Wording, ...lines: string[]): void => {
    if (lines.length > 0) facts.push({ label, lines });
  };
  const usage = (used: string, limit: string): string =>
    `${wasStopped ? both("stopped at ", "przerwany przy ")[language] : ""}${used}, limit ${limit}`;
  const [output, errors] = [linesOf(outcome.stdout), verdict === "OK" ? [] : linesOf(outcome.stderr)];

  // If only a limit was exceeded, showing both answers would suggest a wrong answer.
  const isAboutLimit = (verdict === "TL" || verdict === "ML") && (outcome.actual === expected || outcome.actual === "");
  if (!isAboutLimit) add(both("expected:", "oczekiwano:"), expected);
  if (output.length > SHOWN_LINES) output.splice(SHOWN_LINES, output.length, "…");
  if (output.length === 0 && !wasStopped) output.push(both("(nothing)", "(nic)")[language]);
  if (!isAboutLimit) add(both("actual:", "wypisano:"), ...output);
  else if (outcome.actual === expected) add(both("answer:", "wynik:"), both("right", "dobry")[language]);
  // An exit code says less than the traceback below it.
  if (detail) {
    if (outcome.crash || verdict !== "RE" || errors.length < 2) add(both("cause:", "przyczyna:"), detail[language]);
  } else if (verdict === "TL")
    add(both("time:", "czas:"), usage(showTime(timeOf(outcome), language), `${limits.time} s`));
  else if (verdict === "ML")
    add(both("memory:", "pamięć:"), usage(showMemory(outcome.megabytes), `${limits.memory} MB`));
  if (errors.length > SHOWN_LINES) errors.splice(0, errors.length - SHOWN_LINES, "…");
  if (errors.length > 1 || !detail?.en.endsWith(errors[0]?.trim())) add(both("stderr:", "komunikaty:"), ...errors);
  return facts;
}
