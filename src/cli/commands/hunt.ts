import { both } from "../../core/wording.js";
import { type AddCommand, AS_JSON, seedOption, subtaskOption } from "../command.js";
import type { HuntOptions } from "../hunt.js";
import { addRunOptions, PROGRAM_FILE, seconds } from "../run-options.js";

export const addHunt: AddCommand = (program, language) => {
  const command = program
    .command("hunt")
    .description(
      both(
        "find a small room on which a program fails, and name the mistake",
        "znajdź mały pokój, w którym program zawodzi, i wskaż błąd",
      )[language],
    )
    .argument("[PROGRAM]", PROGRAM_FILE[language])
    .option(
      "-o, --output <FILE>",
      both("save the room here, not in a temporary folder", "zapisz pokój tutaj, a nie w folderze tymczasowym")[
        language
      ],
    )
    .addOption(subtaskOption(both("search only within this subtask", "szukaj tylko w tym podzadaniu"), language))
    .option(
      "--budget <SECONDS>",
      both("time to search, and as much again to shrink", "czas na szukanie i drugie tyle na zmniejszanie")[language],
      seconds(language),
      15,
    )
    .addOption(seedOption(language))
    .option("--json", AS_JSON[language]);
  addRunOptions(command, language).action(async (file: string | undefined, options: HuntOptions) =>
    (await import("../hunt.js")).huntFor(file, options, language),
  );
};
