import { both, sentences, type Wording } from "../core/wording.js";
import { findingOf, type Particulars } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { patiently } from "../diagnosis/timing.js";
import { enclosing, nodesOf } from "../languages/syntax.js";
import type { Source } from "../run/runner.js";
import { countedShare, type Forecast, forecastOf } from "../scoring/forecast.js";
import type { Mistake } from "./mistake.js";
import { readingAdvice } from "./slow-reading.js";

export const slow: Mistake = {
  code: "slow",
  title: both("a little too slow", "trochę za wolny"),
  message: both(
    "Your program is too slow on some large rooms.",
    "Twój program jest za wolny na niektórych dużych pokojach.",
  ),
  advice: both("Measure which part takes longest.", "Zmierz, która część trwa najdłużej."),
};

const FINDINGS: Record<Forecast, Particulars> = {
  unlikely: {},
  close: {
    title: both("close to the time limit", "na granicy limitu czasu"),
    message: both(
      "Your program's time is too close to the limit to call: at the real judge it may pass or fail.",
      "Czas twojego programu jest tak blisko limitu, że na prawdziwej sprawdzarce może zdążyć albo nie.",
    ),
  },
  likely: {
    title: both("too slow on this computer", "za wolny na tym komputerze"),
    message: both(
      "This computer is slow. At the real judge your program is likely to pass this test.",
      "Ten komputer jest wolny. Na prawdziwej sprawdzarce twój program najpewniej zaliczy ten test.",
    ),
  },
};

/** No cause was found, but the pupil can be told that the answer is correct and what the real judge would say. */
export const detectSlow: Detector = async ({ subject, known, slow: slowTrial, failures }) => {
  const { passedAgain } = await failures();
  const failing = (await slowTrial()) ?? (passedAgain?.outcome.verdict === "TL" ? passedAgain : undefined);
  if (!failing) return undefined;
  const { outcome } = failing.outcome.wasStopped
    ? await subject.try(failing.room, { ...patiently(subject.limits), alone: true })
    : failing;
  if (outcome.wasStopped || outcome.actual !== outcome.expected) return undefined;
  const { source } = subject.program;
  const isCounted = known.failures.some((failure) => failure.outcome.instructions);
  const forecast = isCounted ? "unlikely" : forecastOf(countedShare(outcome, source?.language, subject.limits));
  return findingOf(slow, { ...FINDINGS[forecast], advice: adviceFor(source), failing });
};

/** Only what the program does not do already. */
function adviceFor(source: Source | undefined): Wording {
  const isPython = source?.language === "Python";
  const isLoopAtTop = nodesOf(source?.syntax, "for_statement", "while_statement").some(
    (loop) => !enclosing(loop, "function_definition"),
  );
  const usesTrees = nodesOf(source?.syntax, "type_identifier").some(({ text }) => /^(multi)?(map|set)$/.test(text));
  return sentences(
    isPython
      ? both("Python has little time to spare in this task.", "W tym zadaniu Python ma bardzo mały zapas czasu.")
      : undefined,
    readingAdvice(source),
    isPython && isLoopAtTop
      ? both("Loops run faster inside a function.", "Pętle działają szybciej wewnątrz funkcji.")
      : undefined,
    usesTrees ? both("An array is faster than a map or a set.", "Tablica jest szybsza niż map albo set.") : undefined,
    slow.advice,
  );
}
