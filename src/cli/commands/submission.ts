import { both } from "../../core/wording.js";
import { readAsset } from "../assets.js";
import type { AddCommand } from "../command.js";
import { printPieces } from "../output.js";

export const addSubmission: AddCommand = (program, language) => {
  program
    .command("submission")
    .description(
      both(
        "print the solver as one JavaScript file for a judge",
        "wypisz rozwiązanie jako jeden plik JavaScript do sprawdzarki",
      )[language],
    )
    .action(() => printPieces([readAsset("dist/submission.cjs")]));
};
