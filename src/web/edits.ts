// Changes to a room. Each gives a new room, snapped to whole numbers within the limits.
import { MAX_VALUE } from "../core/limits.js";
import type { Pillar, Point, Room } from "../core/room.js";
import { clamp } from "../picture/marks.js";

/** A pillar's index, or one of the two points. */
export type Item = number | "source" | "target";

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
      if (room[column][item] !== value) result = { ...result, [column]: room[column].with(item, value) };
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
