// Mistakes in the task's rules: those that predict the program's answers, and those whose trait its failures need.

import type { RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { RULE_MISTAKES, type Variant } from "../../mistakes/catalogue.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import { answerIn } from "../../mistakes/quirks/quirks.js";
import { enlarged, itemsOf, reversed } from "../../task/rooms/changes.js";
import { includes, type Scope, scopeOf } from "../../task/rooms/scope.js";
import { describeSpot } from "../../task/rooms/twins.js";
import { type Finding, findingOf } from "../finding.js";
import { clearest, type Inference, infer, passingTwins, type Theory, theoriesWithin } from "../infer.js";
import type { Detector, Observations } from "../observations.js";
import { sideOf } from "../same-fault.js";
import type { Subject } from "../subject.js";
import { isBroken, isRight, type Trial } from "../trial.js";

const MOST_TWINS_TRIED = 4;
const FAILURES_COPIED = 4;

const KEPT_TO: Partial<Record<Scope, Wording>> = {
  radii: both(
    "Costs made no difference to its answers, so we kept to rooms with C = 0.",
    "Koszty nie zmieniały jego odpowiedzi, więc sprawdzaliśmy pokoje z C = 0.",
  ),
  neither: both(
    "Radii and costs made no difference to its answers, so we kept to rooms with R = C = 0.",
    "Promienie i koszty nie zmieniały jego odpowiedzi, więc sprawdzaliśmy pokoje z R = C = 0.",
  ),
};

/** Says which rooms we used. Omitted if the program never lights a target by a turn, as its aim is then unknown. */
export async function describeScope({
  known,
  basics,
  ignoresLight,
  failures,
}: Observations): Promise<Wording | undefined> {
  const scope = scopeOf((await failures()).aim);
  const turnsLight = basics.some(
    (trial) => isRight(trial) && trial.answer === 0 && trial.room.source.y !== trial.room.target.y,
  );
  return scope !== scopeOf(known.asked) && turnsLight && !(await ignoresLight()) ? KEPT_TO[scope] : undefined;
}

export const detectByPrediction: Detector = async (seen) => {
  const { kind, aim, trials: failures } = await seen.failures();
  if (kind !== "small" || isBroken(failures[0])) return undefined;
  const guess = (trials: Trial[]): Inference | undefined =>
    infer(
      trials.map(({ room, outcome }) => ({ room, answer: answerIn(outcome.actual) })),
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
  const facts = [await describeScope(seen)];
  const findings = await Promise.all(named.map((variant) => illustrate(seen.subject, trials, theory, variant, facts)));
  const shown = findings.filter((finding) => finding !== undefined);
  return shown.length > 0
    ? { findings: shown, workaround: isExact ? { quirks: theory.quirks } : undefined }
    : undefined;
};

/** The simplest room that fails by this variant alone, and a twin on which the program really passes. */
async function illustrate(
  subject: Subject,
  trials: Trial[],
  theory: Theory,
  variant: Variant,
  facts: (Wording | undefined)[],
): Promise<Finding | undefined> {
  const others = theory.without(variant);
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
  let tried = 0;
  for (const { twin, spot } of passingTwins(failing.room, theory, variant)) {
    const passing = await subject.try(twin);
    if (isRight(passing))
      return findingOf(variant.mistake, { facts: [describeSpot(spot), ...facts], failing, passing });
    if (++tried === MOST_TWINS_TRIED) return undefined;
  }
  return findingOf(variant.mistake, { facts, failing });
}

// Beyond these, an enlarged room could break the task's limits, and comparing all pairs takes long.
const [LARGEST_NUMBER, MOST_PILLARS] = [1e8, 1000];

/** A trait is the cause if every failing room passes without it, and none passes after the control change. */
export const detectByTrait: Detector = async (seen) => {
  const { subject } = seen;
  const [failures, { aim }] = [await seen.smallest(), await seen.failures()];
  const rooms = failures.map(({ room }) => room);
  const isModest = (room: RoomDescription): boolean =>
    room.pillars.length <= MOST_PILLARS &&
    itemsOf(room).every(({ x, y, radius }) => Math.max(Math.abs(x), Math.abs(y), radius) < LARGEST_NUMBER);
  if (rooms.length === 0 || !rooms.every(isModest)) return undefined;
  for (const mistake of RULE_MISTAKES) {
    const { trait, needs } = mistake;
    if (!trait || !includes(scopeOf(aim), needs) || !failures.every(({ outcome }) => sideOf(outcome) === trait.errs))
      continue;
    if (!rooms.every(trait.isIn)) continue;
    const cured = await subject.tryAll(trait.removals.flatMap((remove) => rooms.map(remove)));
    if (!cured.every(isRight) || (await subject.tryAll(rooms.map(trait.control))).some(isRight)) continue;
    return findingOf(mistake, {
      facts: [trait.fact, await describeScope(seen)],
      failing: failures[0],
      passing: cured[0],
    });
  }
  return undefined;
};
