// A story draws only the beams that it needs, but those light whatever they cross.
import { CROSSED, HORIZONTAL, type Light, VERTICAL } from "../core/light.js";
import type { Room } from "../core/room.js";
import { type Bands, NONE } from "../core/solver/bands.js";
import { axisAcross, DIRECTIONS, type Direction } from "../core/spans.js";

/** How many of the sorted values are at most `limit`. */
function countUpTo(sorted: Int32Array, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Takes the beams that are drawn, besides the source's, and adds what they cross. O(N log N). */
export function withCrossed(room: Room, bands: Bands, beams: Uint8Array): Light {
  const states = beams.slice();
  const isTargetLit = DIRECTIONS.map((direction) => markCrossed(room, bands, states, direction)).includes(true);
  return { states, isTargetLit };
}

/** Returns whether the target is crossed. A beam crosses nothing outside its band, which spares most of the work. */
function markCrossed(room: Room, bands: Bands, states: Uint8Array, direction: Direction): boolean {
  const [centre, goal, { radius, count }] = [room[axisAcross(direction)], room.target[axisAcross(direction)], room];
  const [bit, bandOf] = direction === "horizontal" ? [HORIZONTAL, bands.rowOf] : [VERTICAL, bands.columnOf];
  const [hasBeam, hasDark] = [new Uint8Array(bands.count), new Uint8Array(bands.count)];
  if (direction === "horizontal" && bands.sourceRow !== NONE) hasBeam[bands.sourceRow] = 1;
  let isTargetCrossed = direction === "horizontal" && goal === room.source.y;
  for (let i = 0; i < count; i++) {
    if (states[i] === 0) hasDark[bandOf[i]] = 1;
    if (!(states[i] & bit)) continue;
    hasBeam[bandOf[i]] = 1;
    isTargetCrossed ||= Math.abs(centre[i] - goal) <= radius[i];
  }

  const ends = (side: number): Int32Array => {
    const found = direction === "horizontal" ? [room.source.y] : [];
    for (let i = 0; i < count; i++) if (states[i] & bit && hasDark[bandOf[i]]) found.push(centre[i] + side * radius[i]);
    return new Int32Array(found).sort();
  };
  const [lows, highs] = [ends(-1), ends(1)];
  for (let i = 0; i < count; i++) {
    if (states[i] !== 0 || !hasBeam[bandOf[i]]) continue;
    // Of the beams that begin by the pillar's end, some have not ended before its start.
    if (countUpTo(lows, centre[i] + radius[i]) > countUpTo(highs, centre[i] - radius[i] - 1)) states[i] = CROSSED;
  }
  return isTargetCrossed;
}
