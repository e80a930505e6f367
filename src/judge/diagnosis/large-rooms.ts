// Failures that the rooms of a few pillars do not show.
import { parseRoom } from "../../input/parse.js";
import { generate, type ShapeName } from "../generate.js";
import type { Subtask } from "../subtasks.js";
import { forSmallRooms, MIDDLE_SIZE } from "./aim.js";
import { findFault } from "./faults.js";
import type { Evidence, Finding } from "./finding.js";
import { findOverflowIn } from "./magnitude.js";
import { findSlowness } from "./slowness.js";
import { isBroken, isRight, type Subject, type Trial } from "./subject.js";

export async function explainFailure(
  subject: Subject,
  { input }: Evidence,
  aim: Subtask,
): Promise<Finding | undefined> {
  const trial = await subject.try(parseRoom(input), { overrun: 2 });
  return isRight(trial) ? undefined : explain(subject, trial, aim);
}

async function explain(subject: Subject, trial: Trial, { bounds }: Subtask): Promise<Finding | undefined> {
  const { verdict } = trial.outcome;
  if (verdict === "TL") return (await findSlowness(subject, trial, bounds)) ?? findFault(subject, [trial]);
  return (verdict === "WA" ? await findOverflowIn(subject, trial) : undefined) ?? findFault(subject, [trial]);
}

// At the middle size a program for large rooms needs a few milliseconds beyond its start, or some tens in Python.
const MIDDLE_SHARE_OF_LIMIT = { compiled: 0.04, interpreted: 0.2 };

/** A second mistake, behind one that spoils the answers: only a crash or a limit can be blamed on it. */
export async function findBreakdownWhenLarge(subject: Subject, aim: Subtask): Promise<Finding | undefined> {
  const { bounds } = aim;
  if (bounds.pillars < MIDDLE_SIZE) return undefined;
  const [idle, middle, crowded] = await Promise.all(
    (
      [
        ["chain", 2],
        ["chain", MIDDLE_SIZE],
        ["parallel", MIDDLE_SIZE],
      ] as const
    ).map(([shape, count]) => subject.try(generate(shape, count, 1, bounds))),
  );
  const share = MIDDLE_SHARE_OF_LIMIT[subject.program.rebuild ? "compiled" : "interpreted"];
  const isSlow = ({ outcome }: Trial): boolean =>
    outcome.milliseconds - idle.outcome.milliseconds > share * subject.limits.time * 1000;
  // It may have been written for small rooms alone, which is no mistake.
  if (forSmallRooms(aim) && (isSlow(middle) || isSlow(crowded) || isBroken(crowded))) return undefined;
  if (forSmallRooms(aim) && !isRight(middle) && !isRight(crowded)) return undefined;
  if (isBroken(middle)) return explain(subject, middle, aim);
  const shapes: ShapeName[] = ["isolated", bounds.cost > 0 ? "hub" : "chain"];
  const trials = await Promise.all(
    shapes.map((shape) => subject.try(generate(shape, bounds.pillars, 1, bounds), { overrun: 2 })),
  );
  // A time counts only if it is far over the limit, while the other room is within it.
  const isTelling = ({ outcome }: Trial): boolean =>
    outcome.verdict !== "TL" || (outcome.wasStopped && !trials.every(isBroken));
  const broken = trials.find((trial) => isBroken(trial) && isTelling(trial));
  const finding = broken && (await explain(subject, broken, aim));
  return finding?.code === "unknown" || finding?.code === "slow" ? undefined : finding;
}
