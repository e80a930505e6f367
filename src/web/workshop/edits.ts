// Changes to a room. Each gives a new room, snapped to whole numbers within the limits.
import { MAX_VALUE } from "../../core/limits.js";
import type { Pillar, Point, Room } from "../../core/room.js";
import { clamp } from "../../picture/marks.js";
import type { Item } from "../hit.js";

/** Steps right and up. */
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const COLUMNS = ["x", "y", "radius", "cost"] as const;

function snapped(column: keyof Pillar, value: number): number {
  return clamp(Math.round(value), column === "x" || column === "y" ? -MAX_VALUE : 0, MAX_VALUE) | 0;
}

export function positionOf(room: Room, item: Item): Point {
  return typeof item === "number" ? { x: room.x[item], y: room.y[item] } : room[item];
}

/** The same room object if nothing changes. */
export function withChange(room: Room, item: Item, change: Partial<Pillar>): Room {
  let result = room;
  for (const column of COLUMNS) {
    const wanted = change[column];
    if (wanted === undefined) continue;
    const value = snapped(column, wanted);
    if (typeof item === "number") {
      if (room[column][item] !== value)
        result = { ...result, [column]: room[column].slice().fill(value, item, item + 1) };
    } else if ((column === "x" || column === "y") && room[item][column] !== value) {
      result = { ...result, [item]: { ...result[item], [column]: value } };
    }
  }
  return result;
}

function resized(room: Room, count: number, fill: (column: Int32Array, name: keyof Pillar) => void): Room {
  const [x, y, radius, cost] = COLUMNS.map((name) => {
    const column = new Int32Array(count);
    column.set(room[name].subarray(0, count));
    fill(column, name);
    return column;
  });
  return { ...room, count, x, y, radius, cost };
}

export function withPillar(room: Room, pillar: Pillar): Room {
  return resized(room, room.count + 1, (column, name) => column.set([snapped(name, pillar[name])], room.count));
}

export function withoutPillar(room: Room, index: number): Room {
  return resized(room, room.count - 1, (column, name) => column.set(room[name].subarray(index + 1), index));
}

/** The one thing in which two rooms differ, if it is just one. O(N). */
export function onlyChange(a: Room, b: Room): Item | undefined {
  if (a.count !== b.count) return undefined;
  const changed: Item[] = (["source", "target"] as const).filter(
    (end) => a[end].x !== b[end].x || a[end].y !== b[end].y,
  );
  for (let index = 0; index < a.count && changed.length < 2; index++)
    if (COLUMNS.some((name) => a[name][index] !== b[name][index])) changed.push(index);
  return changed.length === 1 ? changed[0] : undefined;
}

const SEARCHED_RINGS = 6;

/** A whole point with nothing on it: the nearest to `middle` that is `gap` clear of every centre, or else the clearest. */
export function freeSpot(room: Room, middle: Point, gap: number): Point {
  const step = Math.max(1, Math.round(gap));
  const offsets = Array.from({ length: 2 * SEARCHED_RINGS + 1 }, (_, index) => index - SEARCHED_RINGS);
  const spots = offsets
    .flatMap((right) => offsets.map((up) => [right, up]))
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map(([right, up]) => ({ x: snapped("x", middle.x + right * step), y: snapped("y", middle.y + up * step) }));
  let [best, bestClearance] = [spots[0], -1];
  for (const spot of spots) {
    const away = (x: number, y: number): number => Math.max(Math.abs(x - spot.x), Math.abs(y - spot.y));
    let clearance = Math.min(step, away(room.source.x, room.source.y), away(room.target.x, room.target.y));
    for (let i = 0; i < room.count && clearance > bestClearance; i++)
      clearance = Math.min(clearance, away(room.x[i], room.y[i]));
    if (clearance > bestClearance) [best, bestClearance] = [spot, clearance];
  }
  return best;
}
