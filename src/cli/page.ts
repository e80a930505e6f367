import type { Command } from "commander";
import type { Room } from "../core/room.js";
import type { Language } from "../core/wording.js";
import { packRoom } from "../input/packed.js";
import { readAsset } from "./assets.js";

/** Without a room the page opens on the statement. If English is only the default, the browser picks the language. */
export function roomToPage(
  room: Room | undefined,
  language: Language,
  program: Command,
  hasSolutions: boolean,
): string {
  const isChosen = language !== "en" || program.opts().lang !== undefined;
  // Base64 needs no escaping.
  return readAsset(hasSolutions ? "dist/page.html" : "dist/homework.html").replace(
    'data-language=""></script>',
    `data-language="${isChosen ? language : ""}">${room ? packRoom(room) : ""}</script>`,
  );
}
