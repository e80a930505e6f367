import { both } from "../../core/wording.js";
import { readAsset } from "../assets.js";
import { type AddCommand, outputOption } from "../command.js";
import { writeTextOutput } from "../files.js";

export const addSubmission: AddCommand = (program, language) => {
  program
    .command("submission")
    .description(
      both(
        "print the solver as one JavaScript file for a judge",
        "wypisz rozwiązanie jako jeden plik JavaScript do sprawdzarki",
      )[language],
    )
    .addOption(outputOption(language))
    .action(({ output }: { output?: string }) => writeTextOutput([readAsset("dist/submission.cjs")], output));
};
