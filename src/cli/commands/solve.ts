import { both } from "../../core/wording.js";
import { type AddCommand, ROOM_FILE } from "../command.js";
import { solveInput } from "../solve-input.js";

export const addSolve: AddCommand = (program, language) => {
  program
    .command("solve", { isDefault: true })
    .description(
      both("print the least cost, or -1 (the default)", "wypisz najmniejszy koszt albo -1 (domyślne)")[language],
    )
    .argument("[FILE]", ROOM_FILE[language])
    .action((file?: string) => solveInput(file, language));
};
