// The causes of slowness.

import { CONTEST_PILLARS } from "../../core/limits.js";
import { both, sentences } from "../../core/wording.js";
import { notCheapest } from "../../mistakes/not-cheapest.js";
import { FASTER_WITHOUT_COSTS, plainQueue } from "../../mistakes/plain-queue.js";
import { CUBIC, quadratic } from "../../mistakes/quadratic.js";
import { slow } from "../../mistakes/slow.js";
import { slowReading } from "../../mistakes/slow-reading.js";
import { staleEntries } from "../../mistakes/stale-entries.js";
import { generate, type ShapeName } from "../../task/generate.js";
import { SMALL } from "../../task/subtasks.js";
import { findingOf } from "../finding.js";
import type { Detector } from "../observations.js";
import { reportOf, sightingOf } from "../proof.js";
import { firstPillars, isMostlyReading, measureGrowth, patiently } from "../timing.js";
import { isRight } from "../trial.js";

export const detectSlowReading: Detector = async ({ subject, slow }) => {
  const failing = await slow();
  if (!failing || failing.pillars <= SMALL || !(await isMostlyReading(subject, failing))) return undefined;
  const { source, hints } = subject.program;
  return findingOf(slowReading, reportOf("clock", failing), { ...hints?.[slowReading.code]?.(), source });
};

/** The search corrects its own mistakes, but so often that even a room of 1000 pillars is too much. */
export const detectWrongOrder: Detector = async ({ corrections }) => {
  const failing = await corrections();
  if (!failing || failing.pillars > SMALL) return undefined;
  return findingOf(notCheapest, reportOf("clock", failing), {
    title: plainQueue.title,
    message: plainQueue.message,
    facts: [FASTER_WITHOUT_COSTS],
    advice: plainQueue.advice,
  });
};

const HUB_RATIO = 5;

/** A search in the correct order wastes time only on stale entries, which is slow only at a band with many edges. */
export const detectStaleEntries: Detector = async ({ subject, corrections }) => {
  const failing = await corrections();
  if (!failing) return undefined;
  const timeOn = async (shape: ShapeName): Promise<number> => {
    const { outcome } = await subject.try(generate(shape, CONTEST_PILLARS, 1), { overrun: 2 });
    return outcome.wasStopped ? Infinity : outcome.milliseconds;
  };
  // Times are compared, since a fast computer may finish even the hub.
  const isStale = (await timeOn("hub")) > HUB_RATIO * Math.max(await timeOn("braid"), await timeOn("diamonds"));
  return isStale ? findingOf(staleEntries, reportOf("clock", failing), { facts: [FASTER_WITHOUT_COSTS] }) : undefined;
};

export const detectPlainQueue: Detector = async ({ corrections }) => {
  const failing = await corrections();
  return failing && findingOf(plainQueue, reportOf("clock", failing), { facts: [FASTER_WITHOUT_COSTS] });
};

export const detectQuadratic: Detector = async ({ subject, slow, growthOnChains }) => {
  const failing = await slow();
  if (!failing) return undefined;
  const growth =
    (await growthOnChains()) ??
    (await measureGrowth(subject, failing.pillars, (count) => firstPillars(failing.room, count)));
  return (
    growth &&
    findingOf(quadratic, reportOf("clock", failing), {
      facts: [growth],
      advice: failing.pillars > SMALL ? undefined : CUBIC,
    })
  );
};

// No room makes an N log N program this many times slower than another of its size.
const LEAST_RATIO = 20;

/** A worst case that needs the whole room, as when keys collide in a hash table of exactly that size. */
export const detectWorstCase: Detector = async ({ subject, slow, failures }) => {
  const failing = await slow();
  if (!failing || failing.pillars <= SMALL) return undefined;
  const passing = await subject.try(generate("scattered", failing.pillars, 1, (await failures()).aim.bounds));
  if (!isRight(passing)) return undefined;
  const enough = LEAST_RATIO * passing.outcome.milliseconds;
  const { outcome } = await subject.try(failing.room, patiently(subject.limits, enough));
  if (outcome.milliseconds < enough) return undefined;
  const fact = both(
    `Another room of the same size takes it at least ${LEAST_RATIO} times less.`,
    `Inny pokój tej samej wielkości zajmuje mu co najmniej ${LEAST_RATIO} razy mniej czasu.`,
  );
  return findingOf(quadratic, reportOf("clock", failing), { facts: [fact] });
};

/** No cause was found, but the pupil can be told that the answer is correct. */
export const detectSlow: Detector = async ({ subject, slow: slowTrial, failures }) => {
  const { passedAgain } = await failures();
  const failing = (await slowTrial()) ?? (passedAgain?.outcome.verdict === "TL" ? passedAgain : undefined);
  if (!failing) return undefined;
  const { outcome } = failing.outcome.wasStopped
    ? await subject.try(failing.room, { ...patiently(subject.limits), alone: true })
    : failing;
  if (outcome.wasStopped || outcome.actual !== outcome.expected) return undefined;
  return findingOf(slow, sightingOf(failing), {
    advice: sentences(subject.program.hints?.[slow.code]?.()?.advice, slow.advice),
  });
};
