// What `filary draw` wrote into this copy of the page.
import type { Room } from "../core/room.js";
import { unpackRoom } from "../input/packed.js";

const element = document.getElementById("room") as HTMLScriptElement;

/** Each is empty or undefined where nothing was given. */
export const GIVEN_LANGUAGE: string = element.dataset.language ?? "";
export const GIVEN_TEXT: string = element.text;
export const GIVEN_ROOM: Room | undefined = GIVEN_TEXT ? unpackRoom(GIVEN_TEXT) : undefined;
