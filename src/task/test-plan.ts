// What each group of tests holds. A test is named by its position here, so add new ones only at the end.

import type { Room } from "../core/room.js";
import { generate, type ShapeName } from "./generate.js";
import * as corners from "./shapes/corner-cases.js";
import { TRAPS } from "./shapes/traps.js";
import { type Bounds, belongsTo, SMALL, type Subtask } from "./subtasks.js";

/** A room that is made when it is needed. */
export interface Recipe {
  pillars: number;
  make(): Room;
}

function when<T>(holds: boolean, ...items: T[]): T[] {
  return holds ? items : [];
}

/** The rooms that fit the subtask once their costs are cut down to its bound. */
export function fitted(rooms: Room[], subtask: Subtask): Room[] {
  return rooms
    .map((room) => ({ ...room, cost: room.cost.map((cost) => Math.min(cost, subtask.bounds.cost)) }))
    .filter((room) => belongsTo(room, subtask));
}

export function cornerCases(bounds: Bounds): Room[] {
  return [
    ...corners.loners(bounds),
    ...corners.coincidences(bounds),
    ...corners.finishes(),
    ...corners.nearMisses(bounds),
    ...corners.gaps(bounds),
    ...when(bounds.radius > 0, ...corners.grazes(), ...corners.shadows()),
    ...when(bounds.cost > 0, ...corners.choices()),
    ...corners.edges(bounds),
    ...corners.longBands(),
    ...corners.lookalikes(bounds),
  ];
}

export function recipeOf(room: Room): Recipe {
  return { pillars: room.count, make: () => room };
}

export function planFor(subtask: Subtask): Recipe[] {
  const { id, bounds, onlyRoom } = subtask;
  if (onlyRoom) return [recipeOf(onlyRoom)];
  const [hasRadii, hasCosts, isLarge] = [bounds.radius > 0, bounds.cost > 0, bounds.pillars > SMALL];
  const given = (rooms: Room[]): Recipe[] => fitted(rooms, subtask).map(recipeOf);
  const sized = (pillars: number, shapes: ShapeName[], narrower: Partial<Bounds> = {}): Recipe[] =>
    shapes.map((shape) => ({ pillars, make: () => generate(shape, pillars, id, { ...bounds, ...narrower }) }));
  const full = (...shapes: ShapeName[]): Recipe[] => sized(bounds.pillars, shapes);
  // Coordinates within ±1000 leave no room for 2N bands.
  const spreadOut = Math.min(bounds.pillars, 2 * bounds.coordinate - 1);
  return [
    ...given([...Object.values(TRAPS), ...corners.farEnds()]),
    ...sized(12, ["extreme"]),
    ...sized(60, ["crowded"]),
    ...sized(500, ["isolated"]),
    ...when(!hasCosts, ...sized(40, ["gap", "broken-chain"])),
    ...full("scattered", "chain", "tangent", "gap", "isolated"),
    ...when(hasRadii, ...full("nested")),
    ...(hasCosts ? full("parallel", "web", "hub", "discount") : full("broken-chain")),

    ...given(cornerCases(bounds)),
    ...sized(50, ["maze", "broken-maze"], { coordinate: 1000 }),
    ...sized(1000, ["maze", "broken-maze", "point", "diamonds"]),
    // Whether a damaged heap goes wrong on one braid is partly luck.
    ...when(hasCosts, ...sized(900, ["braid"]), ...sized(1000, ["braid"])),
    // Enough bands for two coordinates to collide in a hash table of any size.
    ...when(isLarge && bounds.coordinate > 1000, ...sized(10_000, ["broken-maze"])),
    ...full("longest", "backwards", hasRadii ? "umbrella" : "cross"),
    ...sized(spreadOut, ["sorted", "organ-pipe"]),
    ...when(hasRadii, ...full("heaps")),
    ...when(hasCosts, ...full("near-ties")),
    ...when(hasCosts && isLarge, ...full("fountain")),
  ];
}
