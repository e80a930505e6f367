// What a change in the text box does to the work.
import type { Room } from "../core/room.js";
import { amend, edits, freshWork, isSameRoom, readDraft, type Slot, slot } from "./work.js";

/** The new slot that a gesture has opened, so that its further keys open no more. */
const openedBy = new WeakMap<object, Slot>();

function pillarsOf({ count, x, y, radius, cost }: Room): string[] {
  return Array.from({ length: count }, (_, index) => `${x[index]} ${y[index]} ${radius[index]} ${cost[index]}`);
}

/** For each pillar of `before`, its number in `after`, if it is there unchanged. */
function numbersAfter(before: Room, after: Room): (number | undefined)[] {
  const pillars = pillarsOf(after);
  const numbers = new Map(pillars.map((pillar, index) => [pillar, index + 1]));
  return pillarsOf(before).map((pillar, index) => (pillars[index] === pillar ? index + 1 : numbers.get(pillar)));
}

function endsOf({ source, target }: Room): string {
  return [source.x, source.y, target.x, target.y].join();
}

/**
 * Text that is no room leaves the room as it was before the gesture. Text that changes one thing is an edit.
 * Text that changes more is another room, and the one that it replaces stays stored.
 */
export function typeText(text: string, gesture: object): void {
  const before = edits.before(gesture);
  const typed = readDraft(text).room;
  if (!typed || isSameRoom(typed, before.room)) {
    edits.change({ ...before, draft: text }, gesture);
    return;
  }
  const numbers = numbersAfter(before.room, typed);
  const changes = numbers.filter((number) => !number).length + Number(endsOf(typed) !== endsOf(before.room));
  const isAnother = changes > 1;
  if (isAnother && !openedBy.has(gesture)) openedBy.set(gesture, freshWork(typed).slot);
  // The unfinished text was the start of the new room, so the old one is stored without it.
  if (isAnother && slot.value === before.slot) amend({ draft: undefined });
  const keepsNumbers = !isAnother && typed.count === before.room.count;
  const kept = [...before.upgrades].flatMap((number) => numbers[number - 1] ?? (keepsNumbers ? number : []));
  const target = isAnother ? (openedBy.get(gesture) as Slot) : before.slot;
  edits.change({ slot: target, room: typed, upgrades: new Set(kept), draft: text, isEdited: true }, gesture);
}
