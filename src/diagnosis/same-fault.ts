import type { Outcome } from "../run/verdict.js";

/** Whether two failures look alike: the same crash at the same place, or answers that are both too high or too low. */
export function isSameFault(a: Outcome, b: Outcome): boolean {
  return a.verdict === b.verdict && a.crash === b.crash && signOf(a) === signOf(b);
}

function signOf(outcome: Outcome): string {
  const { verdict, stderr } = outcome;
  if (verdict === "RE") {
    const place = [...stderr.matchAll(/, line \d+|\.(?:cpp|c|[cm]?js):\d+/g)].at(-1);
    return `${place} ${/\b\w*Error\b|std::\w+|Assertion/.exec(stderr)}`;
  }
  return sideOf(outcome) ?? "";
}

/** Whether a wrong answer is too high, with -1 as the highest, or too low. */
export function sideOf({ verdict, actual, expected }: Outcome): "high" | "low" | undefined {
  if (verdict !== "WA" || !/^-?\d+$/.test(actual)) return undefined;
  const [got, right] = [actual, expected].map((text) => (text === "-1" ? Number.POSITIVE_INFINITY : Number(text)));
  return got > right ? "high" : "low";
}
