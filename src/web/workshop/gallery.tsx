import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { both } from "../../core/wording.js";
import type { Example } from "../../lesson/gallery.js";
import { EXAMPLES, galleryOptions, optionsFor } from "../gallery-options.js";
import { GIVEN_ROOM } from "../given.js";
import { openRoom } from "../opening.js";
import { say } from "../settings.js";
import { isSameRoom, room } from "../work.js";
import { canvas } from "./camera.js";

const OWN: Example[] = GIVEN_ROOM
  ? [{ name: "given", title: both("This page's room", "Pokój z tej strony"), room: GIVEN_ROOM }]
  : [];
const ENTRIES = [...EXAMPLES, ...OWN];

export function Gallery(): JSX.Element {
  // Arrows walk a closed list and pick at each step, so only then does it keep the keys.
  const isWalked = useRef(false);
  const pick = (name: string): void => {
    const entry = ENTRIES.find((other) => other.name === name);
    if (entry) openRoom(entry.room, { note: entry.note });
    if (!isWalked.current) canvas.focus({ preventScroll: true });
  };
  return (
    <select
      id="gallery"
      class="grow"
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
      {optionsFor(OWN)}
      {galleryOptions()}
    </select>
  );
}
