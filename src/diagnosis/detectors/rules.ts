// Mistakes in the task's rules: those that predict the program's answers, and those whose trait its failures need.

import { describeRoom, type RoomDescription } from "../../core/room.js";
import { parseRoom } from "../../input/parse.js";
import { RULE_MISTAKES, type Variant } from "../../mistakes/catalogue.js";
import { minusOne } from "../../mistakes/minus-one.js";
import { MOST_PILLARS_PREDICTED, truthOf } from "../../mistakes/quirks/predict.js";
import { answerIn } from "../../mistakes/quirks/quirks.js";
import { enlarged, itemsOf, reversed } from "../../task/rooms/changes.js";
import { includes, scopeOf } from "../../task/rooms/scope.js";
import { pillarsOf, type TestFailure } from "../failures.js";
import { findingOf } from "../finding.js";
import { clearest, type Inference, infer, passingTwins, RIGHT, type Theory, theoriesWithin } from "../infer.js";
import type { Detector, Found } from "../observations.js";
import { sightingOf } from "../proof.js";
import { sideOf } from "../same-fault.js";
import type { Subject } from "../subject.js";
import { isBroken, isRight, type Trial } from "../trial.js";

const FAILURES_COPIED = 4;

export const detectByPrediction: Detector = async (seen) => {
  const { kind, aim, trials: failures } = await seen.failures();
  if (kind !== "small" || isBroken(failures[0])) return undefined;
  const guess = (trials: Trial[]): Inference | undefined =>
    infer(
      trials
        .filter((trial) => !isBroken(trial))
        .map(({ room, outcome }) => ({ room, answer: answerIn(outcome.actual) })),
      scopeOf(aim),
    );
  const trials = await seen.small();
  // Weighing several mistakes together takes long and mostly fails, so the builds that come next are started first.
  const fits = (theory: Theory): boolean =>
    trials.every(({ room, outcome }) => theory.answer(room) === answerIn(outcome.actual));
  if (!theoriesWithin(scopeOf(aim)).some(fits)) {
    seen.inspection().catch(() => {});
    await new Promise((resume) => setTimeout(resume));
  }
  if (!guess(trials)) return undefined;
  // A few failures can fit by chance, so the guess must also hold for changed copies of them.
  const copies = failures.slice(0, FAILURES_COPIED).flatMap(({ room }) => [reversed(room), enlarged(room, 3)]);
  const inference = guess([...trials, ...(await seen.subject.tryAll(copies))]);
  if (!inference) return undefined;
  const { theory, named, isExact } = inference;
  const findings = await Promise.all(named.map((variant) => illustrate(seen.subject, trials, inference, variant)));
  const workaround = isExact ? { quirks: theory.quirks } : undefined;
  return findings.flatMap((finding) => (finding ? { ...finding, workaround } : []));
};

/** The simplest room that fails by this variant alone, and a twin on which the program really passes. */
async function illustrate(
  subject: Subject,
  trials: Trial[],
  { theory, isExact }: Inference,
  variant: Variant,
): Promise<Found | undefined> {
  const [others, right] = [theory.without(variant), RIGHT[theory.scope]];
  const [alone] = right.plus(variant);
  const wrong = trials.filter(
    (trial) =>
      !isRight(trial) &&
      theory.answer(trial.room) === answerIn(trial.outcome.actual) &&
      others.answer(trial.room) === truthOf(trial.room),
  );
  const chosen = clearest(
    wrong.map(({ room }) => room),
    theory,
    variant,
  );
  const failing = wrong.find(({ room }) => room === chosen);
  if (!failing) return undefined;
  const explains = (test: TestFailure): boolean => {
    const room = pillarsOf(test) <= MOST_PILLARS_PREDICTED ? describeRoom(parseRoom(test.input())) : undefined;
    if (!room) return false;
    const isPredicted = [Number, answerIn].some((read) => read(test.outcome.actual) === theory.answer(room));
    const errs = (each: Theory): boolean => each.answer(room) !== right.answer(room);
    // To change one wrong answer into another costs nothing.
    return (isPredicted || !isExact) && errs(theory) && (errs(alone) || !errs(others));
  };
  const ownInputs = wrong.map(({ input }) => input);
  if (variant.mistake === minusOne) return { ...findingOf(minusOne, sightingOf(failing), { ownInputs }), explains };
  const pair = await subject.pair(failing, passingTwins(failing.room, theory, variant));
  return pair && { ...findingOf(variant.mistake, pair, { ownInputs }), explains };
}

// Beyond these, an enlarged room could break the task's limits, and comparing all pairs takes long.
const [LARGEST_NUMBER, MOST_PILLARS] = [1e8, 1000];

/** A trait is the cause if every failing room passes without it, and none passes after a like change that keeps it. */
export const detectByTrait: Detector = async (seen) => {
  const { subject } = seen;
  const [failures, { aim, trials }] = [await seen.smallest(), await seen.failures()];
  const rooms = failures.map(({ room }) => room);
  const isModest = (room: RoomDescription): boolean =>
    room.pillars.length <= MOST_PILLARS &&
    itemsOf(room).every(({ x, y, radius }) => Math.max(Math.abs(x), Math.abs(y), radius) < LARGEST_NUMBER);
  if (rooms.length === 0 || !rooms.every(isModest)) return undefined;
  for (const mistake of RULE_MISTAKES) {
    const { trait, needs } = mistake;
    if (!trait || !includes(scopeOf(aim), needs) || !failures.every(({ outcome }) => sideOf(outcome) === trait.errs))
      continue;
    // Shrinking can bring in a trait that the failed test lacks.
    if (![...rooms, ...trials.map(({ room }) => room).filter(isModest)].every(trait.isIn)) continue;
    const cured = await Promise.all(
      trait.removals.flatMap((remove) => failures.map((failing) => subject.pair(failing, remove(failing.room)))),
    );
    if (cured[0] && cured.every(Boolean) && !(await subject.tryAll(rooms.map(trait.keeping))).some(isRight))
      return findingOf(mistake, cured[0]);
  }
  return undefined;
};
