// Changes to a whole room, to see which of its traits a failure needs.
import { MAX_VALUE } from "../../core/limits.js";
import type { Pillar, Point, RoomDescription } from "../../core/room.js";

export type Change = (room: RoomDescription) => RoomDescription;

export function withEach(room: RoomDescription, change: Partial<Pillar>): RoomDescription {
  return { ...room, pillars: room.pillars.map((pillar) => ({ ...pillar, ...change })) };
}

function moved(room: RoomDescription, place: (value: number) => number, stretch: number): RoomDescription {
  const point = ({ x, y }: Point): Point => ({ x: place(x), y: place(y) });
  const pillars = room.pillars.map((pillar) => ({ ...pillar, ...point(pillar), radius: pillar.radius * stretch }));
  return { source: point(room.source), target: point(room.target), pillars };
}

function extentOf({ source, target, pillars }: RoomDescription): { low: number; high: number } {
  const values = [source, target, ...pillars].flatMap(({ x, y }) => [x, y]);
  return { low: Math.min(...values), high: Math.max(...values) };
}

export const belowZero: Change = (room) => moved(room, (value) => value - 500, 1);
export const aroundZero: Change = (room) => moved(room, (value) => value - room.target.y, 1);

/** From −bound to bound, or from 0 if `isSigned` is not set. */
export function stretchedTo(bound: number, isSigned: boolean): Change {
  return (room) => {
    const { low, high } = extentOf(room);
    const widest = Math.max(1, ...room.pillars.map(({ radius }) => radius));
    const stretch = Math.floor(
      Math.min((isSigned ? 2 * bound : bound) / (isSigned ? high - low + 1 : high), MAX_VALUE / widest),
    );
    return moved(room, (value) => (isSigned ? (value - low) * stretch - bound : value * stretch), stretch);
  };
}

export function costsTimes(room: RoomDescription, factor: number): RoomDescription {
  return { ...room, pillars: room.pillars.map((pillar) => ({ ...pillar, cost: Math.ceil(pillar.cost * factor) })) };
}
