// Measurements of where a program's time goes.

import { createRoom, type Room, type RoomDescription } from "../core/room.js";
import { both, type Wording } from "../core/wording.js";
import { formatRoom } from "../input/format.js";
import { exception } from "../mistakes/exception.js";
import type { Limits, RunRequest } from "../run/runner.js";
import { withEach } from "../task/rooms/changes.js";
import { times } from "../task/shapes/canvas.js";
import type { Subject } from "./subject.js";
import type { Trial } from "./trial.js";

// After 2 and 3 doublings of N, a quadratic time is 16 and 64 times as long, and N log N about 5 and 11 times.
const LEAST_GROWTH = [
  [2, 10],
  [3, 24],
];
// Doubling N makes linear time 2 times as long, so a real difference must be clearly more.
const LEAST_STEP = 2.5;
const MEASURABLE_MILLISECONDS = 10;
// A program that is correct within this many time limits is only a little too slow.
const PATIENCE = 4;
const MOST_OF_THE_TIME = 0.6;

/** Lets a run go on to a few time limits, or to `milliseconds` if that is a little more. */
export function patiently(limits: Limits, milliseconds: number = 0): Partial<RunRequest> {
  const overrun = Math.min(Math.max(PATIENCE, Math.ceil(milliseconds / limits.time / 1000)), 3 * PATIENCE);
  return { overrun, limits: { ...limits, wall: overrun * limits.wall } };
}

export function firstPillars(room: RoomDescription, count: number): RoomDescription {
  return { ...room, pillars: room.pillars.slice(0, count) };
}

/** The better of two times, or one time if it is long. NaN after a crash, so that every comparison with it is false. */
async function timeOf(
  subject: Subject,
  room: Room | RoomDescription,
  changes: Partial<RunRequest> = {},
): Promise<number> {
  const { outcome } = await subject.try(room, { overrun: 2, ...changes });
  if (outcome.verdict === "RE" || outcome.verdict === "ML") return Number.NaN;
  if (outcome.milliseconds > subject.limits.time * 500) return outcome.milliseconds;
  return Math.min(outcome.milliseconds, (await subject.try(room, changes)).outcome.milliseconds);
}

/** Says how the time grows on rooms of up to `largest` pillars, if that is like N² or faster. */
export async function measureGrowth(
  subject: Subject,
  largest: number,
  family: (count: number) => Room | RoomDescription,
): Promise<Wording | undefined> {
  const steps: { count: number; time: number }[] = [];
  let start: number | undefined;
  for (let halvings = 8; halvings >= 0; halvings--) {
    const count = Math.max(1, largest >> halvings);
    const whole = await timeOf(subject, family(count));
    // The smallest room measures start-up time. Only half of it is subtracted, since it varies.
    start ??= whole / 2;
    const time = Math.max(whole - start, start);
    steps.push({ count, time });
    const base = LEAST_GROWTH.flatMap(([back, factor]) => {
      const step = steps.at(-1 - back);
      return step && time >= factor * Math.max(step.time, MEASURABLE_MILLISECONDS) ? step : [];
    })[0];
    // The previous step must have grown too: a single jump may be noise, or a special case in the program.
    if (base && steps[steps.length - 2].time >= LEAST_STEP * steps[steps.length - 3].time) {
      const factor = Math.floor(time / Math.max(base.time, MEASURABLE_MILLISECONDS));
      return both(
        `With N = ${count} it takes about ${factor} times as long as with N = ${base.count}.`,
        `Dla N = ${count} działa około ${factor} razy dłużej niż dla N = ${base.count}.`,
      );
    }
    if (!(whole < subject.limits.time * 1000)) break;
  }
  return undefined;
}

export async function isMostlyReading(subject: Subject, { room, pillars, outcome }: Trial): Promise<boolean> {
  // If a program stops with an error when its input is cut short, that run's time is the reading time. The pillars are
  // all equal, so that a program that works while it reads has little to do.
  const cutShort = (count: number): Promise<Trial> => {
    const alike = createRoom({ ...room, pillars: times(count, () => room.pillars[0]) });
    return subject.try(alike, { input: formatRoom(alike).replace(/[^\n]*\n$/, ""), overrun: 2 });
  };
  if (subject.program.symptomsOf((await cutShort(3)).execution).fault?.code === exception.code)
    return (await cutShort(pillars)).outcome.milliseconds >= MOST_OF_THE_TIME * outcome.milliseconds;
  // Leading zeros double the length of the input and change nothing else.
  const share = 8;
  const part = firstPillars(room, Math.floor(pillars / share));
  const plain = await timeOf(subject, part);
  if (!(plain < subject.limits.time * 1000)) return false;
  const padded = formatRoom(createRoom(part)).replace(/\d+/g, (digits) => "0".repeat(digits.length) + digits);
  const reading = (await timeOf(subject, part, { input: padded })) - plain;
  return reading >= MOST_OF_THE_TIME * Math.max(plain, outcome.milliseconds / share);
}

/** With all C = 0, a search has no costs to correct. */
export async function isFasterWithoutCosts(subject: Subject, { room, outcome }: Trial): Promise<boolean> {
  const most = outcome.milliseconds / LEAST_STEP;
  const overrun = 1 + Math.floor(most / (subject.limits.time * 1000));
  return (await timeOf(subject, withEach(room, { cost: 0 }), { overrun })) <= most;
}
