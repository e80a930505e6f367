import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detection, Detector } from "../diagnosis/observations.js";
import { isBroken, type Trial } from "../diagnosis/trial.js";
import type { Execution } from "../run/runner.js";
import { startsWithBlankLine } from "../scoring/verdict.js";
import type { Mistake } from "./mistake.js";

export const extraOutput: Mistake = {
  code: "extra-output",
  title: both("extra output", "zbędne napisy"),
  message: both("Your program prints more than one number.", "Twój program wypisuje coś więcej niż jedną liczbę."),
  advice: both(
    "The judge expects one number and nothing else. Remove prompts and debugging lines, and print the answer only once.",
    "Sprawdzarka oczekuje jednej liczby i niczego więcej. Usuń prośby o dane i pomocnicze wypisywanie, a wynik wypisz tylko raz.",
  ),
};

const NUMBERS = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|\binf\b/gi;

export function numbersIn(text: string): string[] {
  return text.match(NUMBERS) ?? [];
}

export const detectExtraOutput: Detector = async ({ outputs }) => {
  const ended = (await outputs()).filter((trial) => !isBroken(trial));
  const wordy = ended.filter(({ execution: { stdout } }) =>
    numbersIn(stdout).some((number) => number !== stdout.trim()),
  );
  if (wordy.length === 0) return findBlankLine(ended);
  const [best] = [-1, 0]
    .map((place) => ({
      place,
      right: wordy.filter(({ execution, outcome }) => numbersIn(execution.stdout).at(place) === outcome.expected),
    }))
    .sort((a, b) => b.right.length - a.right.length);
  const finding = findingOf(extraOutput, { failing: best.right[0] ?? wordy[0] });
  // A debugging number can be correct by chance, mostly as a constant 0 or -1. So most runs, with two different
  // answers, must agree before we read that number as the answer.
  const answers = new Set(best.right.map(({ outcome }) => outcome.expected));
  if (best.right.length <= wordy.length / 2 || answers.size < 2) return finding;
  const read = (execution: Execution): Execution => ({
    ...execution,
    stdout: numbersIn(execution.stdout).at(best.place) ?? execution.stdout,
  });
  return { findings: [finding], workaround: { read } };
};

function findBlankLine(trials: Trial[]): Detection | undefined {
  const early = trials.filter(({ execution }) => startsWithBlankLine(execution.stdout));
  if (early.length === 0) return undefined;
  const finding = findingOf(extraOutput, {
    title: both("an empty line first", "pusty wiersz na początku"),
    message: both(
      "Your program prints an empty line before the answer.",
      "Twój program wypisuje pusty wiersz przed wynikiem.",
    ),
    advice: both(
      "The judge looks for the answer in the first line. Print nothing before it.",
      "Sprawdzarka szuka wyniku w pierwszym wierszu. Niczego przed nim nie wypisuj.",
    ),
    failing: early.find(({ outcome }) => outcome.actual === outcome.expected) ?? early[0],
  });
  return {
    findings: [finding],
    workaround: { read: (execution) => ({ ...execution, stdout: execution.stdout.trimStart() }) },
  };
}
