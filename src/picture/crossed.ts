// A story draws only the beams that it needs, but those light whatever they cross.
import { CROSSED, HORIZONTAL, type Light, VERTICAL } from "../core/light.js";
import type { Room } from "../core/room.js";
import { axisAcross, DIRECTIONS } from "../core/spans.js";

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
export function withCrossed(room: Room, beams: Uint8Array): Light {
  const light = { states: beams.slice(), isTargetLit: false };
  for (const direction of DIRECTIONS) {
    const [axis, bit] = [axisAcross(direction), direction === "horizontal" ? HORIZONTAL : VERTICAL];
    const [centre, { radius }] = [room[axis], room];
    const ends = (side: number): Int32Array => {
      const found = direction === "horizontal" ? [room.source.y] : [];
      for (let i = 0; i < room.count; i++) if (beams[i] & bit) found.push(centre[i] + side * radius[i]);
      return new Int32Array(found).sort();
    };
    const [lows, highs] = [ends(-1), ends(1)];
    // Of the beams that begin by `high`, some have not ended before `low`.
    const isCrossed = (low: number, high: number): boolean => countUpTo(lows, high) > countUpTo(highs, low - 1);
    for (let i = 0; i < room.count; i++)
      if (!light.states[i] && isCrossed(centre[i] - radius[i], centre[i] + radius[i])) light.states[i] = CROSSED;
    light.isTargetLit ||= isCrossed(room.target[axis], room.target[axis]);
  }
  return light;
}
