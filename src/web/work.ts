// What is on the workshop's table, and every way to change it.
import { computed, signal } from "@preact/signals";
import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { findBands } from "../core/solver/bands.js";
import type { Wording } from "../core/wording.js";
import { parseRoom } from "../input/parse.js";
import { Film } from "../picture/film.js";
import { GIVEN_ROOM, GIVEN_TEXT } from "./given.js";
import { checksum } from "./link.js";
import { wordingOf } from "./notice.js";
import { UndoStack } from "./undo.js";

/** Where one opened room is stored. All of its edits share this object. */
export interface Slot {
  key: string;
  /** Tells the page or the link that the room was opened on. */
  origin: string;
  /** Of the last record that this tab read or wrote there. */
  stamp?: string;
}

export interface Work {
  slot: Slot;
  room: Room;
  /** Pillar numbers, as chosen in Try. */
  upgrades: ReadonlySet<number>;
  /** The text box as typed. If that is no room, `room` is the last one before it. */
  draft?: string;
  /** A banner that holds until the room changes. */
  note?: Wording;
  /** Whether it was changed here, and so exists nowhere else. */
  isEdited?: boolean;
  /** Whether it is an exercise, whose answer Watch and Edit must not give away unasked. */
  isPuzzle?: boolean;
}

export const PAGE_ORIGIN = checksum(GIVEN_TEXT);

export function uniqueName(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export function freshWork(room: Room = GIVEN_ROOM ?? STATEMENT_ROOMS.fil0a, origin: string = PAGE_ORIGIN): Work {
  return {
    slot: { key: uniqueName(), origin },
    room,
    upgrades: new Set(),
    isPuzzle: !HAS_SOLUTIONS && room === GIVEN_ROOM,
  };
}

const current = signal(freshWork());

export const work = computed(() => current.value);
export const room = computed(() => current.value.room);
export const upgrades = computed(() => current.value.upgrades);
export const slot = computed(() => current.value.slot);
export const draft = computed(() => current.value.draft);
export const bands = computed(() => findBands(room.value));
export const film = computed(() => new Film(room.value, bands.value));

function read(text: string): { room?: Room; fault?: Wording } {
  try {
    return { room: parseRoom(text) };
  } catch (error) {
    return { fault: wordingOf(error) };
  }
}

export const draftFault = computed(() => (draft.value === undefined ? undefined : read(draft.value).fault));

/** Changes the work without a step of undo. */
export function amend(change: Partial<Work>): void {
  current.value = { ...current.value, ...change };
}

export const clicks = new UndoStack(
  () => upgrades.value,
  (chosen) => amend({ upgrades: chosen }),
);

export const edits = new UndoStack(
  () => current.value,
  (next) => {
    if (next.room !== room.value) clicks.clear();
    current.value = next;
  },
);

export function isSameRoom(a: Room, b: Room): boolean {
  if (a === b) return true;
  return (
    a.count === b.count &&
    (["source", "target"] as const).every((end) => a[end].x === b[end].x && a[end].y === b[end].y) &&
    (["x", "y", "radius", "cost"] as const).every((name) => a[name].every((value, index) => value === b[name][index]))
  );
}

/** Puts another room on the table. Opening the room that is already there keeps its upgrades. */
export function openRoom(next: Room, extras: Pick<Work, "note" | "isPuzzle"> = {}): void {
  const isThere = isSameRoom(next, room.value) && !draftFault.value;
  if (isThere) amend({ note: undefined, isPuzzle: false, ...extras });
  else edits.change({ ...freshWork(next), ...extras });
}

/** A change made on the picture or in a value box. Unfinished text stays. */
export function editRoom(next: Room, gesture?: unknown, kept: ReadonlySet<number> = upgrades.value): void {
  if (next === room.value) return;
  const unfinished = draftFault.value && draft.value;
  edits.change({ slot: slot.value, room: next, upgrades: kept, draft: unfinished, isEdited: true }, gesture);
}

/** Text that is no room leaves the room as it was before the gesture, without the digits that happened to fit. */
export function typeText(text: string, gesture?: unknown): void {
  const before = edits.before(gesture);
  const typed = read(text).room;
  if (!typed || isSameRoom(typed, before.room)) {
    edits.change({ ...before, draft: text, isEdited: true }, gesture);
    return;
  }
  const kept = typed.count === before.room.count ? before.upgrades : new Set<number>();
  edits.change({ slot: before.slot, room: typed, upgrades: kept, draft: text, isEdited: true }, gesture);
}

/** Text pasted over the whole box is another room, so the one that it replaces stays stored. */
export function replaceText(text: string, gesture: unknown): void {
  const before = edits.before(gesture);
  const fresh = freshWork(read(text).room ?? before.room);
  const hasBegun = before.slot !== slot.value;
  edits.change({ ...fresh, slot: hasBegun ? slot.value : fresh.slot, draft: text, isEdited: true }, gesture);
}
