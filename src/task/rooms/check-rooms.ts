// The rooms of the basic checks. All their numbers are below 40, and their pillars are listed as the light meets them.
import { roomOf } from "../../core/examples.js";
import { describeRoom, type RoomDescription } from "../../core/room.js";
import { times } from "../shapes/canvas.js";

export function room(ends: number[], ...pillars: number[][]): RoomDescription {
  return describeRoom(roomOf(ends, ...pillars));
}

/** Light turns at every pillar, and goes only right and up. */
export function staircase(costs: number[]): RoomDescription {
  const at = (line: number): number => 2 + 5 * line;
  const count = costs.length;
  const pillars = times(count, (index) => [at(1 + (index >> 1)), at((index + 1) >> 1), 1, costs[index]]);
  return room([at(0), at(0), at(1 + (count >> 1)), at((count + 1) >> 1)], ...pillars);
}

/** Rooms decided by one gap, between a beam and the next pillar or the target. A negative gap is an overlap. */
export type Meeting = (gap: number) => RoomDescription[];

const SIDES = [1, -1];
const RADII = [
  [1, 2, 4],
  [-1, 4, 2],
  [-1, 2, 4],
  [1, 4, 2],
];

export const sourceToPillar: Meeting = (gap) =>
  SIDES.map((side) => room([2, 10 - side * (3 + gap), 10, 20], [10, 10, 3, 5]));

export const rowToTarget: Meeting = (gap) =>
  SIDES.map((side) => room([2, 10, 18, 10 + side * (3 + gap)], [10, 10, 3, 5]));

export const columnToTarget: Meeting = (gap) =>
  SIDES.map((side) => room([2, 10, 12 + side * (3 + gap), 20], [12, 10, 3, 5]));

export const rowToPillar: Meeting = (gap) =>
  RADII.map(([side, first, second]) => {
    const y = 15 + side * (first + second + gap);
    return room([1, 15, 27, y], [8, 15, first, 5], [18, y, second, 8]);
  });

export const columnToPillar: Meeting = (gap) =>
  RADII.map(([side, first, second]) => {
    const x = 17 + side * (first + second + gap);
    return room([1, 6, x, 27], [17, 6, first, 5], [x, 18, second, 8]);
  });

