// Changes to a whole room, for metamorphic tests. Most keep the answer, so a program must answer both rooms alike.
import { MAX_VALUE } from "../../core/limits.js";
import type { Pillar, Point, RoomDescription } from "../../core/room.js";

/** The coordinate that is constant along a beam: y for a horizontal one. */
export type Axis = "x" | "y";
export const AXES: readonly Axis[] = ["y", "x"];
export const ACROSS = { x: "y", y: "x" } as const;

/** Puts all x of a small room above all its y, or the reverse, so that a program that confuses them fails. */
export const SHIFT = 40;

export type Change = (room: RoomDescription) => RoomDescription;

/** The pillars, then the source and the target as pillars of radius 0. */
export function itemsOf({ source, target, pillars }: RoomDescription): Pillar[] {
  return [...pillars, ...[source, target].map(({ x, y }) => ({ x, y, radius: 0, cost: 0 }))];
}

/** Changes each of `itemsOf(room)`. */
export function mapped(
  room: RoomDescription,
  change: (item: Pillar, index: number) => Partial<Pillar>,
): RoomDescription {
  const items = itemsOf(room).map((item, index) => ({ ...item, ...change(item, index) }));
  const [source, target] = items.splice(-2).map(({ x, y }): Point => ({ x, y }));
  return { source, target, pillars: items };
}

export function withEach(room: RoomDescription, change: Partial<Pillar>): RoomDescription {
  return mapped(room, () => change);
}

/** From the lowest end of an interval to the highest. */
export function extentOf(room: RoomDescription, axis: Axis): { low: number; high: number } {
  const items = itemsOf(room);
  return {
    low: items.reduce((low, item) => Math.min(low, item[axis] - item.radius), Infinity),
    high: items.reduce((high, item) => Math.max(high, item[axis] + item.radius), -Infinity),
  };
}

export function moved(room: RoomDescription, right: number, up: number): RoomDescription {
  return mapped(room, ({ x, y }) => ({ x: x + right, y: y + up }));
}

/** Every interval then lies above zero, so that signs play no part. */
export const aboveZero: Change = (room) => moved(room, 1 - extentOf(room, "x").low, 1 - extentOf(room, "y").low);

export const reversed: Change = (room) => ({ ...room, pillars: [...room.pillars].reverse() });

export function mirrored(room: RoomDescription, axis: Axis): RoomDescription {
  const { low, high } = extentOf(room, axis);
  return mapped(room, (item) => ({ [axis]: low + high - item[axis] }));
}

/** With a factor of 4, a gap of one stays a gap even if the radii then grow by one. */
export function enlarged(room: RoomDescription, factor: number, growth: number = 0): RoomDescription {
  return mapped(room, ({ x, y, radius }) => ({ x: factor * x, y: factor * y, radius: factor * radius + growth }));
}

/** From `low` to at most `high` on both axes. */
export function stretched(room: RoomDescription, low: number, high: number): RoomDescription {
  const centres = itemsOf(room).flatMap(({ x, y }) => [x, y]);
  const [least, widest] = [Math.min(...centres), Math.max(1, ...room.pillars.map(({ radius }) => radius))];
  const factor = Math.floor(Math.min((high - low) / (Math.max(...centres) - least + 1), MAX_VALUE / widest));
  return moved(enlarged(room, factor), low - factor * least, low - factor * least);
}

export function costsTimes(room: RoomDescription, factor: number): RoomDescription {
  return mapped(room, ({ cost }) => ({ cost: Math.ceil(cost * factor) }));
}

/** The bands along an axis, in order. Each lists its members' places in `itemsOf(room)`, by their lower ends. */
export function bandsOf(room: RoomDescription, axis: Axis): number[][] {
  const spans = itemsOf(room).map((item, index) => ({
    index,
    low: item[axis] - item.radius,
    high: item[axis] + item.radius,
  }));
  const bands: number[][] = [];
  let reach = -Infinity;
  for (const { index, low, high } of spans.sort((a, b) => a.low - b.low)) {
    if (low > reach) bands.push([]);
    bands[bands.length - 1].push(index);
    reach = Math.max(reach, high);
  }
  return bands;
}

/** Gives each band's members new centres, and every pillar the same radius. */
export function redrawn(
  room: RoomDescription,
  radius: number,
  centres: (bands: number[][]) => [item: number, centre: number][],
): RoomDescription {
  const [ys, xs] = AXES.map((axis) => new Map(centres(bandsOf(room, axis))));
  return mapped(room, (_, index) => ({ x: xs.get(index), y: ys.get(index), radius }));
}

/** The same bands in the same order, each a single line, `gap` apart from the next. */
export function flattened(room: RoomDescription, gap: number = 3, first: number = 1): RoomDescription {
  return redrawn(room, 0, (bands) =>
    bands.flatMap((members, band) => members.map((item): [number, number] => [item, first + gap * band])),
  );
}

/** Whether two pillars' intervals on one axis have this relation. O(N²). */
export function anyPair(items: readonly Pillar[], test: (distance: number, a: number, b: number) => boolean): boolean {
  return AXES.some((axis) =>
    items.some((a) => items.some((b) => a !== b && test(Math.abs(a[axis] - b[axis]), a.radius, b.radius))),
  );
}
