import { STATEMENT_ROOMS } from "../core/examples.js";
import { CONTEST_PILLARS, MAX_VALUE } from "../core/limits.js";
import type { Room } from "../core/room.js";
import { both, type Wording } from "../core/wording.js";
import { formatRoom } from "../input/format.js";

/** Upper bounds on N, on every |coordinate|, on R and on C. */
export interface Bounds {
  pillars: number;
  coordinate: number;
  radius: number;
  cost: number;
}

export const CONTEST_BOUNDS: Bounds = {
  pillars: CONTEST_PILLARS,
  coordinate: MAX_VALUE,
  radius: MAX_VALUE,
  cost: MAX_VALUE,
};

/** The most pillars in subtasks 3 and 5. */
export const SMALL = 1000;

export interface Subtask {
  id: number;
  points: number;
  restriction: Wording;
  bounds: Bounds;
  /** Set where the subtask is one open test. */
  onlyRoom?: Room;
  /** The subtasks whose every room meets this one's restriction. */
  includes: number[];
}

function openTest(id: number, points: number, onlyRoom: Room): Subtask {
  const restriction = both(`the open test fil${id}.in`, `test otwarty fil${id}.in`);
  return { id, points, restriction, bounds: CONTEST_BOUNDS, onlyRoom, includes: [] };
}

function restricted(
  id: number,
  points: number,
  restriction: Wording,
  bounds: Partial<Bounds>,
  includes: number[],
): Subtask {
  return { id, points, restriction, bounds: { ...CONTEST_BOUNDS, ...bounds }, includes };
}

export const SUBTASKS: readonly Subtask[] = [
  openTest(1, 4, STATEMENT_ROOMS.fil1),
  openTest(2, 7, STATEMENT_ROOMS.fil2),
  restricted(3, 12, both("N ≤ 1000, C = 0", "N ≤ 1000, C = 0"), { pillars: SMALL, cost: 0 }, [1]),
  restricted(
    4,
    13,
    both("coordinates ±1000, R = C = 0", "współrzędne ±1000, R = C = 0"),
    { coordinate: 1000, radius: 0, cost: 0 },
    [1],
  ),
  restricted(5, 14, both("N ≤ 1000", "N ≤ 1000"), { pillars: SMALL }, [1, 2, 3]),
  restricted(6, 22, both("R = C = 0", "R = C = 0"), { radius: 0, cost: 0 }, [1, 4]),
  restricted(7, 22, both("C = 0", "C = 0"), { cost: 0 }, [1, 3, 4, 6]),
  restricted(8, 6, both("no restriction", "bez ograniczeń"), {}, [1, 2, 3, 4, 5, 6, 7]),
];

/** The last subtask, to which every valid room belongs. */
export const WHOLE_TASK: Subtask = SUBTASKS[SUBTASKS.length - 1];

export function belongsTo(room: Room, { onlyRoom, bounds }: Subtask): boolean {
  if (onlyRoom) return room.count === onlyRoom.count && formatRoom(room) === formatRoom(onlyRoom);
  const ends = Int32Array.of(room.source.x, room.source.y, room.target.x, room.target.y);
  return (
    room.count >= 1 &&
    room.count <= bounds.pillars &&
    isWithin(room.cost, bounds.cost) &&
    isWithin(room.radius, bounds.radius) &&
    [ends, room.x, room.y].every((coordinates) => isWithin(coordinates, bounds.coordinate))
  );
}

export function subtasksOf(room: Room): number[] {
  return SUBTASKS.filter((subtask) => belongsTo(room, subtask)).map(({ id }) => id);
}

function isWithin(values: Int32Array, bound: number): boolean {
  return values.every((value) => Math.abs(value) <= bound);
}
