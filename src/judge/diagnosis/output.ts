// Mistakes in how the answer is printed. Each one found is made good for the trials that follow.
import { both } from "../../core/wording.js";
import { FRACTION } from "../mistakes/program-mistakes.js";
import { type Finding, findingOf } from "./finding.js";
import { isBroken, isRight, type Subject, type Trial } from "./subject.js";

const NUMBERS = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|\binf\b/gi;
// No sum of a small room's costs comes near this.
const HUGE = 100_000;

const numbersIn = (text: string): string[] => text.match(NUMBERS) ?? [];
const PICKS = [(text: string) => numbersIn(text).at(-1) ?? text, (text: string) => numbersIn(text)[0] ?? text];

export function findExtraOutput(subject: Subject, trials: Trial[]): Finding | undefined {
  const wordy = trials.filter((trial) => {
    const text = trial.execution.stdout.trim();
    return trial.outcome.verdict === "WA" && numbersIn(text).some((number) => number !== text);
  });
  const holdsAnswer = ({ execution, outcome }: Trial): boolean =>
    numbersIn(execution.stdout).includes(outcome.expected);
  const failing = wordy.find(holdsAnswer);
  if (!failing || wordy.filter(holdsAnswer).length < wordy.length / 4) return undefined;
  const [last, first] = PICKS.map(
    (pick) => wordy.filter(({ execution, outcome }) => pick(execution.stdout) === outcome.expected).length,
  );
  subject.readings.push(PICKS[first > last ? 1 : 0]);
  return findingOf("extra-output", { failing });
}

export function findNumberFormat(subject: Subject, trials: Trial[]): Finding | undefined {
  const failing = trials.find(
    ({ outcome: { verdict, actual, expected } }) =>
      verdict === "WA" && FRACTION.test(actual) && Number(actual) === Number(expected),
  );
  if (!failing) return undefined;
  subject.readings.push((text) => (FRACTION.test(text.trim()) ? String(Number(text)) : text));
  return findingOf("number-format", { failing });
}

export function findMissingMinusOne(subject: Subject, trials: Trial[]): Finding | undefined {
  const ended = trials.filter((trial) => !isBroken(trial));
  const dark = ended.filter(({ outcome }) => outcome.expected === "-1");
  const lit = ended.filter(({ outcome }) => outcome.expected !== "-1");
  const isNoCost = ({ answer }: Trial): boolean => answer === undefined || answer < -1 || answer >= HUGE;
  const odd = dark.filter(isNoCost);
  const failing = odd[0] ?? dark[0];
  if (!failing || lit.filter(isRight).length < lit.length / 4) return undefined;
  const printed = failing.outcome.actual;
  if (odd.length > 0) {
    // Rubbish from a fault would not keep to the dark rooms, nor to one or two values.
    const isSteady = new Set(odd.map(({ outcome }) => outcome.actual)).size <= 2 || lit.every(isRight);
    if (odd.length < 2 || !isSteady || lit.filter(isNoCost).length / lit.length >= odd.length / dark.length / 1.5)
      return undefined;
    const stand = new Set(odd.map(({ outcome }) => outcome.actual));
    subject.readings.push((text) =>
      stand.has(text.trim().replace(/\s+/g, " ")) || Number(text) >= 1e17 ? "-1" : text,
    );
  } else {
    // A program that prints 0 for every room has not told the dark ones apart at all.
    const tellsApart = lit.some(({ answer }) => answer !== failing.answer);
    if (
      dark.length < 4 ||
      isRight(failing) ||
      !tellsApart ||
      !lit.every(isRight) ||
      dark.some(({ answer }) => answer !== failing.answer)
    )
      return undefined;
    subject.readings.push((text, expected) => (expected === "-1" && text.trim() === printed ? "-1" : text));
  }
  const fact = printed
    ? both(`It prints ${printed} instead.`, `Zamiast tego wypisuje ${printed}.`)
    : both("It prints nothing then.", "Nie wypisuje wtedy nic.");
  return findingOf("minus-one", { facts: [fact], failing });
}

/** The program ended calmly, but not with exit code 0. */
export function findWrongEnding(failing: Trial): Finding | undefined {
  const { verdict, crash, stderr, actual, expected } = failing.outcome;
  if (verdict !== "RE" || crash || stderr.trim()) return undefined;
  if (actual === expected) return findingOf("exit-code", { failing });
  if (expected !== "-1" || actual !== "" || (failing.execution.exitCode & 255) !== 255) return undefined;
  const fact = both(
    "It ends with -1 as its exit code, which prints nothing.",
    "Kończy działanie z kodem -1, a to niczego nie wypisuje.",
  );
  return findingOf("minus-one", { facts: [fact], failing });
}
