// The library. Every export must stay compatible between releases, so there are few.
import { type Attempt, tryUpgrades } from "./core/attempt.js";
import { checkRoom, type Room } from "./core/room.js";
import type { Plan } from "./core/solve.js";
import { type Story, tellStory } from "./core/story.js";
import { checkAndSolve } from "./fast/library.js";

export type { Attempt } from "./core/attempt.js";
export { RoomError, type RoomErrorCode } from "./core/errors.js";
export { createRoom, type Pillar, type Point, type Room, type RoomDescription } from "./core/room.js";
export type { Plan } from "./core/solve.js";
export type { Step, Story } from "./core/story.js";
export { parseRoom } from "./fast/library.js";

/** The cheapest upgrades that light the target, or null if none do. O(N log N). */
export function solve(room: Room): Plan | null {
  return checkAndSolve(room);
}

/** The same plan, beam by beam. O(N log N). */
export function explain(room: Room): Story {
  checkRoom(room);
  return tellStory(room);
}

/** Tries a choice of pillars, numbered from 1. Throws if one of them does not exist. O(N log N). */
export function check(room: Room, upgrades: readonly number[]): Attempt {
  checkRoom(room);
  return tryUpgrades(room, upgrades);
}
