import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { UserError } from "../core/errors.js";
import { leastCost } from "../core/solver/cheapest-path.js";
import { both, excerpt, type Language, printable } from "../core/wording.js";
import { Decoder } from "../input/decoder.js";
import { formatRoom } from "../input/format.js";
import { subtasksOf } from "../judge/subtasks.js";
import type { TestCase } from "../judge/test-set.js";
import { withFile } from "./failure.js";
import { byName } from "./files.js";
import { printToStderr } from "./output.js";
import { readRoom } from "./read-room.js";

/** The pairs NAME.in and NAME.out below a folder, side by side or in in/ and out/. */
export function readTestFolder(folder: string, language: Language): TestCase[] {
  const paths = new Set(withFile(folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" })));
  const inputs = [...paths].filter((path) => path.endsWith(".in")).sort(byName);
  if (inputs.length === 0)
    throw new UserError(both(`${printable(folder)}: no .in file here`, `${printable(folder)}: nie ma tu plików .in`));

  return inputs.map((path) => {
    const name = basename(path, ".in");
    const inOutFolder = join(dirname(path), "..", "out", `${name}.out`);
    const answerFile = join(
      folder,
      basename(dirname(path)) === "in" && paths.has(inOutFolder) ? inOutFolder : `${path.slice(0, -3)}.out`,
    );
    const room = readRoom(join(folder, path), language);
    const subtasks = subtasksOf(room);
    if (subtasks.length === 0) {
      const shown = printable(join(folder, path));
      throw new UserError(
        both(`${shown}: N is outside the statement's limits`, `${shown}: N nie mieści się w limitach zadania`),
      );
    }
    const expected = withFile(answerFile, () => readAnswer(answerFile));
    const ours = String(leastCost(room));
    if (expected !== ours) {
      const warning = both(
        `says ${expected}, but the answer is ${ours}; grading by the file`,
        `zawiera ${expected}, a odpowiedź to ${ours}; ocena według pliku`,
      );
      printToStderr(`filary: ${printable(answerFile)} ${warning[language]}\n`);
    }
    return { name: path.slice(0, -3), subtasks, load: () => ({ input: formatRoom(room), expected }) };
  });
}

function readAnswer(file: string): string {
  const answer = new Decoder().push(readFileSync(file), true).trim();
  if (/^(-1|\d+)$/.test(answer)) return answer;
  throw new UserError(
    both(
      `an answer is one integer, not "${excerpt(answer)}"`,
      `odpowiedź to jedna liczba całkowita, a nie "${excerpt(answer)}"`,
    ),
  );
}
