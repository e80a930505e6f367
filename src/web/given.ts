// What `filary draw` wrote into this copy of the page.

import type { Room } from "../core/room.js";
import { unpackRoom } from "../input/packed.js";
import { checksum } from "./link.js";

const element = document.getElementById("room") as HTMLScriptElement;

/** Each is empty or undefined where nothing was given. */
export const GIVEN_LANGUAGE: string = element.dataset.language ?? "";
export const GIVEN_ROOM: Room | undefined = element.text ? unpackRoom(element.text) : undefined;

/** Tells this copy from those with other rooms. */
export const PAGE_ORIGIN: string = checksum(element.text);
