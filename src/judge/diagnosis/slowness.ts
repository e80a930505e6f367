// Why a program is too slow, told by which changes to the room make it fast.
import { createRoom, describeRoom, type Room, type RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import { generate } from "../generate.js";
import type { Limits, RunRequest } from "../runner.js";
import type { Bounds } from "../subtasks.js";
import { withEach } from "./changes.js";
import { type Finding, findingOf } from "./finding.js";
import { kindOfQueue, lineMatching, uses } from "./source-text.js";
import type { Subject, Trial } from "./subject.js";

const REMOVES_FROM_FRONT = /\.pop\(\d\)|\b(\w+)\s*=\s*\1\[\d:\]|del \w+\[:?\d\]/;
// After 2 and 3 doublings of N, a quadratic time is 16 and 64 times as long, and N log N about 5 and 11 times.
const LEAST_GROWTH = [
  [2, 10],
  [3, 24],
];
const LEAST_STEP = 2.5;
const MEASURABLE_MILLISECONDS = 10;
const PATIENCE = 4;

const PYTHON_SPEED = both(
  "Python has little time to spare here. Read all the input at once, work inside a function, and sort plain numbers rather than lists or objects.",
  "W Pythonie zapas czasu jest tu niewielki. Wczytaj całe wejście naraz, umieść kod w funkcji i sortuj zwykłe liczby zamiast list czy obiektów.",
);

function patiently(limits: Limits): Partial<RunRequest> {
  return { overrun: PATIENCE, limits: { ...limits, wall: PATIENCE * limits.wall } };
}

/** The better of two runs, if the first was quick. NaN if the program crashed, so that no growth is read into it. */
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

export async function findSlowness(subject: Subject, failing: Trial, bounds: Bounds): Promise<Finding | undefined> {
  const room = describeRoom(failing.room);
  const start = (count: number): RoomDescription => ({ ...room, pillars: room.pillars.slice(0, count) });
  const idle = await timeOf(subject, start(1));
  const reading = await findSlowReading(subject, failing, start, idle);
  if (reading) return reading;
  const search = bounds.cost > 0 ? await findRepeatedSearch(subject, failing, bounds) : undefined;
  if (search) return search;
  for (const family of [start, (count: number) => generate("chain", count, 1, bounds)]) {
    const growth = await measureGrowth(subject, failing.pillars, family);
    if (growth) return findingOf("quadratic", { facts: [growth], failing });
  }
  const nearMiss = await findNearMiss(subject, failing);
  if (!nearMiss || bounds.cost === 0 || bounds.pillars <= 1000) return nearMiss;
  // The first room that is a little too slow can hide one that is far too slow.
  const hub = await subject.try(generate("hub", bounds.pillars, 1, bounds), patiently(subject.limits));
  return (hub.outcome.wasStopped && (await findRepeatedSearch(subject, hub, bounds))) || nearMiss;
}

/** No step is to blame that we know of, but it helps to know that the answer is right and how far off the time is. */
async function findNearMiss(subject: Subject, failing: Trial): Promise<Finding | undefined> {
  const { outcome } = failing.outcome.wasStopped ? await subject.try(failing.room, patiently(subject.limits)) : failing;
  if (outcome.wasStopped || outcome.actual !== outcome.expected || failing.pillars <= 1000) return undefined;
  const seconds = (outcome.milliseconds / 1000).toFixed(1);
  const fact = both(
    `Given more time, it answers rightly after ${seconds} s.`,
    `Gdy dostanie więcej czasu, odpowiada dobrze po ${seconds.replace(".", ",")} s.`,
  );
  const advice = subject.program.source?.language === "Python" ? PYTHON_SPEED : undefined;
  return findingOf("slow", { facts: [fact], advice, failing });
}

async function findRepeatedSearch(subject: Subject, failing: Trial, bounds: Bounds): Promise<Finding | undefined> {
  // With equal costs the first way to a band is the cheapest, so no search has anything to correct.
  const passing = await subject.try(withEach(describeRoom(failing.room), { cost: 1 }), { overrun: 2 });
  if (
    passing.outcome.wasStopped ||
    passing.outcome.verdict === "RE" ||
    passing.outcome.milliseconds * 2.5 > failing.outcome.milliseconds
  )
    return undefined;
  const queue = kindOfQueue(subject.program.source);
  const facts = [
    both(
      "It is much faster on the same room with all costs equal.",
      "Dla tego samego pokoju z równymi kosztami działa dużo szybciej.",
    ),
  ];
  if (queue !== "heap") return queue && findingOf("plain-queue", { facts, failing });
  // A heap in the wrong order is slow even on small rooms, and old entries are not.
  if (
    failing.pillars > 1000 &&
    (await subject.try(generate("hub", bounds.pillars, 1, bounds), { overrun: 2 })).outcome.wasStopped
  )
    return findingOf("stale-entries", { facts, failing });
  return findingOf("unknown", {
    facts,
    failing,
    advice: both(
      "Your search seems to correct the same costs again and again. Check that it always takes the cheapest first, and each place once.",
      "Wygląda na to, że przeszukiwanie w kółko poprawia te same koszty. Sprawdź, czy zawsze bierze najpierw to, co najtańsze, i każde miejsce tylko raz.",
    ),
  });
}

/** Says how the time grows on rooms of up to `largest` pillars, if that is like N² or faster. */
export async function measureGrowth(
  subject: Subject,
  largest: number,
  family: (count: number) => Room | RoomDescription,
): Promise<Wording | undefined> {
  const steps: { count: number; time: number }[] = [];
  for (let halvings = 8; halvings >= 0; halvings--) {
    const count = Math.max(1, largest >> halvings);
    const time = await timeOf(subject, family(count));
    steps.push({ count, time });
    // The program's start is left in every time, which can only hide growth.
    const base = LEAST_GROWTH.flatMap(([back, factor]) => {
      const step = steps.at(-1 - back);
      return step && time >= factor * Math.max(step.time, MEASURABLE_MILLISECONDS) ? step : [];
    })[0];
    // One leap is a hiccup of the machine, or a case apart in the program.
    if (base && steps[steps.length - 2].time >= LEAST_STEP * steps[steps.length - 3].time) {
      const factor = Math.floor(time / Math.max(base.time, MEASURABLE_MILLISECONDS));
      return both(
        `With N = ${count} it takes at least ${factor} times as long as with N = ${base.count}.`,
        `Dla N = ${count} działa co najmniej ${factor} razy dłużej niż dla N = ${base.count}.`,
      );
    }
    if (!(time < subject.limits.time * 1000)) break;
  }
  return undefined;
}

async function findSlowReading(
  subject: Subject,
  failing: Trial,
  start: (count: number) => RoomDescription,
  idle: number,
): Promise<Finding | undefined> {
  const { source } = subject.program;
  const limit = subject.limits.time * 1000;
  if (failing.pillars <= 1000) return undefined;
  // Python stops with an error where its input ends early, and so tells the time that reading took.
  const cutShort = (room: Room): Promise<Trial> =>
    subject.try(room, { input: formatRoom(room).replace(/[^\n]*\n$/, ""), overrun: 2 });
  if (source?.language === "Python" && (await cutShort(createRoom(start(3)))).outcome.verdict === "RE") {
    const line = lineMatching(source, REMOVES_FROM_FRONT);
    const { outcome } = await cutShort(failing.room);
    // A program that works while it reads is stopped too, so only the text can tell the two apart.
    if (outcome.wasStopped && line) return findingOf("slow-reading", { source, line, failing });
    const isMost = !outcome.wasStopped && outcome.milliseconds - idle >= failing.outcome.milliseconds / 2;
    if (isMost && !failing.outcome.wasStopped && !uses(source, /stdin|open\(0/))
      return findingOf("slow-reading", { failing });
  }
  // Leading zeros double the length of the input and change nothing else.
  const share = 8;
  const part = start(Math.floor(failing.pillars / share));
  const plain = await timeOf(subject, part);
  if (!(plain < limit)) return undefined;
  const padded = formatRoom(createRoom(part)).replace(/\d+/g, (digits) => "0".repeat(digits.length) + digits);
  const reading = (await timeOf(subject, part, { input: padded })) - plain;
  return reading >= 0.6 * plain && reading * share >= limit / 2 ? findingOf("slow-reading", { failing }) : undefined;
}
