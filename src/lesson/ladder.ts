// The rungs, in the order of the scoring table. Each has its prose in prose/ and its solutions in programs/lesson/.

import { roomOf, STATEMENT_ROOMS } from "../core/examples.js";
import { HORIZONTAL, spreadLight, VERTICAL } from "../core/light.js";
import type { Room } from "../core/room.js";
import { findPlan } from "../core/solve.js";
import { findBands } from "../core/solver/bands.js";
import type { Scope } from "../task/rooms/scope.js";
import { times } from "../task/shapes/canvas.js";
import { SUBTASKS } from "../task/subtasks.js";

export interface Question {
  room: Room;
  /** Set for a room of the statement. */
  name?: string;
  /** Works out the pillars to mark, so that no page holds them. Without it, the task is the cheapest plan. */
  marks?: (room: Room) => number[];
  /** The pillars that the picture shows as upgraded. */
  upgraded?: number[];
  /** The picture shows bands instead of light. */
  showsBands?: true;
  /** The picture shows only the beams of the upgraded pillars, not those that they light in turn. */
  showsOwnBeams?: true;
}

export interface Rung {
  /** What its solution earns in all. */
  points: number;
  subtasks: number[];
  /** The points of the rungs whose ideas it gives away. */
  buildsOn: number[];
  questions: Question[];
}

const M = 1_000_000;

// biome-ignore format: one room to a line or two
export const RUNG_ROOMS = {
  touches: roomOf([0, 5, 15, 3], [6, 5, 1, 0], [11, 8, 2, 0], [2, 2, 1, 0], [8, 0, 1, 0], [13, 2, 1, 0], [6, 11, 0, 0],
    [2, 9, 1, 0]),
  lines: roomOf([0, 2, 9, 3], [3, 2, 0, 0], [5, 5, 0, 0], [7, 6, 0, 0], [1, 4, 0, 0], [9, 8, 0, 0], [3, 6, 0, 0],
    [5, 8, 0, 0], [7, 4, 0, 0], [0, 5, 0, 0]),
  turns: roomOf([0, 0, 12, 9], [3, 1, 1, 1], [3, 9, 1, 9], [12, 0, 0, 8], [5, 5, 1, 2], [11, 5, 1, 3]),
  farApart: roomOf([0, M, 10 * M, 7 * M], [2 * M, M, 0, 0], [2 * M, 5 * M, 0, 0], [8 * M, 5 * M, 0, 0], [8 * M, M, 0, 0],
    [5 * M, 3 * M, 0, 0], [5 * M, 5 * M, 0, 0], [8 * M, 7 * M, 0, 0], [2 * M, 3 * M, 0, 0]),
  band: roomOf([0, 6, 16, 1], [3, 6, 1, 0], [8, 10, 3, 0], [14, 9, 1, 0], [2, 14, 1, 0], [13, 4, 1, 0], [7, 1, 1, 0]),
  towns: roomOf([0, 1, 13, 11], [3, 1, 1, 6], [5, 3, 1, 2], [9, 1, 1, 9], [3, 7, 1, 3], [9, 7, 1, 1], [9, 11, 1, 4],
    [5, 11, 1, 12]),
};

function numbersWhere({ count }: Room, holds: (index: number) => boolean): number[] {
  return times(count, (index) => index + 1).filter((number) => holds(number - 1));
}

function hitByFirst(room: Room): number[] {
  const isNear = (axis: Int32Array, index: number): boolean =>
    Math.abs(axis[index] - axis[0]) <= room.radius[index] + room.radius[0];
  return numbersWhere(room, (index) => index > 0 && (isNear(room.x, index) || isNear(room.y, index)));
}

function neverLit(room: Room): number[] {
  const { states } = spreadLight(
    room,
    findBands(room),
    numbersWhere(room, () => true),
  );
  return numbersWhere(room, (index) => !(states[index] & (HORIZONTAL | VERTICAL)));
}

function onKnownLines(room: Room): number[] {
  return numbersWhere(room, (index) => [room.x, room.y].every((axis) => axis.indexOf(axis[index]) < index));
}

function litForFree(room: Room): number[] {
  const { rowOf, sourceRow } = findBands(room);
  return numbersWhere(room, (index) => rowOf[index] === sourceRow);
}

function inCheapestPlan(room: Room): number[] {
  return findPlan(room)?.upgrades ?? [];
}

const { touches, lines, turns, farApart, band, towns } = RUNG_ROOMS;
const openTests = (["fil1", "fil2"] as const).map((name) => ({ name, room: STATEMENT_ROOMS[name] }));

// biome-ignore format: one rung to a line
export const RUNGS: readonly Rung[] = [
  { points: 11, subtasks: [1, 2], buildsOn: [], questions: openTests },
  { points: 16, subtasks: [3], buildsOn: [], questions: [{ room: touches, marks: hitByFirst, upgraded: [1], showsOwnBeams: true }] },
  { points: 17, subtasks: [4], buildsOn: [16], questions: [{ room: lines, marks: neverLit, upgraded: [1, 2, 3, 4, 5, 6, 7, 8, 9] }] },
  { points: 37, subtasks: [5], buildsOn: [16], questions: [{ room: turns }] },
  { points: 39, subtasks: [6], buildsOn: [17], questions: [{ room: farApart, marks: onKnownLines, upgraded: [1, 2, 3, 4, 5, 6, 7, 8] }] },
  { points: 73, subtasks: [7], buildsOn: [39], questions: [{ room: band, marks: litForFree }] },
  { points: 100, subtasks: [8], buildsOn: [37, 73], questions: [{ room: towns, marks: inCheapestPlan, showsBands: true }] },
];

/** Which of a pillar's numbers the rung's solution has to use. */
export function scopeOfRung({ subtasks: [id] }: Rung): Scope {
  const { radius, cost } = SUBTASKS[id - 1].bounds;
  return cost > 0 ? "all" : radius > 0 ? "radii" : "neither";
}
