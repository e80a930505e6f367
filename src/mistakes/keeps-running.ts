import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { linesIn } from "../diagnosis/tool-output.js";
import { isBroken, type Trial } from "../diagnosis/trial.js";
import { nodesOf, type Syntax } from "../languages/syntax.js";
import type { Execution, Source } from "../run/runner.js";
import { numbersIn } from "./extra-output.js";
import type { Mistake } from "./mistake.js";

export const keepsRunning: Mistake = {
  code: "keeps-running",
  title: both("does not end after the answer", "nie kończy się po wyniku"),
  message: both(
    "Your program prints the right answer, but does not end there.",
    "Twój program wypisuje dobry wynik, ale na tym nie kończy.",
  ),
  advice: both(
    "The judge gives one room and presses no key. Remove whatever waits or asks after the answer.",
    "Sprawdzarka podaje jeden pokój i nie naciska żadnych klawiszy. Usuń wszystko, co po wyniku na coś czeka albo o coś pyta.",
  ),
};

const WAITS = both(
  "It waits for Enter or for more input, and stops with an error when none comes.",
  "Czeka jeszcze na Enter albo na dalsze dane, a gdy ich nie dostaje, przerywa działanie z błędem.",
);
const GOES_ON = both(
  "It goes on without end, as when it asks again and again for input that never comes.",
  "Działa dalej bez końca, jak wtedy, gdy w kółko prosi o dane, których nie dostaje.",
);

export const detectKeepsRunning: Detector = async ({ subject, basics }) => {
  const { source } = subject.program;
  const hasAnswered = (trial: Trial): boolean => numbersIn(trial.execution.stdout)[0] === trial.outcome.expected;
  const [failing] = basics;
  if (!basics.every(isBroken) || !basics.slice(0, 2).every(hasAnswered)) return undefined;
  if (failing.outcome.wasStopped)
    return findingOf(keepsRunning, { facts: [GOES_ON], source, line: lastReading(source)?.line, failing });
  if (!/^EOFError/m.test(failing.execution.stderr)) return undefined;
  const line = linesIn(failing.execution.stderr, source).at(-1);
  const read = (execution: Execution): Execution =>
    /^EOFError/m.test(execution.stderr)
      ? { ...execution, stdout: numbersIn(execution.stdout)[0] ?? "", stderr: "", exitCode: 0 }
      : execution;
  return { findings: [findingOf(keepsRunning, { facts: [WAITS], source, line, failing })], workaround: { read } };
};

/** The last place that reads input, if it comes after a place that prints. */
function lastReading(source: Source | undefined): Syntax | undefined {
  const names = nodesOf(source?.syntax, "identifier");
  const reading = names.findLast(({ text }) => /^(cin|scanf|getchar|getline|input)$/.test(text));
  const printing = names.find(({ text }) => /^(cout|printf|puts|print)$/.test(text));
  return reading && printing && printing.start < reading.start ? reading : undefined;
}