// biome-ignore format: one room to a line
export const ROOMS = {
  sourceBeam: [
    room([2, 3, 14, 3], [8, 9, 1, 4]),
    room([2, 3, 14, 3], [8, 3, 1, 4]),
  ],
  darkTarget: [
    room([2, 3, 14, 16], [8, 9, 1, 4]),
    room([2, 3, 14, 16], [8, 3, 1, 4]),
    room([2, 3, 2, 16], [8, 9, 1, 4]),
  ],
  oneTurn: [staircase([5]), room([2, 3, 9, 14], [9, 3, 2, 7])],
  darkPillars: [
    room([2, 3, 14, 16], [14, 9, 1, 4]),
    room([2, 3, 20, 16], [8, 3, 1, 4], [14, 16, 1, 6]),
    room([2, 3, 14, 16], [8, 3, 1, 4], [14, 9, 1, 6]),
    room([2, 3, 14, 9], [2, 9, 1, 4]),
  ],
  twoTurns: [staircase([5, 7]), staircase([9, 2])],
  manyTurns: [staircase([4, 9, 2]), staircase([8, 1, 4, 16]), staircase([3, 1, 4, 1, 5, 9, 2])],
  longRows: [room([1, 3, 30, 12], [6, 3, 2, 5], [12, 6, 2, 8], [18, 9, 2, 3], [24, 12, 2, 6])],
  longColumns: [room([1, 3, 15, 27], [6, 3, 2, 5], [9, 9, 2, 8], [12, 15, 2, 3], [15, 21, 2, 6])],
  overlapping: [
    room([1, 5, 20, 12], [8, 5, 3, 5], [11, 9, 3, 8]),
    room([1, 5, 14, 20], [8, 5, 3, 5], [12, 9, 3, 8]),
    room([1, 4, 20, 15], [7, 4, 3, 5], [9, 9, 3, 8], [11, 14, 3, 2]),
  ],
  oneBeam: [
    room([2, 3, 18, 10], [6, 3, 1, 2], [12, 3, 1, 4], [18, 3, 1, 9]),
    room([1, 12, 32, 7], [8, 12, 3, 4], [16, 17, 3, 1], [24, 7, 3, 2]),
    room([2, 3, 14, 18], [7, 3, 1, 2], [7, 8, 1, 4], [7, 13, 1, 1], [7, 18, 1, 9]),
  ],
  goingBack: [
    room([14, 3, 2, 3], [8, 9, 1, 4]),
    room([14, 12, 6, 3], [6, 12, 1, 4]),
    room([20, 18, 2, 3], [14, 18, 1, 4], [14, 11, 1, 2], [8, 11, 1, 9], [8, 3, 1, 6]),
    room([2, 9, 7, 2], [19, 9, 1, 4], [19, 21, 1, 2], [13, 21, 1, 9], [13, 15, 1, 6], [7, 15, 1, 1]),
  ],
  deadEnds: [
    room([2, 3, 24, 15], [7, 3, 1, 1], [7, 9, 1, 2], [13, 3, 1, 8], [13, 15, 1, 16], [19, 3, 1, 4]),
    room([2, 3, 19, 27], [7, 3, 1, 8], [7, 9, 1, 1], [13, 9, 1, 2], [7, 15, 1, 16], [19, 15, 1, 32], [7, 21, 1, 4]),
  ],
  loops: [
    room([2, 3, 20, 16], [7, 3, 1, 1], [7, 9, 1, 2], [13, 9, 1, 4], [13, 3, 1, 8]),
    room([2, 3, 20, 16], [7, 3, 1, 1], [7, 9, 1, 2], [13, 9, 1, 4], [13, 3, 1, 8], [13, 16, 1, 16]),
  ],
  betweenBeams: [
    room([2, 3, 13, 16], [7, 3, 1, 4], [19, 3, 1, 6]),
    room([2, 3, 16, 9], [7, 3, 1, 4], [7, 15, 1, 6]),
  ],
  nested: [
    room([1, 4, 32, 17], [9, 9, 7, 5], [20, 7, 1, 8], [26, 16, 2, 3]),
    room([1, 9, 19, 32], [11, 9, 7, 5], [9, 20, 1, 8], [18, 26, 2, 3]),
    room([1, 18, 32, 2], [9, 11, 7, 5], [20, 13, 1, 8], [26, 4, 2, 3]),
  ],
  points: [
    room([2, 3, 14, 9], [7, 3, 0, 5], [7, 9, 0, 2]),
    room([2, 4, 20, 15], [7, 3, 2, 5], [8, 9, 0, 2], [14, 10, 2, 8], [13, 15, 0, 1]),
  ],
  rivals: [
    room([1, 4, 7, 14], [6, 3, 2, 3], [8, 5, 2, 8]),
    room([1, 4, 7, 14], [6, 3, 2, 8], [8, 5, 2, 3]),
    room([1, 4, 7, 14], [7, 4, 1, 8], [7, 4, 1, 3], [7, 4, 1, 5]),
    room([1, 4, 14, 10], [7, 4, 1, 2], [7, 10, 1, 4], [7, 10, 1, 9]),
  ],
  twoRoutes: [
    room([2, 3, 20, 9], [7, 3, 1, 1], [7, 9, 1, 9], [13, 3, 1, 4], [13, 9, 1, 2]),
    room([2, 3, 20, 9], [7, 3, 1, 4], [7, 9, 1, 2], [13, 3, 1, 1], [13, 9, 1, 9]),
    room([2, 3, 14, 9], [7, 3, 1, 1], [7, 9, 1, 2], [14, 3, 1, 8]),
    room([2, 3, 14, 9], [7, 3, 1, 1], [7, 9, 1, 8], [14, 3, 1, 4]),
  ],
  detours: [
    room([2, 3, 13, 16], [13, 3, 1, 20], [7, 3, 1, 1], [7, 9, 1, 2], [13, 9, 1, 4]),
    room([2, 3, 20, 16], [7, 3, 1, 1], [7, 9, 1, 2], [13, 9, 1, 4], [13, 3, 1, 20], [13, 16, 1, 8]),
  ],
  sameNumbers: [
    room([14, 4, 4, 14], [9, 4, 1, 1], [9, 9, 1, 2], [4, 9, 1, 4]),
    room([2, 5, 15, 12], [5, 12, 1, 4]),
    room([2, 5, 15, 20], [9, 5, 1, 4], [15, 9, 1, 2]),
    room([2, 5, 5, 12], [12, 5, 1, 4]),
    room([9, 3, 20, 9], [14, 9, 1, 4]),
  ],
};
