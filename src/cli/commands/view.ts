import { RoomError } from "../../core/errors.js";
import type { Room } from "../../core/room.js";
import { both, type Language, printable } from "../../core/wording.js";
import { packRoom } from "../../input/packed.js";
import type { AddCommand } from "../command.js";
import { byExtension, checkOutput, isStandardOutput, writeWhole } from "../files.js";
import { InputFile } from "../input-file.js";
import { print, printToStderr } from "../output.js";
import { roomToPage } from "../page.js";
import { readRoom } from "../read-room.js";

interface Options {
  open: boolean;
  solutions: boolean;
  output?: string;
}

const NO_ROOM = both(
  "No room was given, so the page opens on the task.",
  "Nie podano pokoju, więc strona zaczyna się od treści zadania.",
);
const NO_BROWSER = both(
  "No browser could be started; open that file yourself.",
  "Nie udało się uruchomić przeglądarki; otwórz ten plik ręcznie.",
);

export const addView: AddCommand = (program, language) => {
  program
    .command("view")
    .description(
      both("open the lesson, or a room, in the browser", "otwórz lekcję albo pokój w przeglądarce")[language],
    )
    .argument(
      "[FILE]",
      both("the room; if absent, piped input or else the lesson", "pokój; gdy go brak, dane z potoku albo lekcja")[
        language
      ],
    )
    .option(
      "-o, --output <OUT>",
      both("keep the page as this .html file, to send to others", "zachowaj stronę w tym pliku .html, np. do wysłania")[
        language
      ],
    )
    .option(
      "--no-open",
      both("only write the page and print its path", "tylko zapisz stronę i wypisz jej ścieżkę")[language],
    )
    .option(
      "--no-solutions",
      both("for homework: leave out the ideas and the solutions", "do pracy domowej: pomiń pomysły i rozwiązania")[
        language
      ],
    )
    .action(async (file: string | undefined, { open, output, solutions }: Options) => {
      const { keepForBrowser, openInBrowser } = await import("../browser.js");
      if (output !== undefined) checkOutput(byExtension(output, { ".html": output }), file);
      const room = file === undefined ? pipedRoom(language) : readRoom(file, language);
      const page = roomToPage(room, language, program, solutions);
      if (output !== undefined) writeWhole(output, page);
      const path = output ?? keepForBrowser(page, (solutions ? "" : "homework ") + (room ? packRoom(room) : ""));
      if (isStandardOutput(path)) return;
      print(printable(path));
      if (open && !(await openInBrowser(path))) printToStderr(`${NO_BROWSER[language]}\n`);
    });
};

function pipedRoom(language: Language): Room | undefined {
  try {
    if (new InputFile(undefined).isDevice) return undefined;
    return readRoom(undefined, language);
  } catch (error) {
    if (!(error instanceof RoomError && error.code === "empty" && error.line === null)) throw error;
    printToStderr(`${NO_ROOM[language]}\n`);
    return undefined;
  }
}
