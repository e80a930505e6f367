import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isSameRoom } from "../../core/room.js";
import { both } from "../../core/wording.js";
import type { Example } from "../../lesson/gallery.js";
import { EXAMPLES, galleryOptions, optionsFor } from "../gallery-options.js";
import { GIVEN_ROOM } from "../given.js";
import { say } from "../settings.js";
import { leaveRoom, openRoom } from "../store/opening.js";
import { room } from "../store/work.js";
import { canvas } from "./camera.js";

const OWN: Example[] = GIVEN_ROOM
  ? [{ name: "given", title: both("This page's room", "Pokój z tej strony"), room: GIVEN_ROOM }]
  : [];
const ENTRIES = [...EXAMPLES, ...OWN];

export function Gallery(): JSX.Element {
  // Arrows walk a closed list and pick at each step, so only then does it keep the keys.
  const isWalked = useRef(false);
  const shown = ENTRIES.find((entry) => isSameRoom(entry.room, room.value))?.name ?? "";
  const pick = (list: HTMLSelectElement): void => {
    const entry = ENTRIES.find(({ name }) => name === list.value) as Example;
    if (!leaveRoom(() => openRoom(entry.room))) list.value = shown;
    if (!isWalked.current) canvas.focus({ preventScroll: true });
  };
  return (
    <select
      id="gallery"
      class="grow"
      aria-label={say("Gallery", "Galeria")}
      value={shown}
      onKeyDown={({ key }) => {
        isWalked.current = key.startsWith("Arrow");
      }}
      onPointerDown={() => {
        isWalked.current = false;
      }}
      onChange={({ currentTarget }) => pick(currentTarget)}
    >
      <option value="" disabled>
        {say("Gallery…", "Galeria…")}
      </option>
      {optionsFor(OWN)}
      {galleryOptions()}
    </select>
  );
}
