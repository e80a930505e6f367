// What can be seen of a program. Each observation is made once, when a detector first asks, and never changes.

import { STATEMENT_ROOMS } from "../core/examples.js";
import { once } from "../core/memoize.js";
import type { Wording } from "../core/wording.js";
import { generate } from "../task/generate.js";
import { scopeOf } from "../task/rooms/scope.js";
import type { Subtask } from "../task/subtasks.js";
import { BASIC_ROOMS, findAim, ignoresLight } from "./aim.js";
import { type Failures, findFailures, type Known, shrunk } from "./failures.js";
import type { Finding } from "./finding.js";
import { type Inspection, inspect } from "./inspection.js";
import { probeRooms } from "./probe-rooms.js";
import type { Subject, Workaround } from "./subject.js";
import { isFasterWithoutCosts, measureGrowth } from "./timing.js";
import { isBroken, type Trial } from "./trial.js";

export interface Observations {
  subject: Subject;
  known: Known;
  /** The runs on a few rooms that every solution gets right. */
  basics: Trial[];
  /** Ignores N; `failures().aim` does not. */
  aim(): Promise<Subtask>;
  ignoresLight(): Promise<boolean>;
  /** The runs on fil1.in and fil2.in. */
  openTests(): Promise<Trial[]>;
  /** The runs on all the small rooms of its scope. */
  small(): Promise<Trial[]>;
  /** The basic runs if one of them printed no plain number, and otherwise the small ones. */
  outputs(): Promise<Trial[]>;
  failures(): Promise<Failures>;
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

export type Detection = Finding | { findings: Finding[]; workaround?: Workaround };
export type Detector = (seen: Observations) => Promise<Detection | undefined>;

/** Small enough to work through on paper. */
export const FEW_PILLARS = 12;

export async function observe(subject: Subject, known: Known): Promise<Observations> {
  const basics = await subject.tryAll(BASIC_ROOMS);
  const aim = once(() => findAim(subject, known.asked));
  const small = once(async () => subject.tryAll(probeRooms(scopeOf(await aim()))));
  const failures = once(async (): Promise<Failures> => {
    // A program that never gives an answer has no aim that we can see.
    if (basics.every(isBroken)) return { kind: "small", aim: known.asked, trials: basics };
    return findFailures(subject, known, await aim(), await small());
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
  return {
    subject,
    known,
    basics,
    aim,
    ignoresLight: once(() => ignoresLight(subject)),
    openTests: once(() => Promise.all([STATEMENT_ROOMS.fil1, STATEMENT_ROOMS.fil2].map((room) => subject.try(room)))),
    small,
    outputs: async () => (basics.some(({ answer }) => answer === undefined) ? basics : small()),
    failures,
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
