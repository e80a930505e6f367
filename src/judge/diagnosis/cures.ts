// For a program that no variant foretells. A cure rids a room of one trait and keeps its answer;
// if that puts every failure right, the trait is the cause, however the program is built.
import { describeRoom, type Pillar, type RoomDescription } from "../../core/room.js";
import { findPlan } from "../../core/solve.js";
import { both, type Wording } from "../../core/wording.js";
import type { RuleCode } from "../mistakes/catalogue.js";
import { isCostOfPlan, predict } from "../mistakes/predict.js";
import type { Axis } from "../mistakes/quirks.js";
import type { Change } from "./changes.js";
import { type Finding, findingOf } from "./finding.js";
import { isRight, type Subject, type Trial } from "./subject.js";

interface Cure {
  code: RuleCode;
  errs: "high" | "low";
  /** Whether a room has the trait. */
  has(room: RoomDescription): boolean;
  apply: Change;
  /** A like change that keeps the trait, and so must not help. */
  sham?: Change;
  fact: Wording;
}

const AXES: Axis[] = ["x", "y"];
const MOST_PILLARS_CURED = 12;

function itemsOf({ source, target, pillars }: RoomDescription): Pillar[] {
  return [...pillars, ...[source, target].map((end) => ({ ...end, radius: 0, cost: 0 }))];
}

function roomOf(items: Pillar[]): RoomDescription {
  const [source, target] = items.slice(-2).map(({ x, y }) => ({ x, y }));
  return { source, target, pillars: items.slice(0, -2) };
}

function anyPair(items: readonly Pillar[], test: (distance: number, a: number, b: number) => boolean): boolean {
  return AXES.some((axis) =>
    items.some((a) => items.some((b) => a !== b && test(Math.abs(a[axis] - b[axis]), a.radius, b.radius))),
  );
}

/** A gap of one becomes 4, or at least 2 if the radii grow by one. */
function enlarged(growth: number): Change {
  return (room) =>
    roomOf(itemsOf(room).map(({ x, y, radius, cost }) => ({ x: 4 * x, y: 4 * y, radius: 4 * radius + growth, cost })));
}

/** Each item's band on an axis, from 0. */
function bandsOf(items: Pillar[], axis: Axis): number[] {
  const low = (item: Pillar): number => item[axis] - item.radius;
  const starts = items.filter(
    (item) => !items.some((other) => low(other) < low(item) && low(item) <= other[axis] + other.radius),
  );
  return items.map((item) => new Set(starts.map(low).filter((start) => start <= low(item))).size - 1);
}

/** The same bands in the same order, each a single line. */
const flattened: Change = (room) => {
  const items = itemsOf(room);
  const [xs, ys] = AXES.map((axis) => bandsOf(items, axis));
  return roomOf(items.map(({ cost }, index) => ({ x: 1 + 2 * xs[index], y: 1 + 2 * ys[index], radius: 0, cost })));
};

/** The same bands, each a row of equal pillars that overlap only their neighbours. */
const evened: Change = (room) => {
  const items = itemsOf(room);
  const count = room.pillars.length;
  const [xs, ys] = AXES.map((axis) => {
    const bands = bandsOf(items, axis);
    const isBefore = (a: number, b: number): boolean => (items[a][axis] - items[b][axis] || a - b) < 0;
    const rank = (item: number): number =>
      room.pillars.filter((_, other) => bands[other] === bands[item] && isBefore(other, item)).length;
    return items.map((_, item) => 3 + (3 * count + 4) * bands[item] + (item < count ? 3 * rank(item) : -1));
  });
  return roomOf(items.map(({ cost }, index) => ({ x: xs[index], y: ys[index], radius: 2, cost })));
};

/** For each pillar, those that make the same turn. */
function rivalsOf(room: RoomDescription): Pillar[][] {
  const { pillars } = flattened(room);
  return pillars.map(({ x, y }) => room.pillars.filter((_, other) => pillars[other].x === x && pillars[other].y === y));
}

