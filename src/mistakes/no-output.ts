import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import type { Outcome } from "../scoring/verdict.js";
import type { Mistake } from "./mistake.js";

export const noOutput: Mistake = {
  code: "no-output",
  title: both("prints nothing", "nic nie wypisuje"),
  message: both(
    "Your program prints nothing, in any room that we tried.",
    "Twój program nic nie wypisuje, w żadnym ze sprawdzonych pokoi.",
  ),
  advice: both(
    "Check that it prints the answer, that it gets as far as that line, and that the function with that line is called.",
    "Sprawdź, czy program wypisuje wynik, czy w ogóle dochodzi do tego wiersza i czy funkcja z tym wierszem jest wywoływana.",
  ),
};

export const detectNoOutput: Detector = async ({ basics, known, openTests, small }) => {
  const isSilent = ({ outcome }: { outcome: Outcome }): boolean => outcome.verdict === "WA" && outcome.actual === "";
  const isAlways =
    [...basics, ...known.failures].every(isSilent) && [...(await openTests()), ...(await small())].every(isSilent);
  return isAlways ? findingOf(noOutput, { failing: basics[0] }) : undefined;
};
