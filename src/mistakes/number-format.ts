import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import type { Execution } from "../run/runner.js";
import type { Mistake } from "./mistake.js";

export const numberFormat: Mistake = {
  code: "number-format",
  title: both("not a whole number", "zły zapis liczby"),
  message: both(
    "Your program prints the answer with a point or an exponent.",
    "Twój program wypisuje wynik z kropką albo z wykładnikiem.",
  ),
  advice: both(
    "Keep costs in whole numbers from start to end.",
    "Trzymaj koszty w liczbach całkowitych od początku do końca.",
  ),
};

/** Such as 5.0 and 4e+09. */
export const FRACTION = /^-?\d+(\.\d+|(\.\d+)?e\+?\d+)$/i;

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
      findings: [findingOf(numberFormat, { failing })],
      workaround: failing.outcome.actual.includes("e") ? undefined : { read },
    }
  );
};
