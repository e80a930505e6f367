import { UserError } from "../../core/errors.js";
import { MAX_PILLARS } from "../../core/limits.js";
import { both, excerpt } from "../../core/wording.js";
import { formatPieces } from "../../input/format.js";
import { table } from "../../report/table.js";
import { generate, SHAPES, type ShapeName } from "../../task/generate.js";
import type { Subtask } from "../../task/subtasks.js";
import { type AddCommand, integerBetween, outputOption, seedOption, subtaskOption } from "../command.js";
import { writeTextOutput } from "../files.js";
import { printLines } from "../output.js";

interface Options {
  shape: string;
  pillars?: number;
  seed: number;
  subtask?: Subtask;
  list?: true;
  output?: string;
}

const DEFAULT_PILLARS = 10;
const NAMES = Object.keys(SHAPES) as ShapeName[];

export const addGenerate: AddCommand = (program, language) => {
  program
    .command("generate")
    .description(both("print a random room of some shape", "wypisz losowy pokój o zadanym kształcie")[language])
    .option("--shape <NAME>", both("see --list", "zobacz --list")[language], "scattered")
    .option(
      "-n, --pillars <N>",
      both(`the number of pillars (${DEFAULT_PILLARS})`, `liczba filarów (${DEFAULT_PILLARS})`)[language],
      integerBetween(1, MAX_PILLARS, language),
    )
    .addOption(seedOption(language))
    .addOption(
      subtaskOption(both("stay within this subtask's limits", "zachowaj ograniczenia tego podzadania"), language),
    )
    .addOption(outputOption(language))
    .option("--list", both("describe the shapes", "opisz kształty")[language])
    .action(({ shape, pillars, seed, subtask, list, output }: Options) => {
      if (list)
        return printLines(
          table(
            "ll",
            NAMES.map((name) => [name, SHAPES[name].description[language]]),
          ),
        );
      const name = NAMES.find((known) => known === shape);
      if (!name) {
        const [shown, known] = [excerpt(shape), NAMES.join(", ")];
        throw new UserError(
          both(`there is no shape ${shown}; the shapes are ${known}`, `nie ma kształtu ${shown}; do wyboru: ${known}`),
        );
      }
      if (name === "puzzle" && (subtask?.onlyRoom || subtask?.bounds.cost === 0)) {
        throw new UserError(
          both(
            "a puzzle is a new room with costs, so it fits only subtasks 5 and 8",
            "łamigłówka to nowy pokój z kosztami, więc pasuje tylko do podzadań 5 i 8",
          ),
        );
      }
      if (
        subtask &&
        pillars !== undefined &&
        (subtask.onlyRoom ? pillars !== subtask.onlyRoom.count : pillars > subtask.bounds.pillars)
      ) {
        const limit = subtask.onlyRoom ? `N = ${subtask.onlyRoom.count}` : `N ≤ ${subtask.bounds.pillars}`;
        throw new UserError(both(`subtask ${subtask.id} needs ${limit}`, `podzadanie ${subtask.id} wymaga ${limit}`));
      }
      const room = subtask?.onlyRoom ?? generate(name, pillars ?? DEFAULT_PILLARS, seed, subtask?.bounds);
      writeTextOutput(formatPieces(room), output);
    });
};
