import type { Wording } from "../../core/wording.js";
import { both, sentences } from "../../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { patiently } from "../diagnosis/timing.js";
import type { Source } from "../runner.js";
import { enclosing, nodesOf } from "../syntax.js";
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

// Up to this many time limits, the real judge's count of instructions may come out on either side.
const TOO_CLOSE = 1.5;

/** No step is to blame that we know of, but it helps to know that the answer is right and how far off the time is. */
export const detectSlow: Detector = async ({ subject, slow: slowTrial, failures }) => {
  const { passedAgain } = await failures();
  const failing = (await slowTrial()) ?? (passedAgain?.outcome.verdict === "TL" ? passedAgain : undefined);
  if (!failing) return undefined;
  const { outcome } = failing.outcome.wasStopped ? await subject.try(failing.room, patiently(subject.limits)) : failing;
  if (outcome.wasStopped || outcome.actual !== outcome.expected) return undefined;
  const seconds = (outcome.milliseconds / 1000).toFixed(2);
  const fact = both(
    `Its answer is right, and takes ${seconds} s.`,
    `Odpowiada dobrze, po ${seconds.replace(".", ",")} s.`,
  );
  const advice = adviceFor(subject.program.source);
  if (outcome.milliseconds > TOO_CLOSE * 1000 * subject.limits.time)
    return findingOf(slow, { facts: [fact], advice, failing });
  return findingOf(slow, {
    title: both("close to the time limit", "na granicy limitu czasu"),
    message: both(
      "Your program's time is too close to the limit to call: at the real judge it may pass or fail.",
      "Czas twojego programu jest tak blisko limitu, że na prawdziwej sprawdzarce może zdążyć albo nie.",
    ),
    facts: [fact],
    advice,
    failing,
  });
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
