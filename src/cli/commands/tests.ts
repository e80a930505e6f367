import { both, counted, printable, TESTS } from "../../core/wording.js";
import { testFiles } from "../../task/test-set.js";
import type { AddCommand } from "../command.js";
import { writeSet } from "../files.js";
import { print } from "../output.js";

export const addTests: AddCommand = (program, language) => {
  program
    .command("tests")
    .description(
      both("write the grader's tests with their answers", "zapisz testy sprawdzarki razem z odpowiedziami")[language],
    )
    .requiredOption(
      "-o, --output <DIR>",
      both("the folder; created if it does not exist", "folder; zostanie utworzony, jeśli nie istnieje")[language],
    )
    .action(async ({ output }: { output: string }) => {
      const files = await writeSet(output, testFiles());
      print(`${printable(output)}: ${counted(files / 2, TESTS)[language]}`);
    });
};
