import { RoomError } from "../../core/errors.js";
import { createRoom, describeRoom, type Room, type RoomDescription } from "../../core/room.js";
import { belongsTo, type Subtask } from "../subtasks.js";
import { FEWER_PILLARS, SMALLER_NUMBERS } from "./moves.js";

function numbersOf({ source, target, x, y, radius, cost }: Room): number[] {
  return [source.x, source.y, target.x, target.y, ...x, ...y, ...radius, ...cost];
}

function sizeOf(room: Room): { characters: number; magnitude: number } {
  const numbers = numbersOf(room);
  return {
    characters: numbers.reduce((sum, value) => sum + String(value).length, 0),
    magnitude: numbers.reduce((sum, value) => sum + Math.abs(value), 0),
  };
}

/** Fewer pillars first, then shorter numbers, then smaller ones. Every step goes down this order, so shrinking ends. */
export function isSmaller(room: Room, other: Room): boolean {
  if (room.count !== other.count) return room.count < other.count;
  const [size, otherSize] = [sizeOf(room), sizeOf(other)];
  return (size.characters - otherSize.characters || size.magnitude - otherSize.magnitude) < 0;
}

/** Small enough to work through by hand. */
export function isHandSized(room: Room): boolean {
  return room.count <= 4 && numbersOf(room).every((value) => Math.abs(value) < 100);
}

/** Applies every reduction that keeps the room failing and within the subtask, until none does or time is up. */
export async function shrink(
  start: Room,
  subtask: Subtask,
  stillFails: (room: Room) => Promise<boolean>,
  hasTime: (room: Room) => boolean,
): Promise<Room> {
  let room = start;
  for (let before: Room | undefined; room !== before; ) {
    before = room;
    for (const move of [...FEWER_PILLARS, ...SMALLER_NUMBERS]) {
      let attempts = move(describeRoom(room));
      for (let index = 0; index < attempts.length; index++) {
        if (!hasTime(room)) return room;
        const candidate = withinLimits(attempts[index]());
        if (
          !candidate ||
          !isSmaller(candidate, room) ||
          !belongsTo(candidate, subtask) ||
          !(await stillFails(candidate))
        )
          continue;
        room = candidate;
        attempts = move(describeRoom(room));
        // The same place in the new list is the next thing to try.
        index--;
      }
    }
  }
  return room;
}

export function withinLimits(description: RoomDescription): Room | undefined {
  try {
    return createRoom(description);
  } catch (error) {
    if (error instanceof RoomError) return undefined;
    throw error;
  }
}
