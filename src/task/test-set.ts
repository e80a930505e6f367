import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { leastCost } from "../core/solver/cheapest-path.js";
import { formatRoom } from "../input/format.js";
import { SMALL, SUBTASKS, subtasksOf } from "./subtasks.js";
import { planFor, type Recipe, recipeOf } from "./test-plan.js";

export interface TestCase {
  name: string;
  /** Every subtask whose restriction the room meets. */
  subtasks: number[];
  load(): { input: string; expected: string };
}

interface OwnTest extends TestCase {
  /** The subtask that it was made for, or 0 for an example. */
  group: number;
  pillars: number;
}

/** a to z, then aa, ab and so on. */
function lettersFor(index: number): string {
  return (index < 26 ? "" : lettersFor(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}

/** The whole set in the order of its names. Large rooms are made only when loaded. */
export function ownTests(): OwnTest[] {
  const { fil0a, fil0b, fil0c } = STATEMENT_ROOMS;
  const groups = [[fil0a, fil0b, fil0c].map(recipeOf), ...SUBTASKS.map(planFor)];
  return groups.flatMap((recipes, group) =>
    recipes.map((recipe, index) => ({
      name: `fil${group}${lettersFor(index)}`,
      group,
      pillars: recipe.pillars,
      ...testOf(recipe, group),
    })),
  );
}

function testOf({ pillars, make }: Recipe, group: number): Omit<TestCase, "name"> {
  if (pillars <= SMALL) {
    const room = make();
    return { subtasks: subtasksOf(room), load: () => solved(room) };
  }
  // A large room meets no stricter restriction, so its subtasks are known without making it.
  const subtasks = SUBTASKS.filter(({ id, includes }) => id === group || includes.includes(group));
  return { subtasks: subtasks.map(({ id }) => id), load: () => solved(make()) };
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
