// For a shared computer: whose work this is, starting again for the next pupil, and the work put aside.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { both, type Wording } from "../core/wording.js";
import { IconButton } from "./controls.js";
import { answeredRungs } from "./lesson/progress.js";
import { dateAndTime, inLanguage, say } from "./settings.js";
import { hasUnsaved, PROFILE, uniqueId, write } from "./store/entries.js";
import { downloadInput } from "./store/opening.js";
import {
  deleteProfile,
  isLeftBehind,
  nameOf,
  nameProfile,
  type Profile,
  profileOf,
  putAside,
  switchProfile,
  type Tally,
} from "./store/profiles.js";
import { isOnlyInMemory } from "./store/rooms.js";
import { roomId } from "./store/work.js";

const LONGEST_NAME = 40;
const COULD_STORE = write({ probe: true }) && write({ probe: undefined });
const KINDS: [keyof Tally, Wording][] = [
  ["questions", both("Questions tried", "Podjęte pytania")],
  ["hints", both("Hints", "Podpowiedzi")],
  ["rooms", both("Rooms", "Pokoje")],
  ["plans", both("Examples with upgrades", "Przykłady z ulepszeniami")],
  ["replies", both("Answers in Find my mistake", "Odpowiedzi w „Znajdź mój błąd”")],
];

export function StorageWarning(): JSX.Element | null {
  if (COULD_STORE && !hasUnsaved.value) return null;
  return (
    <div id="unsaved" class="banner" role="alert">
      <p class="grow">
        {say(
          "The browser's storage is full or blocked. New work will be lost when you close the page.",
          "Pamięć przeglądarki jest pełna albo zablokowana. Nowa praca przepadnie po zamknięciu strony.",
        )}
        {isLeftBehind.value &&
          say(" This work has been put aside in another tab.", " Tę pracę odłożono już w innej karcie.")}
      </p>
      {isOnlyInMemory(roomId.value) && (
        <button type="button" onClick={downloadInput}>
          {say("Download the room", "Pobierz pokój")}
        </button>
      )}
    </div>
  );
}

function whose({ name, workedAt }: Profile): string {
  return `${name || say("No name", "Bez imienia")}${workedAt > 0 ? `, ${dateAndTime(workedAt)}` : ""}`;
}

function Owner({ profile }: { profile: Profile }): JSX.Element {
  const { id, name, workedAt, tally } = profile;
  const rungs = answeredRungs(id).map((points) => `${points}✓`);
  const facts = [
    [say("Rungs", "Szczeble"), rungs.join(" ")],
    ...KINDS.map(([kind, title]) => [inLanguage(title), tally[kind]]),
    [say("Last worked on", "Ostatnia praca"), workedAt && dateAndTime(workedAt)],
  ];
  const label = say("Its author's name", "Imię jej autora");
  return (
    <div class="owner">
      <input
        aria-label={id === PROFILE ? label : `${say("Name", "Imię")}: ${whose(profile)}`}
        placeholder={id === PROFILE ? label + say(" (optional)", " (nieobowiązkowe)") : say("No name", "Bez imienia")}
        maxLength={LONGEST_NAME}
        value={name}
        onInput={({ currentTarget }) => nameProfile(id, currentTarget.value)}
      />
      <p class="muted">{facts.map(([title, value]) => (value ? `${title}: ${value}. ` : ""))}</p>
    </div>
  );
}

function PutAside({ profile, onSwitch }: { profile: Profile; onSwitch: (id: string) => void }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const button = (text: string, onClick: () => void): JSX.Element => (
    <button type="button" aria-label={`${text}: ${whose(profile)}`} onClick={onClick}>
      {text}
    </button>
  );
  return (
    <li>
      <Owner profile={profile} />
      <div class="row">
        {isAsking && <b role="alert">{say("Delete all this work?", "Usunąć całą tę pracę?")}</b>}
        {isAsking
          ? button(say("Delete for good", "Usuń na zawsze"), () => deleteProfile(profile.id))
          : button(say("Bring back", "Przywróć"), () => onSwitch(profile.id))}
        {button(isAsking ? say("Keep it", "Zostaw") : say("Delete", "Usuń"), () => setAsking(!isAsking))}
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
        <h2 class="grow">{say("Whose work is this?", "Czyja to praca?")}</h2>
        <IconButton icon="close" label={say("Close", "Zamknij")} onClick={onClose} />
      </div>
      <Owner profile={profileOf(PROFILE)} />
      <p>
        {say(
          "Not yours? Do not sign it with your name. Put it aside, and then sign your own. It will wait here until somebody deletes it.",
          "Nie twoja? Nie wpisuj tu swojego imienia. Odłóż ją, a potem podpisz własną. Odłożona praca poczeka tutaj, dopóki ktoś jej nie usunie.",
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
