import { both } from "../../core/wording.js";
import { formatPieces } from "../../input/format.js";
import { type AddCommand, ROOM_FILE } from "../command.js";
import { printPieces } from "../output.js";
import { readRoom } from "../read-room.js";

export const addFormat: AddCommand = (program, language) => {
  program
    .command("format")
    .description(
      both("print a room in the statement's exact format", "wypisz pokój w ścisłym formacie z treści")[language],
    )
    .argument("[FILE]", ROOM_FILE[language])
    .action((file?: string) => printPieces(formatPieces(readRoom(file, language))));
};
