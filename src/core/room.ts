import { RoomError } from "./errors.js";
import { fieldCount, isInRange, notAnInteger, outOfRange } from "./fields.js";
import { both, inEach, type Wording } from "./wording.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Pillar extends Point {
  readonly radius: number;
  readonly cost: number;
}

/** A room as plain objects. */
export interface RoomDescription {
  readonly source: Point;
  readonly target: Point;
  readonly pillars: readonly Pillar[];
}

/** A room as the solver takes it. Pillar number k is at index k − 1 of each array. */
export interface Room {
  readonly source: Point;
  readonly target: Point;
  readonly count: number;
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly radius: Int32Array;
  readonly cost: Int32Array;
}

export function blankRoom(count: number, source: Point, target: Point): Room {
  const column = (): Int32Array => new Int32Array(count);
  return {
    // `| 0` turns -0 into 0.
    source: { x: source.x | 0, y: source.y | 0 },
    target: { x: target.x | 0, y: target.y | 0 },
    count,
    x: column(),
    y: column(),
    radius: column(),
    cost: column(),
  };
}

/** Makes a room from plain objects, or throws a RoomError. */
export function createRoom(description: RoomDescription): Room {
  if (!Array.isArray(description?.pillars)) {
    throw notARoom(inEach(() => "{ source, target, pillars: [...] }"));
  }
  const { source, target, pillars } = description;
  checkHeader(pillars.length, source, target);
  const room = blankRoom(pillars.length, source, target);
  for (let index = 0; index < room.count; index++) {
    const pillar: Pillar | undefined = pillars[index];
    const field = fieldCount(index);
    room.x[index] = checked(field, pillar?.x);
    room.y[index] = checked(field + 1, pillar?.y);
    room.radius[index] = checked(field + 2, pillar?.radius);
    room.cost[index] = checked(field + 3, pillar?.cost);
  }
  return room;
}

/** Throws unless `room` is valid: callers of the library can pass anything, and can write to the arrays. O(N). */
export function checkRoom(room: Room): void {
  const columns = [room?.x, room?.y, room?.radius, room?.cost];
  if (!columns.every((column) => ArrayBuffer.isView(column) && column.length === room.count)) {
    throw notARoom(both("the result of parseRoom or createRoom", "wynik parseRoom lub createRoom"));
  }
  checkHeader(room.count, room.source, room.target);
  columns.forEach((column, offset) => {
    for (let index = 0; index < column.length; index++) checked(fieldCount(index) + offset, column[index]);
  });
}

export function describeRoom({ source, target, count, x, y, radius, cost }: Room): RoomDescription {
  const pillars = Array.from({ length: count }, (_, i) => ({ x: x[i], y: y[i], radius: radius[i], cost: cost[i] }));
  return { source, target, pillars };
}

export function notARoom(expected: Wording): RoomError {
  return new RoomError({ code: "not-a-room", cause: both("this value is not a room", "to nie jest pokój"), expected });
}

export function checkHeader(count: number, source: Point | undefined, target: Point | undefined): void {
  for (const [field, value] of [count, source?.x, source?.y, target?.x, target?.y].entries()) checked(field, value);
}

function checked(field: number, value: unknown): number {
  if (typeof value !== "number") throw new RoomError(notAnInteger(field, `a value of type ${typeof value}`));
  if (!Number.isInteger(value)) throw new RoomError(notAnInteger(field, String(value)));
  if (!isInRange(field, value)) throw new RoomError(outOfRange(field, value, String(value)));
  return value;
}

export function isSameRoom(a: Room, b: Room): boolean {
  if (a === b) return true;
  return (
    a.count === b.count &&
    (["source", "target"] as const).every((end) => a[end].x === b[end].x && a[end].y === b[end].y) &&
    (["x", "y", "radius", "cost"] as const).every((name) => a[name].every((value, index) => value === b[name][index]))
  );
}
