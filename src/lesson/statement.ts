// What the statement's markers stand for, shared by the page, the terminal and the Sinol package.
import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { leastCost } from "../core/solver/cheapest-path.js";
import { both, type Language } from "../core/wording.js";
import { formatRoom } from "../input/format.js";
import { SUBTASKS } from "../task/subtasks.js";
import type { Part } from "./prose.js";

export interface Sample {
  room: Room;
  /** The input, then the output. An open test has no output, as finding it is the subtask. */
  boxes: { title: string; text: string }[];
}

/** The test that goes before this part of the statement, if any. */
export function sampleOf({ marker, subject }: Part, language: Language): Sample | undefined {
  if (marker !== "example" && marker !== "open-test") return undefined;
  const room = STATEMENT_ROOMS[subject as keyof typeof STATEMENT_ROOMS];
  const input = { title: `${both("Input", "Wejście")[language]} (${subject})`, text: formatRoom(room) };
  const output = { title: both("Output", "Wyjście")[language], text: `${leastCost(room)}\n` };
  return { room, boxes: marker === "example" ? [input, output] : [input] };
}

/** Whatever is printed names the task's authors. */
export function creditPart(language: Language): Part {
  return STATEMENT_HTML[language].find(({ marker }) => marker === "credit") as Part;
}

const SCORING_HEADINGS = [
  both("No.", "Nr"),
  both("Restriction", "Ograniczenie"),
  both("Points", "Punkty"),
  both("Also solves", "Zalicza też"),
  both("Total", "Razem"),
];

/** The headings, then a row for each subtask. */
export function scoringTable(language: Language): string[][] {
  const rows = SUBTASKS.map(({ id, points, restriction, includes }) => {
    const total = includes.reduce((sum, other) => sum + SUBTASKS[other - 1].points, points);
    return [id, restriction[language], points, includes.join(", ") || "–", total].map(String);
  });
  return [SCORING_HEADINGS.map((heading) => heading[language]), ...rows];
}
