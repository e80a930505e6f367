// Rooms of a few pillars about where the source and the target lie. A room has one of each, so each case needs its own.
import { roomOf } from "../../core/examples.js";
import { MAX_VALUE } from "../../core/limits.js";
import type { Room } from "../../core/room.js";
import type { Bounds } from "../subtasks.js";

/** Interval ends that lie 3·10^9 and 4·10^9 apart. */
export function farEnds(): Room[] {
  const M = MAX_VALUE;
  return [
    roomOf([0, M, -5, -5], [M, M, 0, 1], [-M, -M, M, 1], [M, M - 1, 0, 1]),
    roomOf([0, -M, M, M], [-M, -M, M, M], [M, M, M, M]),
    roomOf([0, -M, M, M], [-M, -M, M, M], [0, 1, 0, M - 1], [M, 1, 0, M - 2]),
  ];
}

/** The source or the target misses, by one, bands that would all do: between them, below them or above them. */
export function nearMisses({ radius }: Bounds): Room[] {
  const r = Math.min(radius, 1);
  const [low, high, outside] = [-r - 1, r + 1, 2 * r + 2];
  const square = (...ends: number[]): Room =>
    roomOf(ends, [low, low, r, 1], [high, low, r, 2], [high, high, r, 3], [low, high, r, 4]);
  return [0, -outside, outside].flatMap((at) => [square(low, low, at, at), square(high, at, low, high)]);
}

/** The source and the target each lie on the very edge of a pillar. */
export function grazes(): Room[] {
  const corner = (...ends: number[]): Room => roomOf(ends, [-4, 2, 1, 5], [-4, -5, 2, 3]);
  return [corner(9, 1, -6, 9), corner(-9, 3, -2, -9), corner(9, 3, 9, -7), corner(-9, 1, -9, -3)];
}

/** Opposite edges of the plane, lit and dark. A table that is one cell short takes the last row for the first column. */
export function edges({ coordinate: M, radius }: Bounds): Room[] {
  const [wide, widest] = [Math.min(radius, M - 1), Math.min(radius, M)];
  return [M, -M].flatMap((E) => [
    roomOf([0, -E, -E, 0], [E, -E, wide, 1], [E, E, wide, 2], [-E, E, wide, 3]),
    roomOf([0, E, -E, -E], [E, E, widest, 1], [-E, -E, wide, 1]),
  ]);
}

export function coincidences({ radius }: Bounds): Room[] {
  const r = Math.min(radius, 2);
  return [
    // The source is the target, and no pillar is near.
    roomOf([3, 3, 3, 3], [9, -6, r, 1]),
    // The target is on the source's line and behind it: alone there, and inside a pillar.
    roomOf([5, -2, -4, -2], [1, 6, r, 3]),
    roomOf([5, -2, -4, -2], [-4, -2, r, 7], [1, -2, 0, 3]),
    // The source is inside the only pillar, and Xs = Xf.
    roomOf([2 + (r >> 1), 2, 2 + (r >> 1), -7], [2, 2 + (r >> 1), r, 5]),
    // Each row has a column of the same number, and the target is inside a dark pillar.
    roomOf([8, 1, 1, 8], [8, 1, r, 1], [1, 8, r, 1]),
    // The path runs along 0 and −1, which programs use for "none".
    roomOf([5, 0, -1, 7], [0, 0, 0, 0], [0, -1, 0, 2], [-1, -1, 0, 0]),
  ];
}

export function choices(): Room[] {
  return [
    // Both of the target's bands are lit, and the one that is offered light first is the dearer.
    roomOf([0, 0, 6, 4], [6, 0, 0, 9], [2, 0, 0, 3], [2, 4, 0, 4]),
    roomOf([0, 0, 6, 4], [1, 0, 0, 1], [1, 4, 0, 9], [3, 0, 0, 2], [3, 2, 0, 0], [6, 2, 0, 3], [6, 4, 0, 1]),
    // A free upgrade stands between dear ones, so a cost of 0 must not mean "not reached".
    roomOf([0, 0, 9, 5], [2, 1, 1, 7], [3, 0, 1, 0], [4, -1, 1, 8], [3, 5, 0, 3]),
    // A dear pillar passes the light on twice, once in each direction, and is never upgraded.
    roomOf([5, 0, 12, 14], [10, 2, 2, 99], [0, 4, 0, 1], [0, 9, 0, 2], [8, 9, 0, 3]),
  ];
}
