// A program that has the answer, and prints it wrongly or ends wrongly.

import { both } from "../../core/wording.js";
import { exitCode } from "../../mistakes/exit-code.js";
import { extraOutput } from "../../mistakes/extra-output.js";
import { GOES_ON, keepsRunning, WAITS_FOR_INPUT } from "../../mistakes/keeps-running.js";
import { minusOne } from "../../mistakes/minus-one.js";
import { noOutput } from "../../mistakes/no-output.js";
import { FRACTION, numberFormat } from "../../mistakes/number-format.js";
import { answerIn, NO_ANSWER } from "../../mistakes/quirks/quirks.js";
import type { Execution } from "../../run/runner.js";
import { type Outcome, startsWithBlankLine } from "../../run/verdict.js";
import { findingOf } from "../finding.js";
import type { Detector, Found } from "../observations.js";
import { reportOf, sightingOf } from "../proof.js";
import { isBroken, isRight, type Trial } from "../trial.js";

const NUMBERS = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|\binf\b/gi;

function numbersIn(text: string): string[] {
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
  const finding = findingOf(extraOutput, sightingOf(best.right[0] ?? wordy[0]));
  // A debugging number can be correct by chance, mostly as a constant 0 or -1. So most runs, with two different
  // answers, must agree before we read that number as the answer.
  const answers = new Set(best.right.map(({ outcome }) => outcome.expected));
  if (best.right.length <= wordy.length / 2 || answers.size < 2) return finding;
  const read = (execution: Execution): Execution => ({
    ...execution,
    stdout: numbersIn(execution.stdout).at(best.place) ?? execution.stdout,
  });
  return { ...finding, workaround: { read } };
};

function findBlankLine(trials: Trial[]): Found | undefined {
  const early = trials.filter(({ execution }) => startsWithBlankLine(execution.stdout));
  if (early.length === 0) return undefined;
  const failing = early.find(({ outcome }) => outcome.actual === outcome.expected) ?? early[0];
  const finding = findingOf(extraOutput, sightingOf(failing), {
    title: both("prints an empty line first", "zaczyna od pustego wiersza"),
    message: both(
      "Your program prints an empty line before the answer.",
      "Twój program wypisuje pusty wiersz przed wynikiem.",
    ),
    advice: both(
      "The judge looks for the answer in the first line. Print nothing before it.",
      "Sprawdzarka szuka wyniku w pierwszym wierszu. Niczego przed nim nie wypisuj.",
    ),
  });
  return {
    ...finding,
    workaround: { read: (execution) => ({ ...execution, stdout: execution.stdout.trimStart() }) },
  };
}

export const detectNoOutput: Detector = async ({ basics, known, openTests, small }) => {
  const isSilent = ({ outcome }: { outcome: Outcome }): boolean => outcome.verdict === "WA" && outcome.actual === "";
  const isAlways =
    [...basics, ...known.failures].every(isSilent) && [...(await openTests()), ...(await small())].every(isSilent);
  return isAlways ? findingOf(noOutput, sightingOf(basics[0])) : undefined;
};

export const detectNumberFormat: Detector = async ({ failures }) => {
  const failing = (await failures()).trials.find(
    ({ outcome: { verdict, actual, expected } }) =>
      // cout keeps six digits of a double.
      verdict === "WA" &&
      FRACTION.test(actual) &&
      Math.abs(Number(actual) - Number(expected)) <= Math.abs(Number(expected)) / 1e5,
  );
  const read = (execution: Execution): Execution =>
    FRACTION.test(execution.stdout.trim()) ? { ...execution, stdout: String(Number(execution.stdout)) } : execution;
  return (
    failing && {
      ...findingOf(numberFormat, sightingOf(failing)),
      workaround: failing.outcome.actual.includes("e") ? undefined : { read },
    }
  );
};

export const detectExitCode: Detector = async ({ failures }) => {
  const failing = (await failures()).trials.find(
    ({ outcome: { verdict, crash, stderr, actual, expected } }) =>
      verdict === "RE" && !crash && !stderr.trim() && actual === expected,
  );
  const read = (execution: Execution): Execution =>
    execution.crash || execution.stderr.trim() ? execution : { ...execution, exitCode: 0 };
  return failing && { ...findingOf(exitCode, sightingOf(failing)), workaround: { read } };
};

export const detectKeepsRunning: Detector = async ({ subject, basics }) => {
  const { source, hints, symptomsOf } = subject.program;
  const hasAnswered = (trial: Trial): boolean => numbersIn(trial.execution.stdout)[0] === trial.outcome.expected;
  const [failing] = basics;
  if (!basics.every(isBroken) || !basics.slice(0, 2).every(hasAnswered)) return undefined;
  if (failing.outcome.wasStopped)
    return findingOf(keepsRunning, sightingOf(failing), {
      facts: [GOES_ON],
      source,
      line: hints?.[keepsRunning.code]?.()?.line,
    });
  const { lacksInput, fault } = symptomsOf(failing.execution);
  if (!lacksInput) return undefined;
  const line = fault?.line;
  const read = (execution: Execution): Execution =>
    symptomsOf(execution).lacksInput
      ? { ...execution, stdout: numbersIn(execution.stdout)[0] ?? "", stderr: "", exitCode: 0 }
      : execution;
  return {
    ...findingOf(keepsRunning, reportOf("checks", failing), { facts: [WAITS_FOR_INPUT], source, line }),
    workaround: { read },
  };
};

/** For cases that no variant predicts: there are other mistakes too, or several outputs in place of -1. */
export const detectMinusOne: Detector = async ({ subject, inquiry, small }) => {
  const trials = await small();
  const isNoCost = ({ outcome }: Trial): boolean => answerIn(outcome.actual) === NO_ANSWER;
  const [dark, lit] = [true, false].map((isDark) =>
    trials.filter(({ outcome }) => (outcome.expected === "-1") === isDark),
  );
  const failing = dark.filter(subject.fails).find((trial) => isNoCost(trial) && inquiry.wants("small", trial));
  if (!failing || !lit.some(isRight)) return undefined;
  const { execution, outcome } = failing;
  const returnsIt = (execution.exitCode & 255) === 255 && outcome.actual === "" && !execution.stderr;
  if ((isBroken(failing) && !returnsIt) || (!dark.every(isNoCost) && lit.some(isNoCost))) return undefined;
  const fact = returnsIt
    ? both(
        "It ends with -1 as its exit code, which prints nothing.",
        "Kończy działanie z kodem -1, a to niczego nie wypisuje.",
      )
    : undefined;
  return findingOf(minusOne, sightingOf(failing), { facts: [fact] });
};
