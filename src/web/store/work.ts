// The room that is open in the workshop. Every change to it is stored as it ends, and is a step of undo.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import { isSameRoom, type Room } from "../../core/room.js";
import { findBands } from "../../core/solver/bands.js";
import { both } from "../../core/wording.js";
import { Timeline } from "../../picture/timeline.js";
import { GIVEN_ROOM, PAGE_ORIGIN } from "../given.js";
import { notify } from "../notice.js";
import { uniqueId } from "./entries.js";
import { isChangedElsewhere, load, readDraft, reopen, save, type Work } from "./rooms.js";
import { UndoStack } from "./undo.js";

export const HOME_ROOM: Room = GIVEN_ROOM ?? STATEMENT_ROOMS.fil0a;

export function freshWork(room: Room, origin: string = PAGE_ORIGIN): Work {
  return { id: uniqueId(), origin, room, upgrades: new Set() };
}

const current = signal(freshWork(HOME_ROOM));

export const work = computed(() => current.value);
export const roomId = computed(() => current.value.id);
export const room = computed(() => current.value.room);
export const upgrades = computed(() => current.value.upgrades);
export const draft = computed(() => current.value.draft);
export const draftFault = computed(() => (draft.value === undefined ? undefined : readDraft(draft.value).fault));
export const bands = computed(() => findBands(room.value));
export const timeline = computed(() => new Timeline(room.value, bands.value));

function show(next: Work): void {
  if (next.room !== room.value) clicks.clear();
  current.value = next;
}

let isMidway = false;

/** For the moves of a drag, as storing a large room takes as long as drawing it. `amend({})` must end them. */
export function withoutStoring(move: () => void): void {
  isMidway = true;
  try {
    move();
  } finally {
    isMidway = false;
  }
}

/** Changes the open room without a step of undo. */
export function amend(change: Partial<Work>, name?: string): void {
  batch(() => {
    const { id } = current.value;
    const next = { ...current.value, ...change };
    show(isMidway ? next : save(next, name));
    // If it has become a new room, its steps go with it.
    const moved = (step: Work): Work => (step.id === id ? { ...step, id: roomId.value } : step);
    if (roomId.value !== id) edits.steps = edits.steps.map((steps) => steps.map(moved));
  });
}

function looksSame(a: Work, b: Work): boolean {
  return a.draft === b.draft && isSameRoom(a.room, b.room);
}

export const clicks = new UndoStack(
  () => upgrades.value,
  (chosen) => amend({ upgrades: chosen }),
);

/** A step to another room only opens it, so undo never writes an old copy over a room that is not in sight. */
export const edits: UndoStack<Work> = new UndoStack(
  () => current.value,
  (next) => {
    if (next.id === roomId.value) return amend({ draft: undefined, isEdited: undefined, ...next });
    const found = reopen(next.id) ?? save(next);
    if (!looksSame(found, next)) edits.clear();
    show(found);
  },
);

/** Where another tab changes the open room, this tab's version becomes a room of its own. Upgrades are followed. */
export function keepApartFromOtherTabs(): void {
  effect(() => {
    if (!isChangedElsewhere(roomId.value)) return;
    untracked(() => {
      const theirs = load(roomId.value);
      if (theirs && looksSame(theirs, current.value)) show({ ...(reopen(theirs.id) as Work), room: room.value });
      else amend({});
    });
  });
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
  const edited = { ...current.value, room: next, upgrades: kept, draft: undefined, isEdited: true };
  ifTextIsValid(() => edits.change(edited, gesture));
}
