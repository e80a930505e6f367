import { both } from "../../core/wording.js";
import type { Finding } from "../diagnosis/finding.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Observations } from "../diagnosis/observations.js";
import type { Trial } from "../diagnosis/trial.js";
import { isRight } from "../diagnosis/trial.js";
import { answerIn } from "../inference/quirks.js";
import type { Mistake } from "./mistake.js";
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

/** The room is left out of the finding, since its answer is the whole of a subtask. */
export async function findWrongOpenTest({
  known,
  basics,
  ignoresLight,
  small,
  openTests,
}: Observations): Promise<Finding | undefined> {
  const [first, second] = await openTests();
  const isFixed = await ignoresLight();
  const [usual] = basics.slice(-2);
  const isUsual = ({ answer }: Trial): boolean => answer === usual?.answer;
  const isCost = ({ outcome }: Trial): boolean => answerIn(outcome.actual) > 0;
  // A program that prints no cost for any other room has not worked this one out.
  const isSecondReady = isCost(second) && (isFixed ? isUsual(second) || !isCost(usual) : !(await small()).some(isCost));
  const isFirstReady = isFixed && isRight(second) && first.answer !== undefined && !isUsual(first);
  const id = isSecondReady && !isRight(second) ? 2 : isFirstReady && !isRight(first) ? 1 : undefined;
  if (!id || ![known.asked.id, ...known.asked.includes].includes(id)) return undefined;
  const { actual } = [first, second][id - 1].outcome;
  return findingOf(openTest, {
    facts: [both(`For fil${id}.in it prints ${actual}.`, `Dla fil${id}.in wypisuje ${actual}.`)],
  });
}
