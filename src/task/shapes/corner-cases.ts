// Small rooms that test the positions of the source and the target. A room has one of each, so each case needs a room.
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

/** The source or the target misses the bands by one: between them, below them or above them. */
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

/**
 * Opposite edges of the plane, lit and dark. An array that is one cell short confuses the last row and the first
 * column.
 */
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
    // Both of the target's bands are lit, and the one that is offered light first costs more.
    roomOf([0, 0, 6, 4], [6, 0, 0, 9], [2, 0, 0, 3], [2, 4, 0, 4]),
    roomOf([0, 0, 6, 4], [1, 0, 0, 1], [1, 4, 0, 9], [3, 0, 0, 2], [3, 2, 0, 0], [6, 2, 0, 3], [6, 4, 0, 1]),
    // A free upgrade stands between expensive ones, so a cost of 0 must not mean "not reached".
    roomOf([0, 0, 9, 5], [2, 1, 1, 7], [3, 0, 1, 0], [4, -1, 1, 8], [3, 5, 0, 3]),
    // An expensive pillar passes the light on twice, once in each direction, and is never upgraded.
    roomOf([5, 0, 12, 14], [10, 2, 2, 99], [0, 4, 0, 1], [0, 9, 0, 2], [8, 9, 0, 3]),
    // An expensive pillar is lit in both directions at once.
    roomOf([0, 0, -1, 7], [3, 0, 0, 0], [1, 0, 2, 5]),
    // Three columns cost the same, and only the middle one leads on.
    roomOf([0, 0, 9, 6], [2, 0, 0, 4], [4, 0, 0, 4], [4, 6, 0, 1], [6, 0, 0, 4]),
    // Three cheap upgrades cost more than one expensive one.
    roomOf(
      [0, 0, 9, 9],
      [1, 0, 0, 2],
      [1, 3, 0, 2],
      [6, 3, 0, 2],
      [3, 0, 0, 5],
      [3, 7, 0, 0],
      [6, 7, 0, 0],
      [6, 9, 0, 1],
    ),
  ];
}

/** The only pillar, at the highest cost. */
export function loners({ radius, cost }: Bounds): Room[] {
  const r = Math.min(radius, 2);
  const lone = (...ends: number[]): Room => roomOf(ends, [2, 3, r, cost]);
  return [
    // It turns the light, passes it on, or is lit in vain.
    lone(7, 3 + r, 2 - r, -6),
    lone(7, 3 + r, -5, 3 - r),
    lone(7, 3 - r, -5, -6),
    // There are N + 2 rows and N + 2 columns, so the numbers of one kind cannot start at N or N + 1.
    lone(7, 9, -5, -6),
    lone(-5, -6, 7, 9),
  ];
}

/** Only one of the target's two bands is lit: the first or the last of its axis, by the first or the last pillar. */
export function finishes(): Room[] {
  return [
    roomOf([0, 5, 8, -3], [1, -3, 0, 2], [1, 5, 0, 4], [8, 9, 0, 1]),
    roomOf([0, -5, -8, 3], [-8, -9, 0, 1], [-1, -5, 0, 4], [-1, 3, 0, 2]),
    roomOf([0, 5, 1, -3], [1, 5, 0, 4], [8, -3, 0, 1]),
    roomOf([0, 5, 8, 9], [8, -3, 0, 1], [1, 5, 0, 4], [1, -3, 0, 2]),
  ];
}

/** Two pillars miss each other by one: in a row, and in a column. */
export function gaps({ radius }: Bounds): Room[] {
  const r = Math.min(radius, 1);
  return [roomOf([0, -r, 9, 9], [2, 0, r, 1], [9, r + 1, 0, 1]), roomOf([9, 0, 9, 7], [0, 0, r, 1], [r + 1, 7, 0, 1])];
}

/** Only a wide pillar joins narrow ones, which lie on one side of its centre or on that very point. */
export function shadows(): Room[] {
  const inRow = (side: number, ...ends: number[]): Room =>
    roomOf(ends, [12, 5 * side, 0, 2], [0, 0, 6, 9], [9, 3 * side, 0, 1]);
  const inColumn = (side: number): Room =>
    roomOf([0, 12, -2 * side, 15], [5 * side, 12, 0, 2], [0, 0, 6, 9], [3 * side, 9, 0, 1]);
  return [
    ...[1, -1].flatMap((side) => [inRow(side, 0, -2 * side, 12, 9), inColumn(side)]),
    inRow(1, 0, -2, 15, 4),
    roomOf([0, 7, 1, -5], [4, 4, 0, 6], [4, 4, 1, 2], [4, 4, 3, 9], [4, 4, 0, 7]),
  ];
}

/** Lit rooms with a band, or a gap between low or high ends, that is longer than 2^31. */
export function longBands(): Room[] {
  const M = MAX_VALUE;
  return [
    roomOf([M, M, M, M - 1], [-M, -M, M, 1], [-M, 0, M, 2]),
    roomOf([M, 0, M, M], [-M, -M, M, 1], [0, -M, M, 2]),
    ...[M, -M].map((E) => roomOf([0, E / 2, E, -E / 2], [E, E, M, 1], [-E, -E, 0, 2])),
  ];
}

/** Dark rooms in which a float, a remainder or a round offset would make two coordinates equal. */
export function lookalikes({ coordinate: M, radius }: Bounds): Room[] {
  const r = Math.min(radius, M);
  const rounds = [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 2 ** 29, 1e9].filter((round) => round <= M);
  return [
    roomOf([0, M - r - 1, M, -M], [M, M, r, 1]),
    roomOf([0, M, M - r - 1, M - r - 1], [M, M, r, 1]),
    roomOf([0, M, 0, 0], ...rounds.flatMap((round) => [round, -round].map((y) => [7, y, 0, 1]))),
  ];
}
