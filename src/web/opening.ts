// Opening another room, without losing what was done with it or with the one before.
import type { Room } from "../core/room.js";
import type { Wording } from "../core/wording.js";
import { load, savedRooms } from "./saved-work.js";
import { amend, edits, freshWork, isSameRoom, isUnfinished, PAGE_ORIGIN, type Work, work } from "./work.js";

interface Extras {
  note?: Wording;
  /** Set for a room that goes under "Your rooms" at once. */
  own?: { fileName?: string };
}

/** A room that was open before comes back with its upgrades. */
export function openRoom(room: Room, { note, own }: Extras = {}): void {
  const shows = (other: Work | undefined): other is Work =>
    other !== undefined && isSameRoom(other.room, room) && !isUnfinished(other);
  const change = own ? { note, isEdited: true } : { note };
  if (shows(work.value)) {
    amend(change);
    return;
  }
  const earlier = savedRooms.value
    .filter(({ origin, pillars }) => origin === PAGE_ORIGIN && pillars === room.count)
    .map(({ key }) => load(key))
    .find(shows);
  const fresh = freshWork(room);
  fresh.slot.fileName = own?.fileName;
  edits.change({ ...(earlier ?? fresh), ...change });
}
