import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { both, counted, printable, TESTS } from "../../core/wording.js";
import { testFiles } from "../../judge/test-set.js";
import type { AddCommand } from "../command.js";
import { withFile } from "../failure.js";
import { writeWhole } from "../files.js";
import { print } from "../output.js";

export const addTests: AddCommand = (program, language) => {
  program
    .command("tests")
    .description(
      both("write the grader's tests with their answers", "zapisz testy sprawdzarki razem z odpowiedziami")[language],
    )
    .requiredOption(
      "-o, --output <DIR>",
      both("the folder, which is made if need be", "folder; w razie potrzeby powstanie")[language],
    )
    .action(({ output }: { output: string }) => {
      withFile(output, () => mkdirSync(output, { recursive: true }));
      let files = 0;
      for (const { name, text } of testFiles()) {
        writeWhole(join(output, name), text);
        files++;
      }
      print(`${printable(output)}: ${counted(files / 2, TESTS)[language]}`);
    });
};
