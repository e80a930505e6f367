// What can be seen of a program. Each observation is made once, when a detector first asks, and never changes.

import { STATEMENT_ROOMS } from "../core/examples.js";
import { once } from "../core/memoize.js";
import type { Wording } from "../core/wording.js";
import { generate } from "../task/generate.js";
import { scopeOf } from "../task/rooms/scope.js";
import type { Subtask } from "../task/subtasks.js";
import { BASIC_ROOMS, findAim, ignoresLight } from "./aim.js";
import { findChance } from "./chance.js";
import { type Failures, findFailures, type Inquiry, type Known, shrunk, type TestFailure } from "./failures.js";
import type { Finding } from "./finding.js";
import { type Inspection, inspect } from "./inspection.js";
import { probeRooms } from "./probe-rooms.js";
import type { Subject, Workaround } from "./subject.js";
import { isFasterWithoutCosts, measureGrowth } from "./timing.js";
import { isBroken, isRight, type Trial } from "./trial.js";

export interface Observations {
  subject: Subject;
  known: Known;
  inquiry: Inquiry;
  /** The runs on a few rooms that every solution gets right. */
  basics: Trial[];
  /** Ignores N; `failures().aim` does not. */
  aim(): Promise<Subtask>;
  ignoresLight(): Promise<boolean>;
  /** It lights some target by a turn and leaves another dark, so its right answers are no luck. */
  followsLight(): Promise<boolean>;
  /** The runs on fil1.in and fil2.in. */
  openTests(): Promise<Trial[]>;
  /** The runs on all the small rooms of its scope. */
  small(): Promise<Trial[]>;
  /** The basic runs if one of them printed no plain number, and otherwise the small ones. */
  outputs(): Promise<Trial[]>;
  failures(): Promise<Failures>;
  /** One of them that did not happen again in the same way. */
  chance(): Promise<Trial | undefined>;
  /** The failures, shrunk unless they are small already. */
  smallest(): Promise<Trial[]>;
  inspection(): Promise<Inspection>;
  /** A test that exceeded the time limit, with too many pillars to suspect an endless loop. */
  slow(): Promise<Trial | undefined>;
  /** How its time grows where there is only one route, if that is like N². */
  growthOnChains(): Promise<Wording | undefined>;
  /** The slow test, if its time is spent on correcting costs. */
  corrections(): Promise<Trial | undefined>;
}

export interface Found extends Finding<Trial> {
  /** Whether it is why this test failed. Without this, that is judged by how the failure looks. */
  explains?(test: TestFailure): boolean;
  workaround?: Workaround;
}

export type Detector = (seen: Observations) => Promise<Found | Found[] | undefined>;

/** Small enough to work through on paper. */
export const FEW_PILLARS = 12;

export async function observe(
  subject: Subject,
  known: Known,
  inquiry: Inquiry = { tests: known.failures, wants: () => true },
): Promise<Observations> {
  const basics = await subject.tryAll(BASIC_ROOMS);
  const aim = once(() => findAim(subject, known.asked));
  const small = once(async () => subject.tryAll(probeRooms(scopeOf(await aim()))));
  const failures = once(async (): Promise<Failures> => {
    // A program that never gives an answer has no aim that we can see.
    if (basics.every(isBroken))
      return {
        kind: "small",
        aim: known.asked,
        trials: basics.filter((trial) => inquiry.wants("small", trial)),
      };
    return findFailures(subject, known, inquiry, await aim(), await small());
  });
  const slow = once(async () =>
    (await failures()).trials.find(
      ({ outcome, pillars }) => outcome.verdict === "TL" && !outcome.detail && pillars > 2 * FEW_PILLARS,
    ),
  );
  const growthOnChains = once(async () => {
    const [failing, { bounds }] = [await slow(), await aim()];
    return failing && measureGrowth(subject, failing.pillars, (count) => generate("chain", count, 1, bounds));
  });
  const isBlind = once(() => ignoresLight(subject));
  return {
    subject,
    known,
    inquiry,
    basics,
    aim,
    ignoresLight: isBlind,
    followsLight: async () => basics.some((trial) => isRight(trial) && trial.answer === 0) && !(await isBlind()),
    openTests: once(() => Promise.all([STATEMENT_ROOMS.fil1, STATEMENT_ROOMS.fil2].map((room) => subject.try(room)))),
    small,
    outputs: async () => (basics.some(({ answer }) => answer === undefined) ? basics : small()),
    failures,
    chance: once(async () => findChance(subject, await failures())),
    smallest: once(async () => {
      const { kind, trials, aim: within } = await failures();
      return kind === "small" ? trials : Promise.all(trials.map((trial) => shrunk(subject, trial, within)));
    }),
    inspection: once(async () => inspect(subject, (await failures()).trials)),
    slow,
    growthOnChains,
    corrections: once(async () => {
      const failing = await slow();
      return failing && (await isFasterWithoutCosts(subject, failing)) && !(await growthOnChains())
        ? failing
        : undefined;
    }),
  };
}
