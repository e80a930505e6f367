// The ways to make a room smaller. Each lists its attempts lazily, the largest change first.
import { createRoom, type Pillar, type RoomDescription } from "../../core/room.js";
import { tellStory } from "../../core/story.js";
import { AXES, type Axis, flattened, itemsOf, mapped } from "./changes.js";

type Attempt = () => RoomDescription;
type Move = (room: RoomDescription) => Attempt[];

// Above this many pillars, changing one number at a time would take too many runs.
const FEW = 12;

/** Keeps the pillars of the story, or of its first part with the target moved to where that ends. */
const keepStory: Move = (room) => {
  const hit = tellStory(createRoom(room)).steps.flatMap((step) => (step.type === "hit" ? step.pillar - 1 : []));
  const firstOf = (count: number): Pillar[] => {
    const kept = new Set(hit.slice(0, count));
    return room.pillars.filter((_, index) => kept.has(index));
  };
  const counts = [6, hit.length >> 1, hit.length - 1].filter((count) => count > 0 && count < hit.length);
  return [
    () => ({ ...room, pillars: firstOf(hit.length) }),
    ...counts.map((count) => () => ({ ...room, target: room.pillars[hit[count]], pillars: firstOf(count) })),
  ];
};

const dropRuns: Move = (room) => {
  const attempts: Attempt[] = [];
  for (let length = room.pillars.length >> 1; length >= 1 && attempts.length < 256; length >>= 1) {
    for (let start = 0; start < room.pillars.length; start += length)
      attempts.push(() => ({ ...room, pillars: room.pillars.toSpliced(start, length) }));
  }
  return attempts;
};

/** Drops a pillar and puts the source or the target in its place, which shortens a path without cutting it. */
const dropForEnd: Move = (room) =>
  (room.pillars.length > FEW ? [] : room.pillars).flatMap((pillar, index) =>
    ["source", "target"].map((end) => () => ({ ...room, [end]: pillar, pillars: room.pillars.toSpliced(index, 1) })),
  );

const translate: Move = (room) =>
  AXES.map((axis) => () => {
    const least = itemsOf(room).reduce((low, item) => Math.min(low, item[axis]), Number.POSITIVE_INFINITY);
    return mapped(room, (item) => ({ [axis]: item[axis] - least }));
  });

/** For each centre on an axis, its new place once no gap between bands is wider than `gap`. */
function squeezed(room: RoomDescription, axis: Axis, gap: number): Map<number, number> {
  const items = itemsOf(room).sort((a, b) => a[axis] - a.radius - (b[axis] - b.radius));
  const places = new Map<number, number>();
  let [reach, shift] = [items[0][axis], items[0][axis]];
  for (const item of items) {
    shift += Math.max(0, item[axis] - item.radius - reach - gap);
    reach = Math.max(reach, item[axis] + item.radius);
    places.set(item[axis], item[axis] - shift);
  }
  return places;
}

/** Compressing coordinates leaves the bands, and so the answer, as they are. */
const compress: Move = (room) => [
  ...[1, 2].map((gap) => () => flattened(room, gap, 0)),
  ...[1, 2].map((gap) => () => {
    const [ys, xs] = AXES.map((axis) => squeezed(room, axis, gap));
    return mapped(room, ({ x, y }) => ({ x: xs.get(x), y: ys.get(y) }));
  }),
];

const scaleDown: Move = (room) =>
  [1e8, 1e4, 100, 10, 2].map(
    (divisor) => () =>
      mapped(room, ({ x, y, radius }) => ({
        x: Math.round(x / divisor),
        y: Math.round(y / divisor),
        radius: Math.round(radius / divisor),
      })),
  );

const simplifyCosts: Move = (room) => {
  const ranks = new Map(
    [...new Set(room.pillars.map(({ cost }) => cost))].sort((a, b) => a - b).map((cost, rank) => [cost, rank + 1]),
  );
  return [() => 0, () => 1, (cost: number) => ranks.get(cost)].map(
    (simpler) => () => mapped(room, ({ cost }) => ({ cost: simpler(cost) })),
  );
};

function smallerValues(value: number): number[] {
  const unit = Math.sign(value) * 10 ** (String(Math.abs(value)).length - 1);
  const rounded = value - (value % (unit || 1));
  return [0, Math.trunc(value / 1000), Math.trunc(rounded / 2), rounded === value ? value - unit : rounded];
}

/** Moves every centre on one line together, which keeps what they share. */
const lowerLines: Move = (room) =>
  (room.pillars.length > FEW ? [] : itemsOf(room)).flatMap((item) =>
    AXES.flatMap((axis) =>
      smallerValues(item[axis]).map(
        (value) => () => mapped(room, (other) => (other[axis] === item[axis] ? { [axis]: value } : {})),
      ),
    ),
  );

const lowerNumbers: Move = (room) =>
  (room.pillars.length > FEW ? [] : room.pillars).flatMap((pillar, index) =>
    (["radius", "cost", "x", "y"] as const).flatMap((key) =>
      smallerValues(pillar[key]).map((value) => () => ({
        ...room,
        pillars: room.pillars.with(index, { ...pillar, [key]: value }),
      })),
    ),
  );

export const FEWER_PILLARS: Move[] = [keepStory, dropRuns, dropForEnd];
export const SMALLER_NUMBERS: Move[] = [compress, translate, scaleDown, simplifyCosts, lowerLines, lowerNumbers];
