import type { Room } from "../../core/room.js";
import { both } from "../../core/wording.js";
import { type AddCommand, ROOM_FILE } from "../command.js";
import { byExtension, checkOutput, writeWhole } from "../files.js";
import { roomToPage } from "../page.js";
import { readRoom } from "../read-room.js";

export const addDraw: AddCommand = (program, language) => {
  const formats: Record<string, (room: Room) => Promise<string | Uint8Array>> = {
    ".svg": async (room) => (await import("../../image/still.js")).roomToSvg(room, language),
    ".png": async (room) => (await import("../../image/still.js")).roomToPng(room, language),
    ".gif": async (room) => (await import("../../image/gif.js")).roomToGif(room, language),
    ".html": async (room) => roomToPage(room, language, program),
  };
  program
    .command("draw")
    .description(both("write a picture, an animation or the page", "zapisz obrazek, animację albo stronę")[language])
    .argument("[FILE]", ROOM_FILE[language])
    .requiredOption(
      "-o, --output <OUT>",
      both("a .svg, .png, .gif or .html file", "plik .svg, .png, .gif lub .html")[language],
    )
    .action(async (file: string | undefined, { output }: { output: string }) => {
      const render = byExtension(output, formats);
      checkOutput(output, file);
      writeWhole(output, await render(readRoom(file, language)));
    });
};
