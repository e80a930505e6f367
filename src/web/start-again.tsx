// "Start again" for a shared computer: the work so far is put aside as a profile, and can be brought back.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { pageAddress } from "./address.js";
import { IconButton } from "./controls.js";
import { dateAndTime, say } from "./settings.js";
import { eraseProfile, PROFILE, stored, storedKeys, writeStored } from "./stored.js";
import { uniqueName } from "./work.js";

const MOST_EARLIER = 20;

interface Profiles {
  current: string;
  /** Newest first. */
  earlier: { id: string; leftAt: number }[];
}

const profiles = stored<Profiles>("profiles", 1, { current: PROFILE, earlier: [] }, (value): value is Profiles => {
  const { current, earlier }: Profiles = Object(value);
  return typeof current === "string" && Array.isArray(earlier) && earlier.every((each) => typeof each?.id === "string");
});

// Every open tab follows, or the next pupil would find the last one's work in another tab.
profiles.subscribe(({ current }) => {
  if (current === PROFILE) return;
  history.replaceState(null, "", pageAddress());
  location.reload();
});

/** Returns whether the browser could store the change. */
function switchTo(current: string): boolean {
  const left = storedKeys().length > 0 ? [{ id: PROFILE, leftAt: Date.now() }] : [];
  const all = [...left, ...profiles.value.earlier.filter(({ id }) => id !== current)];
  const next = { current, earlier: all.slice(0, MOST_EARLIER) };
  if (!writeStored("profiles.v1", next)) return false;
  for (const { id } of all.slice(MOST_EARLIER)) eraseProfile(id);
  profiles.value = next;
  return true;
}

export function StartAgain(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const title = say("Start again", "Zacznij od nowa");
  const { earlier } = profiles.value;
  return (
    <>
      <IconButton icon="restart" label={title} onClick={() => dialog.current?.showModal()} />
      <dialog ref={dialog} aria-label={title} onKeyDown={(event) => event.stopPropagation()}>
        <div class="stack">
          <h2>{title}</h2>
          <p>
            {say(
              "For the next person at this computer. The page puts aside all rooms, answers and opened hints. You can bring them back here.",
              "Dla następnej osoby przy tym komputerze. Strona odłoży na bok wszystkie pokoje, odpowiedzi i otwarte podpowiedzi. Tutaj da się je przywrócić.",
            )}
          </p>
          <div class="row">
            <button type="button" onClick={() => dialog.current?.close()}>
              {say("Cancel", "Anuluj")}
            </button>
            <button type="button" class="primary" onClick={() => setFailed(!switchTo(uniqueName()))}>
              {say("Put aside and start again", "Odłóż i zacznij od nowa")}
            </button>
          </div>
          <p role="alert">
            {hasFailed &&
              say(
                "The browser's storage is blocked or full, so nothing can be put aside.",
                "Pamięć przeglądarki jest zablokowana albo pełna, więc nie da się niczego odłożyć.",
              )}
          </p>
          {earlier.length > 0 && <h2>{say("Work put aside", "Odłożona praca")}</h2>}
          {earlier.map(({ id, leftAt }) => (
            <div key={id} class="banner">
              <p class="grow">{dateAndTime(leftAt)}</p>
              <button type="button" onClick={() => setFailed(!switchTo(id))}>
                {say("Bring back", "Przywróć")}
              </button>
            </div>
          ))}
        </div>
      </dialog>
    </>
  );
}
