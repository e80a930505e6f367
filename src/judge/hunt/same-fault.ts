import type { Outcome } from "../verdict.js";

/** Whether two failures look like one fault: the same crash at the same place, or an answer that errs on the same side. */
export function isSameFault(a: Outcome, b: Outcome): boolean {
  return a.verdict === b.verdict && a.crash === b.crash && signOf(a) === signOf(b);
}

function signOf({ verdict, actual, expected, stderr }: Outcome): string {
  if (verdict === "RE") {
    const place = [...stderr.matchAll(/, line \d+|\.(?:cpp|c|[cm]?js):\d+/g)].at(-1);
    return `${place} ${/\b\w*Error\b|std::\w+|Assertion/.exec(stderr)}`;
  }
  if (verdict !== "WA") return "";
  if (!/^-?\d+$/.test(actual)) return "no number";
  const [got, right] = [actual, expected].map((text) => (text === "-1" ? Number.POSITIVE_INFINITY : Number(text)));
  return got > right ? "too high" : "too low";
}
