import { statSync } from "node:fs";
import { RoomError } from "../../core/errors.js";
import type { Room } from "../../core/room.js";
import { both, inEach, type Language, printable, safeJson, type Wording } from "../../core/wording.js";
import { MAX_EXACT_BYTES, parseStrictly } from "../../input/strict.js";
import { ARCHIVE, type Item } from "../../intake/item.js";
import { type Subtask, subtasksOf } from "../../task/subtasks.js";
import { type AddCommand, AS_JSON, subtaskOption } from "../command.js";
import { BAD_USAGE_OR_INPUT, describeFailure, NEGATIVE_VERDICT } from "../failure.js";
import { print, printToStderr } from "../output.js";
import { piecesFrom, withInputFile } from "../read-room.js";

interface Options {
  subtask?: Subtask;
  json?: true;
}

type Input = Pick<Item, "path" | "location" | "fault"> & { checkAnswer?: (room: Room) => void };

interface Verdict {
  exitCode: number;
  subtasks: number[];
  pillars?: number;
  problem?: { code: string; line: number | null; wording: Wording };
}

export const addValidate: AddCommand = (program, language) => {
  program
    .command("validate")
    .description(
      both(
        "check the exact format and limits, and list the subtasks",
        "sprawdź ścisły format i limity, podaj podzadania",
      )[language],
    )
    .argument(
      "[FILE...]",
      both(
        "rooms, or a folder or an archive of tests; standard input if absent",
        "pokoje, folder albo archiwum z testami; gdy brak, standardowe wejście",
      )[language],
    )
    .addOption(subtaskOption(both("also require this subtask", "wymagaj też tego podzadania"), language))
    .option("--json", AS_JSON[language])
    .action(async (names: string[], { subtask, json }: Options) => {
      let exitCode = 0;
      for (const input of await inputsAmong(names, language)) {
        const [file, verdict] = [input.path, validate(input, subtask)];
        if (json) print(safeJson(asJson(file, verdict)));
        const line = `${file === "-" ? "" : `${printable(file)}: `}${asText(verdict, language)}`;
        if (verdict.exitCode === BAD_USAGE_OR_INPUT) printToStderr(`filary: ${line}\n`);
        else if (!json) print(line);
        exitCode = Math.max(exitCode, verdict.exitCode);
      }
      process.exitCode = exitCode;
    });
};

async function inputsAmong(names: string[], language: Language): Promise<Input[]> {
  const { expandPatterns } = await import("../../intake/patterns.js");
  const inputs: Input[] = [];
  for (const path of names.length > 0 ? expandPatterns(names) : ["-"]) {
    try {
      if (path === "-" || !(ARCHIVE.test(path) || statSync(path).isDirectory())) inputs.push({ path, location: path });
      else {
        const { checkAnswer, findTests } = await import("../test-folder.js");
        for (const { input, answer } of await findTests(path, language))
          inputs.push({ ...input, checkAnswer: answer && ((room) => checkAnswer(answer, room, language)) });
      }
    } catch (fault) {
      inputs.push({ path, location: path, fault });
    }
  }
  return inputs;
}

function validate({ location, fault, checkAnswer }: Input, required: Subtask | undefined): Verdict {
  try {
    if (fault) throw fault;
    const room = parseStrictly(readStart(location));
    checkAnswer?.(room);
    const found = { subtasks: subtasksOf(room), pillars: room.count };
    if (!required || found.subtasks.includes(required.id)) return { exitCode: 0, ...found };
    const outside = both("the room is outside subtask", "pokój nie należy do podzadania");
    const wording = inEach((language) => `${outside[language]} ${required.id} (${required.restriction[language]})`);
    return { exitCode: NEGATIVE_VERDICT, ...found, problem: { code: "subtask", line: null, wording } };
  } catch (error) {
    const wording = describeFailure(error);
    return error instanceof RoomError
      ? { exitCode: NEGATIVE_VERDICT, subtasks: [], problem: { code: error.code, line: error.line, wording } }
      : { exitCode: BAD_USAGE_OR_INPUT, subtasks: [], problem: { code: "unreadable", line: null, wording } };
  }
}

/** No valid room exceeds MAX_EXACT_BYTES, so a longer input has an error within that many bytes. */
function readStart(file: string): Uint8Array {
  return withInputFile(file, (source) => {
    const pieces: Uint8Array[] = [];
    let length = 0;
    for (const piece of piecesFrom(source)) {
      pieces.push(piece.slice());
      length += piece.length;
      if (length > MAX_EXACT_BYTES) break;
    }
    return Buffer.concat(pieces);
  });
}

function asJson(file: string, { exitCode, subtasks, pillars, problem }: Verdict): object {
  const error = problem && { code: problem.code, line: problem.line, message: problem.wording.en };
  return { file, valid: exitCode === 0, subtasks, pillars, error };
}

function asText({ exitCode, subtasks, problem }: Verdict, language: Language): string {
  if (!problem) return `${both("valid; subtasks", "poprawny; podzadania")[language]} ${subtasks.join(", ")}`;
  return (
    (exitCode === NEGATIVE_VERDICT ? both("invalid: ", "niepoprawny: ")[language] : "") + problem.wording[language]
  );
}
