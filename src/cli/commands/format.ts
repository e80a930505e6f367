import { both } from "../../core/wording.js";
import { formatPieces } from "../../input/format.js";
import { type AddCommand, outputOption, ROOM_FILE } from "../command.js";
import { writeTextOutput } from "../files.js";
import { readRoom } from "../read-room.js";

export const addFormat: AddCommand = (program, language) => {
  program
    .command("format")
    .description(
      both("print a room in the statement's exact format", "wypisz pokój w ścisłym formacie z treści")[language],
    )
    .argument("[FILE]", ROOM_FILE[language])
    .addOption(outputOption(language))
    .action((file: string | undefined, { output }: { output?: string }) =>
      writeTextOutput(formatPieces(readRoom(file, language)), output),
    );
};
