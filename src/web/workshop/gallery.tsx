import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import type { Room } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { TRAP_ROOMS } from "../../judge/mistakes/trap-rooms.js";
import { GIVEN_ROOM } from "../given.js";
import { inLanguage, say } from "../settings.js";
import { isSameRoom, openRoom, room } from "../work.js";
import { canvas } from "./camera.js";

const GROUPS: { title: Wording; rooms: readonly { name: string; title: Wording; room: Room; moral?: Wording }[] }[] = [
  {
    title: both("From the statement", "Z treści zadania"),
    rooms: Object.entries(STATEMENT_ROOMS).map(([name, room]) => ({ name, room, title: both(name, name) })),
  },
  { title: both("Traps", "Pułapki"), rooms: TRAP_ROOMS },
];
const OWN = GIVEN_ROOM
  ? [{ name: "given", title: both("This page's room", "Pokój z tej strony"), room: GIVEN_ROOM, moral: undefined }]
  : [];
const ENTRIES = [...GROUPS.flatMap(({ rooms }) => rooms), ...OWN];

function options(entries: readonly { name: string; title: Wording }[]): JSX.Element[] {
  return entries.map(({ name, title }) => (
    <option key={name} value={name}>
      {inLanguage(title)}
    </option>
  ));
}

export function Gallery(): JSX.Element {
  // Arrows walk a closed list and pick at each step, so only then does it keep the keys.
  const isWalked = useRef(false);
  const pick = (name: string): void => {
    const entry = ENTRIES.find((other) => other.name === name);
    if (entry) openRoom(entry.room, { note: entry.moral });
    if (!isWalked.current) canvas.focus({ preventScroll: true });
  };
  return (
    <select
      id="gallery"
      aria-label={say("Gallery", "Galeria")}
      value={ENTRIES.find((entry) => isSameRoom(entry.room, room.value))?.name ?? ""}
      onKeyDown={({ key }) => {
        isWalked.current = key.startsWith("Arrow");
      }}
      onPointerDown={() => {
        isWalked.current = false;
      }}
      onChange={({ currentTarget }) => pick(currentTarget.value)}
    >
      <option value="" disabled>
        {say("Gallery…", "Galeria…")}
      </option>
      {options(OWN)}
      {GROUPS.map(({ title, rooms }) => (
        <optgroup key={title.en} label={inLanguage(title)}>
          {options(rooms)}
        </optgroup>
      ))}
    </select>
  );
}
