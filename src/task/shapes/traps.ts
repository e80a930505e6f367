import { roomOf } from "../../core/examples.js";

/** A room for each of the commonest mistakes. The released tests start with these, in this order. */
export const TRAPS = {
  touching: roomOf([0, 0, 11, 10], [3, 1, 1, 4], [7, 4, 2, 9], [12, 7, 1, 2]),
  neighbours: roomOf([0, 0, 8, 6], [3, 0, 0, 1], [3, 3, 0, 1], [6, 4, 0, 1], [6, 6, 0, 1]),
  nested: roomOf([0, 0, 17, 12], [6, 4, 4, 9], [13, 3, 1, 5], [17, 7, 1, 3]),
  sourceLine: roomOf([1, 1, 8, 1], [4, 4, 0, 2]),
  sourceVertical: roomOf([1, 1, 1, 6], [1, 4, 0, 2], [5, 1, 0, 3]),
  targetDirection: roomOf([0, 0, 7, 6], [3, 0, 0, 2], [3, 3, 0, 1], [7, 3, 0, 4]),
  notCheapest: roomOf([0, 0, 11, 6], [2, 0, 0, 1], [2, 6, 0, 9], [2, 3, 0, 1], [7, 3, 0, 2], [7, 6, 0, 1]),
  parallel: roomOf([0, 0, 8, 9], [4, 1, 1, 7], [6, 3, 1, 2], [8, 5, 1, 5]),
};
