import { createRoom, type Room } from "./room.js";

/** A room from its numbers in the order of the input, without N: [Xs, Ys, Xf, Yf], then [X, Y, R, C] each. */
export function roomOf([sourceX, sourceY, targetX, targetY]: number[], ...pillars: number[][]): Room {
  return createRoom({
    source: { x: sourceX, y: sourceY },
    target: { x: targetX, y: targetY },
    pillars: pillars.map(([x, y, radius, cost]) => ({ x, y, radius, cost })),
  });
}

/** The statement's three examples and two open tests. */
// biome-ignore format: one room to a line
export const STATEMENT_ROOMS = {
  fil0a: roomOf([0, 0, 2, 7], [5, 1, 3, 100], [10, 2, 0, 3], [11, 6, 1, 2]),
  fil0b: roomOf([1, 1, 10, 5], [3, 1, 1, 4], [4, 3, 2, 1]),
  fil0c: roomOf([1, 1, 2, 2], [3, 3, 0, 0]),
  fil1: roomOf([1, 1, 4, 4], [2, 1, 0, 0], [2, 2, 0, 0], [3, 2, 0, 0], [3, 3, 0, 0], [4, 3, 0, 0]),
  fil2: roomOf([0, 15, 10, 1], [2, 4, 1, 7], [5, 3, 1, 13], [8, 2, 1, 9], [2, 9, 1, 2], [5, 8, 1, 3], [8, 7, 1, 3],
    [2, 14, 1, 13], [5, 13, 1, 7], [8, 12, 1, 11]),
};
