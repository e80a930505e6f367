// Share links. Once released, a version is read forever: a new format takes the next number.
import { UserError } from "../core/errors.js";
import type { Room } from "../core/room.js";
import { both } from "../core/wording.js";
import { formatRoom } from "../input/format.js";
import { parseRoom } from "../input/parse.js";

/** Holds any room of 1000 pillars. */
const MAX_LENGTH = 65_536;

const TOO_LARGE = both(
  "This room is too large for a link. Send its file instead.",
  "Ten pokój jest za duży na link. Prześlij go jako plik.",
);
const OVERSIZED = both(
  "This link is too long to be a room's link.",
  "Ten link jest za długi, by był linkiem do pokoju.",
);
const DAMAGED = both(
  "This link is damaged, perhaps cut short. Ask for it again.",
  "Ten link jest uszkodzony, może urwany. Poproś o niego jeszcze raz.",
);
const NEWER = both("This link needs a newer version of the page.", "Ten link wymaga nowszej wersji strony.");

/** 32-bit FNV-1a, in hexadecimal. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** `#v1.`, the numbers of the input joined by `_`, a dot, and their checksum. */
export function roomToFragment(room: Room): string {
  const numbers = formatRoom(room).trimEnd().replace(/\s/g, "_");
  const fragment = `#v1.${numbers}.${checksum(numbers)}`;
  if (fragment.length > MAX_LENGTH) throw new UserError(TOO_LARGE);
  return fragment;
}

export function fragmentToRoom(fragment: string): Room {
  if (fragment.length > MAX_LENGTH) throw new UserError(OVERSIZED);
  if (Number(/^#v(\d+)\./.exec(fragment)?.[1]) > 1) throw new UserError(NEWER);
  const [, numbers, sum] = /^#v1\.([-\d_]+)\.([\da-f]{8})$/.exec(fragment) ?? [];
  if (numbers === undefined || checksum(numbers) !== sum) throw new UserError(DAMAGED);
  return parseRoom(numbers.replaceAll("_", " "));
}
