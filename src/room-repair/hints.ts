// This task's own kinds of edit, and the kinds that tend to fix each finding.

import { type Hints, KINDS } from "../repair/candidates.js";
import { missingBookkeeping } from "./edits/bookkeeping.js";
import { wrongQueue } from "./edits/queues.js";
import { halfSize, missingMinusOne, missingSourceLine, wrongReading, wrongSortKey } from "./edits/rules.js";
import { unlikeTwins } from "./edits/twins.js";

const OWN_KINDS = {
  unlikeTwins,
  missingBookkeeping,
  wrongQueue,
  missingSourceLine,
  wrongReading,
  wrongSortKey,
  missingMinusOne,
  halfSize,
};
export const ALL_KINDS = { ...KINDS, ...OWN_KINDS };

/** Codes of findings, and ids of checks. */
const FIXES: Partial<Record<keyof typeof ALL_KINDS, string>> = {
  wrongOperator: "touching neighbours skipped-pillar comparator target-direction",
  extra: "extra-output reads-file forbidden-call keeps-running source-vertical one-way neighbours",
  wrongName: "radius input-order target-direction source-vertical exception",
  wrongValue: "not-cheapest adding-costs needed-costs",
  missingStatement: "extra-output loop memory",
  wrongConstant: "negative skipped-pillar neighbours minus-one exit-code",
  offByOne: "skipped-pillar out-of-bounds exception",
  missingAround: "nested parallel radius negative",
  smallSize: "out-of-bounds exception recursion partial many-pillars large-numbers",
  narrowType: "overflow number-format large-numbers",
  cTrap: "uninitialised missing-return",
  pythonTrap: "exception",
  swapped: "input-order",
  wrongBlock: "extra-output",
  wrongInfinity: "overflow negative uninitialised",
  unlikeTwins: "target-direction turn-direction",
  missingBookkeeping: "stale-entries memory recursion loop not-cheapest",
  wrongQueue: "not-cheapest plain-queue",
  missingSourceLine: "source-line source-beam",
  wrongReading: "input-order",
  wrongSortKey: "nested",
  missingMinusOne: "minus-one",
  halfSize: "out-of-bounds exception partial many-pillars",
};

export function hintsFor(codes: string[]): Hints {
  const isLikely = (name: string): unknown =>
    FIXES[name as keyof typeof FIXES]?.split(" ").some((code) => codes.includes(code));
  const likelyKinds = Object.entries(ALL_KINDS).flatMap(([name, kind]) => (isLikely(name) ? kind : []));
  return { ownKinds: Object.values(OWN_KINDS), likelyKinds };
}