const CURES: Cure[] = [
  {
    code: "touching",
    errs: "high",
    has: (room) => anyPair(itemsOf(room), (distance, a, b) => distance === a + b),
    apply: enlarged(1),
    sham: enlarged(0),
    fact: both(
      "It is right on a larger copy of the room, where things overlap instead of touching.",
      "Program odpowiada dobrze, gdy pokój powiększymy tak, że wszystko, co się stykało, zachodzi na siebie.",
    ),
  },
  {
    code: "neighbours",
    errs: "low",
    has: (room) => predict(room, { slack: () => 1 }) !== predict(room),
    apply: enlarged(0),
    fact: both(
      "It is right on the same room drawn four times as large.",
      "Dla tego samego pokoju powiększonego cztery razy odpowiada dobrze.",
    ),
  },
  {
    code: "parallel",
    errs: "high",
    has: (room) => rivalsOf(room).some((rivals) => rivals.length > 1),
    apply: (room) => {
      const least = rivalsOf(room).map((rivals) => Math.min(...rivals.map(({ cost }) => cost)));
      return { ...room, pillars: room.pillars.map((pillar, index) => ({ ...pillar, cost: least[index] })) };
    },
    fact: both(
      "It is right when such pillars cost the same.",
      "Program odpowiada dobrze, gdy takie filary kosztują tyle samo.",
    ),
  },
  {
    code: "nested",
    errs: "high",
    has: ({ pillars }) => anyPair(pillars, (distance, a, b) => a > b && distance + b <= a),
    apply: evened,
    sham: enlarged(1),
    fact: both(
      "It is right on a like room in which no interval lies inside another.",
      "Dla podobnego pokoju, w którym żaden przedział nie leży wewnątrz innego, odpowiada dobrze.",
    ),
  },
];

function sideOf({ answer = Number.NaN, outcome }: Trial): "high" | "low" | undefined {
  const [got, right] = [answer, Number(outcome.expected)].map((value) =>
    value === -1 ? Number.POSITIVE_INFINITY : value,
  );
  return got > right ? "high" : got >= 0 ? "low" : undefined;
}

/** `failures` are all the small rooms that were answered wrongly, the smallest first. */
export async function findByCure(subject: Subject, failures: Trial[]): Promise<Finding | undefined> {
  const rooms = failures.map(({ room }) => describeRoom(room));
  const isModest = (room: RoomDescription): boolean =>
    room.pillars.length <= MOST_PILLARS_CURED &&
    itemsOf(room).every((item) => Object.values(item).every((value) => Math.abs(value) < 1e5));
  if (!rooms.every(isModest)) return undefined;
  // A cure also does away with radii of 0, which may be what the program minds.
  const hasNoPoint = rooms.some(({ pillars }) => pillars.every(({ radius }) => radius > 0));
  for (const { code, errs, has, apply, sham, fact } of CURES) {
    if (!failures.every((trial) => sideOf(trial) === errs) || !rooms.every(has) || (sham && !hasNoPoint)) continue;
    const cured = await subject.tryAll(rooms.map(apply));
    if (!cured.every(isRight) || (sham && (await subject.tryAll(rooms.map(sham))).some(isRight))) continue;
    return findingOf(code, { facts: [fact], failing: failures[0], passing: cured[0] });
  }
  return findDearerPlan(subject, failures, rooms);
}

/** With no radii to misjudge, and costs whose sums all differ, an answer that is the cost of a dearer plan is no accident. */
async function findDearerPlan(
  subject: Subject,
  failures: Trial[],
  rooms: RoomDescription[],
): Promise<Finding | undefined> {
  const isDearer = (trial: Trial): boolean =>
    sideOf(trial) === "high" && isCostOfPlan(describeRoom(trial.room), {}, trial.answer ?? -1);
  if (!failures.every(isDearer)) return undefined;
  const marked = rooms.map(flattened).map((room) => {
    const pillars = room.pillars.map((pillar, index) => ({
      ...pillar,
      cost: (pillar.cost << MOST_PILLARS_CURED) + (1 << index),
    }));
    return { ...room, pillars };
  });
  const wrong = (await subject.tryAll(marked)).filter((trial) => !isRight(trial));
  return wrong.length > 0 && wrong.every(isDearer) ? notCheapest(failures[0]) : undefined;
}

export function notCheapest(failing: Trial): Finding {
  return findingOf("not-cheapest", { facts: [describePlan(findPlan(failing.room)?.upgrades ?? [])], failing });
}

function describePlan(upgrades: number[]): Wording | undefined {
  if (upgrades.length === 0) return undefined;
  const list = upgrades.join(", ");
  return upgrades.length === 1
    ? both(
        `In the failing room it is cheapest to upgrade pillar ${list}.`,
        `W pokoju, na którym się myli, najtaniej jest ulepszyć filar ${list}.`,
      )
    : both(
        `In the failing room it is cheapest to upgrade pillars ${list}.`,
        `W pokoju, na którym się myli, najtaniej jest ulepszyć filary ${list}.`,
      );
}
