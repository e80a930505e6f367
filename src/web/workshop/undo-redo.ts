// Undo and redo: of clicks in Try, and of changes to the room elsewhere.

import { mode } from "../navigation.js";
import { leaveRoom } from "../store/opening.js";
import { clicks, edits, room, work } from "../store/work.js";
import { showChange } from "./camera.js";
import { onlyChange, positionOf } from "./edits.js";

export function currentStack(): typeof clicks | typeof edits {
  return mode.value === "try" ? clicks : edits;
}

export function undoOrRedo(way: "undo" | "redo", stack: typeof clicks | typeof edits = currentStack()): void {
  const before = room.value;
  const to = stack === edits ? edits.steps[way === "undo" ? 0 : 1].at(-1) : undefined;
  leaveRoom(() => stack[way](), to ?? work.value);
  if (room.value === before) return;
  const item = onlyChange(before, room.value);
  showChange(item === undefined ? undefined : positionOf(room.value, item));
}

/** What a key asks for, if anything. AltGr counts as Ctrl and Alt, and with Z it types a Polish letter. */
export function undoKeyOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): "undo" | "redo" | undefined {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key.toLowerCase() === "y" ? "redo" : undefined;
}
