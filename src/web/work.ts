// The room that is open in the workshop, and every way to edit it.
import { computed, signal } from "@preact/signals";
import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { findBands } from "../core/solver/bands.js";
import { both, type Wording } from "../core/wording.js";
import { parseRoom } from "../input/parse.js";
import { Timeline } from "../picture/timeline.js";
import { GIVEN_ROOM, GIVEN_TEXT } from "./given.js";
import { checksum } from "./link.js";
import { notify, wordingOf } from "./notice.js";
import { UndoStack } from "./undo.js";

/** Where one opened room is stored. All of its edits share this object. */
export interface Slot {
  key: string;
  /** The checksum of the page or the link that the room was opened from. */
  origin: string;
  /** Of the last record that this tab read or wrote there. */
  stamp?: string;
  /** Of the file that the room came from. */
  fileName?: string;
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
  /** Whether the pupil changed the room or brought it here. */
  isEdited?: boolean;
}

export const PAGE_ORIGIN = checksum(GIVEN_TEXT);

/** Whether it belongs under "Your rooms". */
export function isOwn({ isEdited, draft }: Work): boolean {
  return Boolean(isEdited) || draft !== undefined;
}

export function uniqueName(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export function freshWork(room: Room = GIVEN_ROOM ?? STATEMENT_ROOMS.fil0a, origin: string = PAGE_ORIGIN): Work {
  return { slot: { key: uniqueName(), origin }, room, upgrades: new Set() };
}

const current = signal(freshWork());

export const work = computed(() => current.value);
export const room = computed(() => current.value.room);
export const upgrades = computed(() => current.value.upgrades);
export const slot = computed(() => current.value.slot);
export const draft = computed(() => current.value.draft);
export const bands = computed(() => findBands(room.value));
export const timeline = computed(() => new Timeline(room.value, bands.value));

export function readDraft(text: string): { room?: Room; fault?: Wording } {
  try {
    return { room: parseRoom(text) };
  } catch (error) {
    return { fault: wordingOf(error) };
  }
}

export function isUnfinished(shown: Work): boolean {
  return shown.draft !== undefined && readDraft(shown.draft).fault !== undefined;
}

export const draftFault = computed(() => (draft.value === undefined ? undefined : readDraft(draft.value).fault));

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

const CORRECT_TEXT_FIRST = both(
  "The text of the room has an error. Correct it or discard it first.",
  "W tekście pokoju jest błąd. Najpierw popraw tekst albo go porzuć.",
);

/** While the text has an error, the picture shows an earlier room, which is neither edited nor exported. */
export function ifTextIsValid(action: () => void): void {
  if (draftFault.value) notify(CORRECT_TEXT_FIRST);
  else action();
}

/** A change made on the picture or in a value box. */
export function editRoom(next: Room, gesture?: unknown, kept: ReadonlySet<number> = upgrades.value): void {
  if (next === room.value) return;
  ifTextIsValid(() => edits.change({ slot: slot.value, room: next, upgrades: kept, isEdited: true }, gesture));
}
