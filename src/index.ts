// The library. Everything exported here is a promise to its users, so it stays small.
import { checkRoom, type Room } from "./core/room.js";
import { findPlan, type Plan } from "./core/solve.js";

export { RoomError, type RoomErrorCode } from "./core/errors.js";
export { createRoom, type Pillar, type Point, type Room, type RoomDescription } from "./core/room.js";
export type { Plan } from "./core/solve.js";
export { parseRoom } from "./input/parse.js";

/** The cheapest upgrades that light the target, or null if none do. O(N log N). */
export function solve(room: Room): Plan | null {
  checkRoom(room);
  return findPlan(room);
}
