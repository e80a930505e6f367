// Opening another room. The one that was open stays in the store as it is.

import { batch } from "@preact/signals";
import { isSameRoom, type Room } from "../../core/room.js";
import { both } from "../../core/wording.js";
import { formatPieces } from "../../input/format.js";
import { download } from "../controls.js";
import { PAGE_ORIGIN } from "../given.js";
import { notify } from "../notice.js";
import { isOnlyInMemory, type Label, labels, load, relabel, type Work } from "./rooms.js";
import { amend, draftFault, edits, freshWork, HOME_ROOM, room, roomId, work } from "./work.js";

const NO_SPACE = both(
  "The browser has no space to keep this room, so it is still open. Download it first, or delete other rooms.",
  "Przeglądarka nie ma miejsca na ten pokój, więc pozostaje on otwarty. Najpierw go pobierz albo usuń inne pokoje.",
);

/** The pupil has downloaded it, or has chosen to do without. */
let released: Work | undefined;

export function downloadInput(): void {
  released = work.value;
  download("filary.in", new Blob(draftFault.value ? [work.value.draft as string] : [...formatPieces(room.value)]));
}

/** Refuses a step away from a room that could not be stored. Returns whether the step, which leads `to`, was taken. */
export function leaveRoom(step: () => void, to?: Work): boolean {
  const leave = (): void => {
    released = work.value;
    batch(step);
  };
  const isSafe = to?.id === roomId.value || !isOnlyInMemory(roomId.value) || released === work.value;
  if (isSafe) batch(step);
  else
    notify(NO_SPACE, [
      { label: both("Download this room", "Pobierz ten pokój"), run: downloadInput },
      { label: both("Go on without it", "Przejdź dalej bez niego"), run: leave },
    ]);
  return isSafe;
}

export function switchTo(next: Work): void {
  if (next.id !== roomId.value) edits.change(next);
}

function findStored(wanted: Room, isFit: (label: Label) => boolean): Work | undefined {
  return labels.value
    .filter((label) => label.pillars === wanted.count && !label.deletedAt && isFit(label))
    .map(({ key }) => load(key))
    .find((other) => other && isSameRoom(other.room, wanted));
}

/** A room of the gallery, the lesson or a link, with the upgrades chosen in it before. Never one that was edited. */
export function readyMade(wanted: Room, origin: string = PAGE_ORIGIN): Work {
  return findStored(wanted, (label) => label.origin === origin && !label.isEdited) ?? freshWork(wanted, origin);
}

export function openRoom(wanted: Room): void {
  switchTo(readyMade(wanted));
}

/** A pasted room or a file goes under "Your rooms" at once. */
export function bringRoom(brought: Room, name?: string): void {
  if (work.value.isEdited && !draftFault.value && isSameRoom(room.value, brought)) return;
  leaveRoom(() => {
    openRoom(brought);
    amend({ isEdited: true }, name);
  });
}

/** An open room would be saved again with its next change, so `next` takes its place. */
export function deleteRoom(id: string, next: Work = readyMade(HOME_ROOM)): void {
  batch(() => {
    const isOpen = id === roomId.value;
    // Only the version in sight is deleted, whatever another tab has made of it.
    if (isOpen) amend({});
    const deleted = isOpen ? roomId.value : id;
    if (isOpen) switchTo(next);
    relabel(deleted, { deletedAt: Date.now() });
  });
}

/** A new room that never was more than its text gives way to the one that it replaced. */
export function discardText(): void {
  const replaced = !work.value.isEdited && findStored(room.value, ({ key }) => key !== roomId.value);
  if (replaced) deleteRoom(roomId.value, replaced);
  else edits.change({ ...work.value, draft: undefined });
}
