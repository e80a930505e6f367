import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { isBroken, isRight, type Trial } from "../diagnosis/trial.js";
import type { Mistake } from "./mistake.js";
import { answerIn, NO_ANSWER } from "./quirks/quirks.js";

export const minusOne: Mistake = {
  code: "minus-one",
  title: both("no -1", "brak -1"),
  message: both(
    "Your program does not print -1 when the target cannot be lit.",
    "Twój program nie wypisuje -1, gdy celu nie da się oświetlić.",
  ),
  advice: both(
    "Look at what you print when the search finds nothing.",
    "Sprawdź, co wypisujesz, gdy przeszukiwanie niczego nie znajdzie.",
  ),
  variants: [{ whenDark: NO_ANSWER }, { whenDark: 0 }],
};

/** For cases that no variant predicts: there are other mistakes too, or several outputs in place of -1. */
export const detectMinusOne: Detector = async ({ subject, small }) => {
  const trials = await small();
  const isNoCost = ({ outcome }: Trial): boolean => answerIn(outcome.actual) === NO_ANSWER;
  const [dark, lit] = [true, false].map((isDark) =>
    trials.filter(({ outcome }) => (outcome.expected === "-1") === isDark),
  );
  const failing = dark.filter(subject.fails).find(isNoCost);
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
  return findingOf(minusOne, { facts: [fact], failing });
};
