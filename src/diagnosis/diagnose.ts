// From failed runs to their causes: the table of detectors, and the choice among them.

import { both } from "../core/wording.js";
import { parseRoom } from "../input/parse.js";
import { OutOfTime } from "../run/budget.js";
import {
  detectDeclaredMemory,
  detectFault,
  detectFullStack,
  detectGrowingMemory,
  detectLargeFrame,
  detectLastWords,
  detectLooseComparison,
  detectMissingReturn,
  detectUninitialised,
} from "./detectors/faults.js";
import { detectUnusableFile, findRefusals } from "./detectors/file.js";
import { bareFailure, detectFirstFailure } from "./detectors/first-failure.js";
import { detectLargeCoordinates, detectNegative, detectOverflow, detectReportedOverflow } from "./detectors/numbers.js";
import {
  detectExitCode,
  detectExtraOutput,
  detectKeepsRunning,
  detectMinusOne,
  detectNoOutput,
  detectNumberFormat,
} from "./detectors/output.js";
import {
  detectOpenTestsOnly,
  detectPartial,
  detectReadyAnswers,
  detectWrongConstantAnswer,
  findWrongOpenTest,
} from "./detectors/partial.js";
import { detectByPrediction, detectByTrait } from "./detectors/rules.js";
import { detectCostlierPlans, detectRoundedOrder } from "./detectors/search-order.js";
import { detectFileUse, detectForbiddenCall } from "./detectors/streams.js";
import {
  detectPlainQueue,
  detectQuadratic,
  detectSlow,
  detectSlowReading,
  detectStaleEntries,
  detectWorstCase,
  detectWrongOrder,
} from "./detectors/time.js";
import type { Known } from "./failures.js";
import type { Finding } from "./finding.js";
import { type Detector, type Observations, observe } from "./observations.js";
import type { Subject } from "./subject.js";

/** The first detector with a finding decides. Those that need no other build come first, as they are cheaper. */
const DETECTORS: Detector[] = [
  // The file, the input and the output.
  detectUnusableFile,
  detectFileUse,
  detectForbiddenCall,
  detectKeepsRunning,
  detectReadyAnswers,
  detectExtraOutput,
  detectLastWords,
  detectNoOutput,
  detectNumberFormat,
  detectExitCode,
  detectDeclaredMemory,
  // Answers.
  detectByPrediction,
  detectOverflow,
  // Time.
  detectSlowReading,
  detectWrongOrder,
  detectStaleEntries,
  detectPlainQueue,
  detectQuadratic,
  detectSlow,
  detectWorstCase,
  // Faults at one place.
  detectLooseComparison,
  detectLargeFrame,
  detectMissingReturn,
  detectUninitialised,
  detectFault,
  detectFullStack,
  detectGrowingMemory,
  detectReportedOverflow,
  // Weaker evidence, which a fault could imitate.
  detectOpenTestsOnly,
  detectWrongConstantAnswer,
  detectNegative,
  detectLargeCoordinates,
  detectMinusOne,
  detectByTrait,
  detectCostlierPlans,
  detectRoundedOrder,
  detectFirstFailure,
  detectPartial,
];

export interface Diagnosis {
  /** The main cause first. Empty for a right program. */
  findings: Finding[];
  /** Absent if no test failed. */
  seen?: Observations;
}

/** It rejects if the machine fails. Out of time, it gives what it has found so far. */
export async function diagnose(subject: Subject, known: Known): Promise<Diagnosis> {
  if (known.failures.length === 0) return { findings: findRefusals(subject.program) };
  let seen: Observations | undefined;
  const findings: Finding[] = [];
  try {
    seen = await observe(subject, known);
    for await (const finding of choose(seen)) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  if (findings.length === 0) {
    const [{ input, outcome }] = known.failures;
    findings.push(
      bareFailure({ input: input(), pillars: parseRoom(input()).count, outcome }, [], { message: OUT_OF_TIME }),
    );
  }
  return { findings: [...findings, ...findRefusals(subject.program)], seen };
}

const OUT_OF_TIME = both(
  "Your program is too slow for us to look further. It fails on this room.",
  "Twój program jest za wolny, żeby szukać dalej. Zawodzi w tym pokoju.",
);

/** If a finding comes with a workaround, the detectors run again with it, to find further mistakes. */
async function* choose(seen: Observations, used: Detector[] = []): AsyncIterable<Finding> {
  const { subject, known } = seen;
  const openTest = subject.isAdapted ? undefined : await findWrongOpenTest(seen);
  if (openTest) yield openTest;
  const detectors = openTest && (await seen.ignoresLight()) ? [detectOpenTestsOnly] : DETECTORS;
  for (const detect of detectors.filter((each) => !used.includes(each))) {
    const detection = await detect(seen);
    if (!detection) continue;
    const { findings, workaround } =
      "findings" in detection ? detection : { findings: [detection], workaround: undefined };
    yield* findings;
    if (workaround)
      yield* choose(await observe(subject.with(workaround), { ...known, score: undefined }), [...used, detect]);
    return;
  }
}
