// Stores the work as it changes, and says so where it cannot.
import { both } from "../core/wording.js";
import { notify } from "./notice.js";
import { isGone, isTaken, LARGE_ROOM, save, savedRooms } from "./saved-work.js";
import { onStoredElsewhere } from "./stored.js";
import { isOwn, type Work, work } from "./work.js";

const CANNOT_SAVE = both(
  "The browser cannot keep this room once the tab is closed. Download the input to keep it.",
  "Przeglądarka nie zachowa tego pokoju po zamknięciu karty. Pobierz dane, aby ich nie stracić.",
);
// Packing a large room would make a drag stutter, so that waits for a pause.
const PAUSE_MILLISECONDS = 400;

/** `afterSave` is for whoever remembers the slot's key, which a save may change. */
export function startAutosave(afterSave: () => void): void {
  let latest = work.peek();
  let changedAt = savedRooms.peek().find(({ key }) => key === latest.slot.key)?.changedAt ?? 0;
  let isSaved = latest.slot.stamp !== undefined || !isOwn(latest);
  let warnedAbout: Work["slot"] | undefined;
  let timer = 0;

  const flush = (): void => {
    clearTimeout(timer);
    if (isSaved && !isTaken(latest.slot) && !isGone(latest.slot)) return;
    isSaved = save(latest, changedAt);
    afterSave();
    if (isSaved || warnedAbout === latest.slot || !isOwn(latest)) return;
    // The next key or move of a drag takes any message away, so this one returns until it is closed.
    notify(CANNOT_SAVE, () => {
      warnedAbout = latest.slot;
    });
  };

  work.subscribe((next) => {
    if (next === latest) return;
    if (next.slot !== latest.slot) flush();
    [latest, changedAt, isSaved] = [next, Date.now(), false];
    clearTimeout(timer);
    if (next.room.count <= LARGE_ROOM) queueMicrotask(flush);
    else timer = window.setTimeout(flush, PAUSE_MILLISECONDS);
  });
  flush();
  onStoredElsewhere(() => isTaken(latest.slot) && flush());
  // A phone may end a hidden tab without any further event.
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    if (isSaved || !isOwn(latest)) return;
    event.preventDefault();
    // Chrome before 119 asks only if this is set.
    event.returnValue = true;
  });
}
