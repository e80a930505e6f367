import { spawn } from "node:child_process";
import { RoomError } from "../../core/errors.js";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import type { Room } from "../../core/room.js";
import { both, type Language, printable } from "../../core/wording.js";
import type { AddCommand } from "../command.js";
import { keepInTemporaryFolder } from "../files.js";
import { print, printToStderr } from "../output.js";
import { roomToPage } from "../page.js";
import { readRoom } from "../read-room.js";
import { Source } from "../source.js";

const OPENERS: Record<string, string> = { win32: "explorer.exe", darwin: "open" };

export const addView: AddCommand = (program, language) => {
  program
    .command("view")
    .description(
      both("watch, try and edit a room in the browser", "oglądaj, próbuj i zmieniaj pokój w przeglądarce")[language],
    )
    .argument(
      "[FILE]",
      both("the room; if absent, piped input or else an example", "pokój; gdy brak, dane z potoku albo przykład")[
        language
      ],
    )
    .option(
      "--no-open",
      both("only write the page and print its path", "tylko zapisz stronę i wypisz jej ścieżkę")[language],
    )
    .action((file: string | undefined, { open }: { open: boolean }) => {
      const room = file === undefined ? pipedRoomOrExample(language) : readRoom(file, language);
      const path = keepInTemporaryFolder("filary.html", roomToPage(room, language, program));
      print(printable(path));
      if (open) openInBrowser(path, language);
    });
};

function pipedRoomOrExample(language: Language): Room {
  try {
    if (!new Source(undefined).isDevice) return readRoom(undefined, language);
  } catch (error) {
    if (!(error instanceof RoomError && error.code === "empty" && error.line === null)) throw error;
  }
  printToStderr(
    `${both("No room was given, so the page shows an example.", "Nie podano pokoju, więc strona pokazuje przykład.")[language]}\n`,
  );
  return STATEMENT_ROOMS.fil0a;
}

function openInBrowser(path: string, language: Language): void {
  const opener = process.env.BROWSER || (OPENERS[process.platform] ?? "xdg-open");
  const advice = both(
    "No browser could be started; open that file yourself.",
    "Nie udało się uruchomić przeglądarki; otwórz ten plik ręcznie.",
  );
  spawn(opener, [path], { detached: true, stdio: "ignore" })
    .on("error", () => printToStderr(`${advice[language]}\n`))
    .unref();
}
