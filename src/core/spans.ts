import type { Room } from "./room.js";
import { type Bands, isRow } from "./solver/bands.js";

export const DIRECTIONS = ["horizontal", "vertical"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A closed interval across a beam or a band: of y for a horizontal one, of x for a vertical one. */
export interface Span {
  low: number;
  high: number;
}

/** The axis that lies across a beam of this direction. */
export function axisAcross(direction: Direction): "x" | "y" {
  return direction === "horizontal" ? "y" : "x";
}

export function turned(direction: Direction): Direction {
  return direction === "horizontal" ? "vertical" : "horizontal";
}

export function pillarSpan(room: Room, index: number, direction: Direction): Span {
  const centre = room[axisAcross(direction)][index];
  return { low: centre - room.radius[index], high: centre + room.radius[index] };
}

/** `by` is a pillar's number, or the source, whose beam is a line. */
export function beamSpan(room: Room, by: number | "source", direction: Direction): Span {
  return by === "source" ? { low: room.source.y, high: room.source.y } : pillarSpan(room, by - 1, direction);
}

export function bandDirection(bands: Bands, band: number): Direction {
  return isRow(bands, band) ? "horizontal" : "vertical";
}

export function membersOf(bands: Bands, band: number): Int32Array {
  return bands.members.subarray(bands.firstMember[band], bands.firstMember[band + 1]);
}

/** The ends of every band. O(N). */
export function bandSpans(room: Room, bands: Bands): { low: Int32Array; high: Int32Array; rowCount: number } {
  const low = new Int32Array(bands.count).fill(2 ** 31 - 1);
  const high = new Int32Array(bands.count).fill(-(2 ** 31));
  for (const [centre, bandOf] of [
    [room.y, bands.rowOf],
    [room.x, bands.columnOf],
  ]) {
    for (let i = 0; i < room.count; i++) {
      low[bandOf[i]] = Math.min(low[bandOf[i]], centre[i] - room.radius[i]);
      high[bandOf[i]] = Math.max(high[bandOf[i]], centre[i] + room.radius[i]);
    }
  }
  return { low, high, rowCount: bands.rowCount };
}
