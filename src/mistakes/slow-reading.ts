import { both, type Wording } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { isMostlyReading } from "../diagnosis/timing.js";
import { nodesOf } from "../languages/syntax.js";
import type { Source } from "../run/runner.js";
import { SMALL } from "../task/subtasks.js";
import type { Mistake } from "./mistake.js";

export const slowReading: Mistake = {
  code: "slow-reading",
  title: both("slow reading", "wolne wczytywanie"),
  message: both(
    "Your program spends most of its time reading the input.",
    "Twój program zużywa większość czasu na samo wczytywanie danych.",
  ),
  advice: both(
    "There can be 400000 numbers, so see what is done for each of them.",
    "Liczb może być 400000, więc sprawdź, co program robi przy każdej z nich.",
  ),
};

const FROM_THE_FRONT = both(
  "Taking a number off the front of a list moves all the others. Keep an index instead.",
  "Zdjęcie liczby z początku listy przesuwa wszystkie pozostałe. Zamiast tego pamiętaj indeks.",
);

/** Undefined if the program reads as fast as we could advise. */
export function readingAdvice(source: Source | undefined): Wording | undefined {
  const names = new Set(nodesOf(source?.syntax, "identifier").map(({ text }) => text));
  if (source?.language === "Python" && names.has("input") && !names.has("stdin"))
    return both(
      "Read all the numbers at once, with sys.stdin.read().split().",
      "Wczytaj wszystkie liczby naraz, przez sys.stdin.read().split().",
    );
  return source?.language === "C++" && names.has("cin") && !names.has("sync_with_stdio")
    ? both(
        "For faster reading, start main with ios::sync_with_stdio(false);.",
        "Aby wczytywać szybciej, zacznij main od ios::sync_with_stdio(false);.",
      )
    : undefined;
}

export const detectSlowReading: Detector = async ({ subject, slow }) => {
  const failing = await slow();
  if (!failing || failing.pillars <= SMALL || !(await isMostlyReading(subject, failing))) return undefined;
  const { source } = subject.program;
  const removal = nodesOf(source?.syntax, "call", "delete_statement", "assignment").find(({ text }) =>
    /^\w+\.pop\(\d\)$|^del \w+\[:?\d\]$|^(\w+)\s*=\s*\1\[\d:\]$/.test(text),
  );
  return findingOf(slowReading, {
    advice: removal ? FROM_THE_FRONT : readingAdvice(source),
    source,
    line: removal?.line,
    failing,
  });
};
