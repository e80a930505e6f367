// The detectors, in the order in which they are asked. Those that need no other build come first, as they are cheaper.

import { SYMPTOMS } from "../../mistakes/symptoms.js";
import { unknown } from "../../mistakes/unknown.js";
import { OTHER_CHECKS } from "../../task/rooms/checks.js";
import { questionOf } from "../failures.js";
import { findingOf } from "../finding.js";
import type { Detector } from "../observations.js";
import { sightingOf } from "../proof.js";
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
} from "./faults.js";
import { detectUnusableFile } from "./file.js";
import { detectFirstFailure } from "./first-failure.js";
import { detectLargeCoordinates, detectNegative, detectOverflow, detectReportedOverflow } from "./numbers.js";
import {
  detectExitCode,
  detectExtraOutput,
  detectKeepsRunning,
  detectMinusOne,
  detectNoOutput,
  detectNumberFormat,
} from "./output.js";
import {
  detectOpenTestsOnly,
  detectPartial,
  detectReadyAnswers,
  detectWrongConstantAnswer,
  detectWrongOpenTest,
} from "./partial.js";
import { detectByPrediction, detectByTrait } from "./rules.js";
import { detectCostlierPlans, detectRoundedOrder } from "./search-order.js";
import { detectFileUse, detectForbiddenCall } from "./streams.js";
import {
  detectPlainQueue,
  detectQuadratic,
  detectSlow,
  detectSlowReading,
  detectStaleEntries,
  detectWorstCase,
  detectWrongOrder,
} from "./time.js";

/** A program that answers differently each time proves nothing by its answers, so only the tools are asked. */
const detectChance: Detector = async (seen) => {
  const failing = await seen.chance();
  if (!failing) return undefined;
  for (const detect of FAULTS) {
    const fault = await detect(seen);
    if (fault) return fault;
  }
  const finding = findingOf(unknown, sightingOf(failing), { ...SYMPTOMS.varies, check: OTHER_CHECKS.sameAnswer });
  return { ...finding, explains: ({ outcome }) => questionOf(outcome) === questionOf(failing.outcome) };
};

const FAULTS = [
  detectLooseComparison,
  detectLargeFrame,
  detectMissingReturn,
  detectUninitialised,
  detectFault,
  detectFullStack,
  detectGrowingMemory,
  detectReportedOverflow,
];

/** Each of these proves its cause by a pair that differs in the size or the sign of the numbers. */
export const ON_CHANGED_ROOMS: readonly Detector[] = [detectOverflow, detectNegative];

export const DETECTORS: readonly Detector[] = [
  // The file, the input and the output.
  detectWrongOpenTest,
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
  detectChance,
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
  ...FAULTS,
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
