// For a shared computer: whose work this is, starting again for the next pupil, and the work put aside.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "./controls.js";
import { answeredRungs } from "./lesson/progress.js";
import { dateAndTime, say } from "./settings.js";
import { hasUnsaved, PROFILE, uniqueId, write } from "./store/entries.js";
import { downloadInput } from "./store/opening.js";
import {
  deleteProfile,
  nameOf,
  nameProfile,
  type Profile,
  profileOf,
  putAside,
  switchProfile,
} from "./store/profiles.js";
import { isOnlyInMemory } from "./store/rooms.js";
import { roomId } from "./store/work.js";

const LONGEST_NAME = 40;
const COULD_STORE = write({ probe: true }) && write({ probe: undefined });

export function StorageWarning(): JSX.Element | null {
  if (COULD_STORE && !hasUnsaved.value) return null;
  return (
    <div id="unsaved" class="banner" role="alert">
      <p class="grow">
        {say(
          "The browser's storage is full or blocked. New work will be lost when you close the page.",
          "Pamięć przeglądarki jest pełna albo zablokowana. Nowa praca przepadnie po zamknięciu strony.",
        )}
      </p>
      {isOnlyInMemory(roomId.value) && (
        <button type="button" onClick={downloadInput}>
          {say("Download the room", "Pobierz pokój")}
        </button>
      )}
    </div>
  );
}

function Owner({ profile: { id, name, workedAt, rooms } }: { profile: Profile }): JSX.Element {
  const rungs = answeredRungs(id).map((points) => `${points}✓`);
  return (
    <div class="owner">
      <input
        aria-label={say("Name", "Imię")}
        placeholder={
          id === PROFILE ? say("Your name (optional)", "Twoje imię (jeśli chcesz)") : say("No name", "Bez imienia")
        }
        maxLength={LONGEST_NAME}
        value={name}
        onInput={({ currentTarget }) => nameProfile(id, currentTarget.value)}
      />
      <p class="muted">
        {say("Rungs", "Szczeble")}: {rungs.join(" ") || 0}. {say("Rooms", "Pokoje")}: {rooms}.{" "}
        {workedAt > 0 && `${say("Last worked on", "Ostatnia praca")}: ${dateAndTime(workedAt)}.`}
      </p>
    </div>
  );
}

function PutAside({ profile, onSwitch }: { profile: Profile; onSwitch: (id: string) => void }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  return (
    <li>
      <Owner profile={profile} />
      <div class="row">
        {isAsking && <b role="alert">{say("Delete all this work?", "Usunąć całą tę pracę?")}</b>}
        <button type="button" onClick={() => (isAsking ? deleteProfile : onSwitch)(profile.id)}>
          {isAsking ? say("Delete for good", "Usuń na zawsze") : say("Bring back", "Przywróć")}
        </button>
        <button type="button" onClick={() => setAsking(!isAsking)}>
          {isAsking ? say("Keep it", "Zostaw") : say("Delete", "Usuń")}
        </button>
      </div>
    </li>
  );
}

function Contents({ onClose }: { onClose: () => void }): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  const switchTo = (id: string): void => setFailed(!switchProfile(id));
  return (
    <div class="stack">
      <div class="banner">
        <h2 class="grow">{say("Your work", "Twoja praca")}</h2>
        <IconButton icon="close" label={say("Close", "Zamknij")} onClick={onClose} />
      </div>
      <Owner profile={profileOf(PROFILE)} />
      <p>
        {say(
          "Is this someone else's work? Put it aside: its rooms, answers and hints will wait here until somebody deletes them.",
          "To praca kogoś innego? Odłóż ją: pokoje, odpowiedzi i podpowiedzi poczekają tutaj, dopóki ktoś ich nie usunie.",
        )}
      </p>
      <button type="button" class="primary" onClick={() => switchTo(uniqueId())}>
        {say("Put aside and start again", "Odłóż i zacznij od nowa")}
      </button>
      <p class="error" role="alert">
        {hasFailed &&
          say(
            "The browser's storage is full or blocked, so nothing can be put aside. Download and delete large rooms first.",
            "Pamięć przeglądarki jest pełna albo zablokowana, więc nie da się niczego odłożyć. Najpierw pobierz i usuń duże pokoje.",
          )}
      </p>
      {putAside.value.length > 0 && <h2>{say("Work put aside", "Odłożona praca")}</h2>}
      <ul id="put-aside" class="stack">
        {putAside.value.map((profile) => (
          <PutAside key={profile.id} profile={profile} onSwitch={switchTo} />
        ))}
      </ul>
    </div>
  );
}

export function SavedWork(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setOpen] = useState(false);
  const title = say("Saved work", "Zapisana praca");
  useLayoutEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen]);
  return (
    <>
      <IconButton icon="person" label={title} onClick={() => setOpen(true)}>
        <span>{nameOf(PROFILE) || title}</span>
      </IconButton>
      <dialog
        ref={dialog}
        aria-label={title}
        onClose={() => setOpen(false)}
        onKeyDown={(event) => event.stopPropagation()}
      >
        {isOpen && <Contents onClose={() => dialog.current?.close()} />}
      </dialog>
    </>
  );
}
