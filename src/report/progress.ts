import { both, inEach, type Wording } from "../core/wording.js";
import type { GradingEvent } from "../grading/pipeline.js";
import type { Stage } from "../grading/steps.js";

const STAGES: Record<Stage, Wording> = {
  building: both("Compiling", "Kompilacja"),
  testing: both("Testing", "Testy"),
  diagnosing: both("Looking for mistakes", "Szukanie błędów"),
  repairing: both("Looking for the line", "Szukanie wiersza"),
};

export function describeProgress({ stage, done, total }: Extract<GradingEvent, { type: "progress" }>): Wording {
  return inEach((language) => STAGES[stage][language] + (total ? `: ${done}/${total}` : "…"));
}
