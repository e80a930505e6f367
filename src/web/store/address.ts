// Ties the screen and the room to the browser's history, which holds a room's id and never its contents.
import { effect, untracked } from "@preact/signals";
import { isSameRoom, type Room } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { GIVEN_ROOM, PAGE_ORIGIN } from "../given.js";
import { checksum, fragmentToRoom, roomToFragment } from "../link.js";
import { goTo, isMode, isScreen, mode, type Screen, screen } from "../navigation.js";
import { dismissNotice, notify, wordingOf } from "../notice.js";
import { PROFILE } from "./entries.js";
import { leaveRoom, readyMade, switchTo } from "./opening.js";
import { labelOf, labels, load, type Work } from "./rooms.js";
import { draft, HOME_ROOM, room, roomId, work } from "./work.js";

/** What an entry of the history remembers, also across a reload. */
interface Entry {
  version: 2;
  profile: string;
  screen: Screen;
  roomId: string;
}

const EDITED_BEFORE = both(
  "This is the link's own room. Your edited version is under “Your rooms”.",
  "To pokój z linku. Twoja zmieniona wersja jest na liście „Twoje pokoje”.",
);
const LEFT_BEFORE = both(
  "This is the room that you left here last time. The page's own room is first in the gallery.",
  "To pokój z twojej ostatniej wizyty. Pokój z tej strony znajdziesz na początku galerii.",
);

/** The address keeps its link only while this room is on show. */
let linked: Room | undefined;

export function pageAddress(): string {
  return location.href.replace(/#.*/, "");
}

function currentEntry(): Entry | undefined {
  return history.state?.version === 2 && isScreen(history.state.screen) ? history.state : undefined;
}

function writeEntry(): void {
  const old = currentEntry();
  const entry: Entry = { version: 2, profile: PROFILE, screen: screen.value, roomId: roomId.value };
  // The modes of the workshop are one place to go back to.
  const isNewPlace =
    old?.profile === PROFILE && old.screen !== entry.screen && !(isMode(old.screen) && isMode(entry.screen));
  const fragment = linked === room.value && !isNewPlace ? location.hash : "";
  if (fragment === location.hash && JSON.stringify(old) === JSON.stringify(entry)) return;
  history[isNewPlace ? "pushState" : "replaceState"](entry, "", pageAddress() + fragment);
}

/** After the effect that takes older messages away. */
function announce(message: Wording): void {
  queueMicrotask(() => notify(message));
}

function loadUnlessDeleted(id: string | undefined): Work | undefined {
  return id === undefined || labelOf(id)?.deletedAt ? undefined : load(id);
}

function hasEditedVersion(link: Work): boolean {
  return labels.value.some(({ origin, isEdited, deletedAt }) => origin === link.origin && isEdited && !deletedAt);
}

function workOfAddress(): Work | undefined {
  try {
    return location.hash ? readyMade(fragmentToRoom(location.hash), checksum(location.hash)) : undefined;
  } catch (error) {
    announce(wordingOf(error));
    return undefined;
  }
}

function workOfLastVisit(): Work {
  const left = loadUnlessDeleted(
    labels.value.find(({ origin, deletedAt }) => origin === PAGE_ORIGIN && !deletedAt)?.key,
  );
  if (GIVEN_ROOM && left && !location.hash && !isSameRoom(left.room, GIVEN_ROOM)) announce(LEFT_BEFORE);
  return left ?? readyMade(HOME_ROOM);
}

function isLinkTo(shown: Room): boolean {
  try {
    return isSameRoom(fragmentToRoom(location.hash), shown);
  } catch {
    return false;
  }
}

/** Shows what the present entry stands for. An entry of the previous pupil's stands for nothing. */
function arrive(isLoading: boolean): void {
  const entry = currentEntry();
  const own = entry?.profile === PROFILE ? entry : undefined;
  dismissNotice();
  // Going back to the lesson leaves the workshop as it is.
  const remembered = own && (isLoading || isMode(own.screen)) ? loadUnlessDeleted(own.roomId) : undefined;
  const asked = remembered ?? (entry === own ? workOfAddress() : undefined);
  const next = asked ?? (isLoading ? workOfLastVisit() : work.value);
  leaveRoom(() => {
    if (asked && !remembered && hasEditedVersion(asked)) announce(EDITED_BEFORE);
    switchTo(next);
    if (own) goTo(own.screen);
    else if (asked || (isLoading && GIVEN_ROOM)) goTo(mode.value);
    linked = asked && isLinkTo(room.value) ? room.value : undefined;
  }, next);
  writeEntry();
}

export function followHistory(): void {
  arrive(true);
  addEventListener("popstate", () => arrive(false));
  effect(writeEntry);
  effect(() => {
    // Read, so that a message goes with what it was about.
    void [room.value, draft.value, screen.value];
    untracked(dismissNotice);
  });
}

/** Puts the room's link in the address bar and returns it. Throws where the room is too large. */
export function linkToRoom(): string {
  history.replaceState(history.state, "", pageAddress() + roomToFragment(room.value));
  linked = room.value;
  return location.href;
}
