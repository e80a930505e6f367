import type { Room } from "../../core/room.js";
import { both } from "../../core/wording.js";
import { type AddCommand, ROOM_FILE } from "../command.js";
import { byExtension, checkOutput, writeWhole } from "../files.js";
import { roomToPage } from "../page.js";
import { readRoom } from "../read-room.js";

export const addDraw: AddCommand = (program, language) => {
  program
    .command("draw")
    .description(both("write a picture, an animation or the page", "zapisz obrazek, animację albo stronę")[language])
    .argument("[FILE]", ROOM_FILE[language])
    .requiredOption(
      "-o, --output <OUT>",
      both("a .svg, .png, .gif or .html file", "plik .svg, .png, .gif lub .html")[language],
    )
    .option("--unsolved", both("leave out the plan and its cost", "nie pokazuj planu ani jego kosztu")[language])
    .action(async (file: string | undefined, { output, unsolved = false }: { output: string; unsolved?: boolean }) => {
      const render = byExtension<(room: Room) => Promise<string | Uint8Array>>(output, {
        ".svg": async (room) => (await import("../../image/still.js")).roomToSvg(room, language, unsolved),
        ".png": async (room) => (await import("../../image/still.js")).roomToPng(room, language, unsolved),
        // Without the plan there is nothing to animate.
        ...(!unsolved && { ".gif": async (room) => (await import("../../image/gif.js")).roomToGif(room, language) }),
        ".html": async (room) => roomToPage(room, language, program, !unsolved),
      });
      checkOutput(output, file);
      writeWhole(output, await render(readRoom(file, language)));
    });
};
