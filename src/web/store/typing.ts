// What a change in the text box does to the open room.
import { isSameRoom, type Room } from "../../core/room.js";
import { readDraft, type Work } from "./rooms.js";
import { amend, draft, edits, freshWork, room } from "./work.js";

/** The inputs that make one step of undo. */
export interface Gesture {
  /** Set if the gesture begins a new room. */
  replacement?: Work;
}

/** Text that takes the place of everything, or of several lines, is a new room. So is a whole room put anywhere. */
export function isReplacement(before: string, selected: string, inserted: string): boolean {
  if (inserted === "") return false;
  const isAll = selected.trim() === before.trim();
  return isAll || selected.trim().includes("\n") || readDraft(inserted).room !== undefined;
}

export function beginReplacement(): Gesture {
  return { replacement: freshWork(room.value) };
}

function pillarsOf({ count, x, y, radius, cost }: Room): string[] {
  return Array.from({ length: count }, (_, index) => `${x[index]} ${y[index]} ${radius[index]} ${cost[index]}`);
}

/** An upgrade stays with its pillar where other lines come or go. */
function upgradesAfter({ room: before, upgrades }: Work, after: Room): Set<number> {
  if (before.count === after.count) return new Set(upgrades);
  const [old, pillars] = [pillarsOf(before), pillarsOf(after)];
  return new Set([...upgrades].map((number) => pillars.indexOf(old[number - 1]) + 1).filter((number) => number > 0));
}

/** Text that is no room leaves the room as it was before the gesture. */
export function typeText(text: string, gesture: Gesture): void {
  // The box was emptied to make way for the new room.
  if (gesture.replacement && draft.value?.trim() === "") amend({ draft: undefined });
  const before = gesture.replacement ?? edits.before(gesture);
  const typed = readDraft(text).room;
  const isChanged = typed && (gesture.replacement || !isSameRoom(typed, before.room));
  const change = isChanged ? { room: typed, upgrades: upgradesAfter(before, typed), isEdited: true } : {};
  edits.change({ ...before, ...change, draft: text }, gesture);
}
