// Ties the screen and the room to the browser's history. The address holds a link only while its room is on show.
import { batch, effect, untracked } from "@preact/signals";
import type { Room } from "../core/room.js";
import { both } from "../core/wording.js";
import { startAutosave } from "./autosave.js";
import { GIVEN_ROOM } from "./given.js";
import { checksum, fragmentToRoom, roomToFragment } from "./link.js";
import { goTo, isMode, isScreen, mode, type Screen, screen } from "./navigation.js";
import { dismissNotice, notify, wordingOf } from "./notice.js";
import { load, savedRooms } from "./saved-work.js";
import { takeVersion1Work } from "./version-1.js";
import { draft, edits, freshWork, isSameRoom, PAGE_ORIGIN, room, slot, uniqueName, type Work, work } from "./work.js";

/** What an entry of the history remembers, also across a reload. */
interface Entry {
  version: 1;
  screen: Screen;
  /** Following a link begins a new visit. Back and Forward change the room only between visits. */
  visit: string;
  key: string;
}

const EDITED_BEFORE = both(
  "This is the link's own room. Your edited version is under “Your rooms”.",
  "To pokój z linku. Twoja zmieniona wersja jest na liście „Twoje pokoje”.",
);
const LEFT_BEFORE = both(
  "This is the room that you left here last time. The page's own room is first in the gallery.",
  "To pokój z twojej ostatniej wizyty. Pokój z tej strony znajdziesz na początku galerii.",
);

let visit = uniqueName();
const workOfVisit = new Map<string, Work>();
/** The room on show when the address got its fragment. */
let linked: Room | undefined;

export function pageAddress(): string {
  return location.href.replace(/#.*/, "");
}

function readEntry(): Entry | undefined {
  return history.state?.version === 1 && isScreen(history.state.screen) ? history.state : undefined;
}

function writeEntry(): void {
  const [old, entry] = [readEntry(), { version: 1, screen: screen.value, visit, key: slot.value.key }];
  // The modes of the workshop are one place to go back to.
  const isNewPlace = old && old.screen !== entry.screen && !(isMode(old.screen) && isMode(entry.screen));
  const fragment = linked === room.value && !isNewPlace ? location.hash : "";
  if (fragment === location.hash && JSON.stringify(old) === JSON.stringify(entry)) return;
  history[isNewPlace ? "pushState" : "replaceState"](entry, "", pageAddress() + fragment);
}

/** The link's room, with the upgrades and the text of an earlier visit. Throws where the link is damaged. */
function workOfLink(): Work {
  const fresh = freshWork(fragmentToRoom(location.hash), checksum(location.hash));
  const earlier = savedRooms.value
    .filter(({ origin }) => origin === fresh.slot.origin)
    .flatMap(({ key }) => load(key) ?? []);
  if (earlier.some((other) => !isSameRoom(other.room, fresh.room))) queueMicrotask(() => notify(EDITED_BEFORE));
  return earlier.find((other) => isSameRoom(other.room, fresh.room)) ?? fresh;
}

function holdsLinkTo(shown: Room): boolean {
  try {
    return location.hash !== "" && isSameRoom(fragmentToRoom(location.hash), shown);
  } catch {
    return false;
  }
}

/** Shows what the present entry of the history stands for. */
function arrive(): void {
  const entry = readEntry();
  dismissNotice();
  workOfVisit.set(visit, work.value);
  let next = entry && (workOfVisit.get(entry.visit) ?? load(entry.key));
  visit = entry?.visit ?? uniqueName();
  batch(() => {
    if (entry) goTo(entry.screen);
    try {
      if (!next && location.hash) {
        next = workOfLink();
        if (!entry) goTo(mode.value);
      }
    } catch (error) {
      queueMicrotask(() => notify(wordingOf(error)));
    }
    if (next && next !== work.value) edits.change(next);
    linked = !entry || holdsLinkTo(room.value) ? room.value : undefined;
  });
  writeEntry();
}

export function followHistory(): void {
  if (!readEntry()) {
    const latest = savedRooms.value.find(({ origin }) => origin === PAGE_ORIGIN);
    const left = takeVersion1Work() ?? (latest && load(latest.key));
    if (left) edits.change(left);
    if (GIVEN_ROOM) goTo(mode.value);
    if (GIVEN_ROOM && !location.hash && !isSameRoom(room.value, GIVEN_ROOM)) queueMicrotask(() => notify(LEFT_BEFORE));
  }
  arrive();
  edits.clear();
  addEventListener("popstate", arrive);
  effect(writeEntry);
  effect(() => {
    // Read, so that a message goes with what it was about.
    void [room.value, draft.value, screen.value];
    untracked(dismissNotice);
  });
  startAutosave(writeEntry);
}

/** Puts the room's link in the address bar and returns it. Throws where the room is too large. */
export function linkToRoom(): string {
  history.replaceState(history.state, "", pageAddress() + roomToFragment(room.value));
  linked = room.value;
  return location.href;
}
