import { both } from "../core/wording.js";
import type { Known } from "../diagnosis/failures.js";
import { type Finding, findingOf } from "../diagnosis/finding.js";
import type { Detector, Observations } from "../diagnosis/observations.js";
import { isRight, type Trial } from "../diagnosis/trial.js";
import type { Mistake } from "./mistake.js";
import { answerIn } from "./quirks/quirks.js";

export const openTest: Mistake = {
  code: "open-test",
  title: both("a wrong answer to an open test", "zły wynik dla testu otwartego"),
  message: both(
    "Your program has a ready answer for an open test, but not the right one.",
    "Twój program ma gotowy wynik dla testu otwartego, ale ten wynik jest zły.",
  ),
  advice: both(
    "Draw that room on squared paper, and look for the cheapest way again.",
    "Narysuj ten pokój na kartce w kratkę i jeszcze raz poszukaj najtańszej drogi.",
  ),
};

const isCost = ({ outcome }: Trial): boolean => answerIn(outcome.actual) > 0;

/** The finding has no room, because its answer would give away a whole subtask. */
function findingFor(id: number, trial: Trial, { asked }: Known): Finding | undefined {
  if (isRight(trial) || ![asked.id, ...asked.includes].includes(id)) return undefined;
  const { actual } = trial.outcome;
  return findingOf(openTest, {
    facts: [both(`For fil${id}.in it prints ${actual}.`, `Dla fil${id}.in wypisuje ${actual}.`)],
  });
}

/** Finds a wrong hard-coded answer to an open test. It can accompany any other finding. */
export async function findWrongOpenTest({
  known,
  basics,
  ignoresLight,
  small,
  openTests,
}: Observations): Promise<Finding | undefined> {
  const [[first, second], [usual]] = [await openTests(), basics.slice(-2)];
  const isFixed = await ignoresLight();
  // A program that prints no cost for any other room has not computed this one.
  if (isCost(second) && !isRight(second) && !(isFixed ? [usual] : await small()).some(isCost))
    return findingFor(2, second, known);
  const isFirstReady = isFixed && isRight(second) && first.answer !== undefined && first.answer !== usual.answer;
  return isFirstReady ? findingFor(1, first, known) : undefined;
}

/** It prints one cost whatever the room is, and no fault explains that. */
export const detectWrongConstantAnswer: Detector = async ({ known, basics, ignoresLight, openTests }) => {
  const [, second] = await openTests();
  const isConstant = isCost(second) && basics.every(({ answer }) => answer === second.answer) && (await ignoresLight());
  return isConstant ? findingFor(2, second, known) : undefined;
};
