import { STATEMENT_ROOMS } from "../../core/examples.js";
import type { Room } from "../../core/room.js";
import { generate, SHAPE_NAMES } from "../../task/generate.js";
import { Random } from "../../task/random.js";
import { farEnds } from "../../task/shapes/corner-cases.js";
import { TRAPS } from "../../task/shapes/traps.js";
import { belongsTo, type Subtask } from "../../task/subtasks.js";
import { cornerCases, fitted } from "../../task/test-plan.js";

export type Kind = "small" | "extreme" | "large";

export interface Candidate {
  kind: Kind;
  room: Room;
}

/** Rooms with one- and two-digit numbers, without end. */
export function* smallRooms({ bounds }: Subtask, random: Random, maxPillars: number): Generator<Room, never> {
  const tight = { ...bounds, coordinate: 12, cost: Math.min(bounds.cost, 9) };
  for (;;) {
    const shape = random.between(0, 2) > 0 ? "crowded" : random.pick(SHAPE_NAMES);
    yield generate(shape, random.between(1, maxPillars), random.between(0, 2 ** 31), tight);
  }
}

/** The known traps, then rounds of small rooms, extreme values and large rooms, without end. */
export function* candidates(subtask: Subtask, seed: number): Iterable<Candidate> {
  const { bounds, onlyRoom } = subtask;
  if (onlyRoom) return yield { kind: "small", room: onlyRoom };
  const random = new Random(seed);
  const nextSeed = (): number => random.between(0, 2 ** 31);

  const known = [
    ...Object.values(STATEMENT_ROOMS).filter((room) => belongsTo(room, subtask)),
    ...fitted([...Object.values(TRAPS), ...farEnds(), ...cornerCases(bounds)], subtask),
  ];
  const isExtreme = ({ x, y, radius, cost }: Room): boolean =>
    [...x, ...y, ...radius, ...cost].some((value) => Math.abs(value) > 99);
  for (const room of known.filter((each) => !isExtreme(each)).sort((a, b) => a.count - b.count))
    yield { kind: "small", room };

  for (let round = 1; ; round++) {
    const small = smallRooms(subtask, random, round === 1 ? 4 : 8);
    for (let count = 0; count < 60 * round * round; count++) yield { kind: "small", room: small.next().value };
    if (round === 1) for (const room of known.filter(isExtreme)) yield { kind: "extreme", room };
    for (let count = 0; count < 20 * round; count++) {
      yield {
        kind: "extreme",
        room: generate(count % 4 === 0 ? "chain" : "extreme", 1 + (count % 5), nextSeed(), bounds),
      };
    }
    for (const count of [random.between(10, 60), ...new Set([1000, bounds.pillars])]) {
      for (const shape of SHAPE_NAMES) yield { kind: "large", room: generate(shape, count, nextSeed(), bounds) };
    }
  }
}
