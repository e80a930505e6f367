import { roomOf, STATEMENT_ROOMS } from "../core/examples.js";
import { MAX_VALUE as M } from "../core/limits.js";
import type { Room } from "../core/room.js";
import { leastCost } from "../core/solver/cheapest-path.js";
import { formatRoom } from "../input/format.js";
import { generate, type ShapeName } from "./generate.js";
import { TRAP_ROOMS } from "./mistakes/trap-rooms.js";
import { belongsTo, SUBTASKS, type Subtask, subtasksOf } from "./subtasks.js";

export interface TestCase {
  name: string;
  /** Every subtask whose restriction the room meets. */
  subtasks: number[];
  load(): { input: string; expected: string };
}

interface OwnTest extends TestCase {
  /** The subtask that it was made for, or 0 for an example. */
  group: number;
}

// Interval ends that lie 3·10^9 and 4·10^9 apart.
const AT_THE_LIMITS = [
  roomOf([0, M, -5, -5], [M, M, 0, 1], [-M, -M, M, 1], [M, M - 1, 0, 1]),
  roomOf([0, -M, M, M], [-M, -M, M, M], [M, M, M, M]),
  roomOf([0, -M, M, M], [-M, -M, M, M], [0, 1, 0, M - 1], [M, 1, 0, M - 2]),
];

const EVERYWHERE: ShapeName[] = ["scattered", "chain", "tangent", "gap", "isolated"];
const WITHOUT_COSTS: ShapeName[] = ["broken-chain"];
const WITH_RADII: ShapeName[] = ["nested"];
const WITH_COSTS: ShapeName[] = ["parallel", "web", "hub", "discount"];
const SMALL = 1000;

/** The small rooms that show one trap each, as far as they fit the subtask once its costs are applied. */
export function trapRooms(subtask: Subtask): Room[] {
  const rooms = [...TRAP_ROOMS.map(({ room }) => room), ...AT_THE_LIMITS];
  return rooms
    .map((room) => ({ ...room, cost: room.cost.map((cost) => Math.min(cost, subtask.bounds.cost)) }))
    .filter((room) => belongsTo(room, subtask));
}

/** The whole set in the order of its names. Large rooms are made only when loaded. */
export function ownTests(): OwnTest[] {
  const { fil0a, fil0b, fil0c } = STATEMENT_ROOMS;
  const groups = [[fil0a, fil0b, fil0c].map(smallTest), ...SUBTASKS.map(testsFor)];
  return groups.flatMap((tests, group) =>
    tests.map((test, index) => ({ ...test, group, name: `fil${group}${String.fromCharCode(97 + index)}` })),
  );
}

function testsFor(subtask: Subtask): Omit<TestCase, "name">[] {
  const { id, bounds, onlyRoom } = subtask;
  if (onlyRoom) return [smallTest(onlyRoom)];
  const shapes = [
    ...EVERYWHERE,
    ...(bounds.radius > 0 ? WITH_RADII : []),
    ...(bounds.cost > 0 ? WITH_COSTS : WITHOUT_COSTS),
  ];
  const make = (shape: ShapeName, count: number): Room => generate(shape, count, id, bounds);
  const small = [...trapRooms(subtask), make("extreme", 12), make("crowded", 60), make("isolated", SMALL / 2)];
  if (bounds.cost === 0) small.push(make("gap", 40), make("broken-chain", 40));
  if (bounds.pillars <= SMALL) return [...small, ...shapes.map((shape) => make(shape, bounds.pillars))].map(smallTest);
  // A room at a subtask's limits meets no stricter restriction, so its subtasks are known without making it.
  const subtasks = SUBTASKS.filter((other) => other === subtask || other.includes.includes(id)).map(
    (other) => other.id,
  );
  return [
    ...small.map(smallTest),
    ...shapes.map((shape) => ({ subtasks, load: () => solved(make(shape, bounds.pillars)) })),
  ];
}

function smallTest(room: Room): Omit<TestCase, "name"> {
  return { subtasks: subtasksOf(room), load: () => solved(room) };
}

export function solved(room: Room): ReturnType<TestCase["load"]> {
  return { input: formatRoom(room), expected: String(leastCost(room)) };
}

/** Each test's two files, by name. */
export function* testFiles(): Iterable<{ name: string; folder: "in" | "out"; text: string }> {
  for (const { name, load } of ownTests()) {
    const { input, expected } = load();
    yield { name: `${name}.in`, folder: "in", text: input };
    yield { name: `${name}.out`, folder: "out", text: `${expected}\n` };
  }
}
