import { isSameRoom } from "../../core/room.js";
import { room, roomId } from "../store/work.js";
import { scopedTo } from "./scoped.js";
import "./workshop.css";
import { computed, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { both, type Wording } from "../../core/wording.js";
import { IconButton } from "../controls.js";
import { EXAMPLES } from "../gallery-options.js";
import { Tab } from "../header.js";
import { MODES, type Mode } from "../navigation.js";
import { isPrinting } from "../printing.js";
import { inLanguage, mediaSignal, say } from "../settings.js";
import { fit } from "./camera.js";
import { FileButtons, paintPoster } from "./file-buttons.js";
import { Gallery } from "./gallery.js";
import { acceptPasteAndDrop } from "./importing.js";
import { onKeyDown } from "./keyboard.js";
import { Legend } from "./legend.js";
import { panel } from "./modes.js";
import { NewRoom, OwnRooms } from "./own-rooms.js";
import { followPointer } from "./pointing.js";
import { Stage } from "./stage.js";
import { RoomText, roomText } from "./text-box.js";

const MODE_NAMES: Record<Mode, Wording> = {
  watch: both("Watch", "Obejrzyj"),
  try: both("Try", "Spróbuj"),
  edit: both("Edit", "Zmień"),
  understand: both("Understand", "Zrozum"),
};

const hasRoomForLegend = mediaSignal("(min-width: 900px) and (min-height: 560px)");
const isNoteClosed = scopedTo(roomId, false);
const note = computed(() =>
  isNoteClosed.value ? undefined : EXAMPLES.find((example) => isSameRoom(example.room, room.value))?.note,
);

followPointer();
roomId.subscribe(() => untracked(fit));

function Side(): JSX.Element {
  const { Controls } = panel.value;
  const [side, banner] = [useRef<HTMLElement>(null), note.value];
  useLayoutEffect(() => side.current?.scrollTo(0, 0), [Controls]);
  useLayoutEffect(() => banner && side.current?.scrollTo(0, 0), [banner]);
  return (
    <aside id="side" class="stack" ref={side}>
      {banner && (
        <div id="note" class="banner" role="status">
          <p class="grow">{inLanguage(banner)}</p>
          <IconButton icon="close" label={say("Close", "Zamknij")} onClick={() => (isNoteClosed.value = true)} />
        </div>
      )}
      <Controls />
      {!hasRoomForLegend.value && <Legend />}
      <section id="room-tools" class="stack">
        <h2>{say("Room", "Pokój")}</h2>
        <div class="banner">
          <Gallery />
          <NewRoom />
        </div>
        <RoomText />
        <OwnRooms />
        <FileButtons />
      </section>
      <footer>
        {say(
          "The task is “Pilar Ajaib” (KSN 2020) by Andreas Martin and Lie Maximilianus Maria Kolbe, CC BY 4.0.",
          "Zadanie „Pilar Ajaib” (KSN 2020) ułożyli Andreas Martin i Lie Maximilianus Maria Kolbe, CC BY 4.0.",
        )}
      </footer>
    </aside>
  );
}

export function Workshop(): JSX.Element {
  useLayoutEffect(() => {
    const stay = new AbortController();
    addEventListener("keydown", onKeyDown, { signal: stay.signal });
    acceptPasteAndDrop({ signal: stay.signal });
    return () => stay.abort();
  }, []);
  return (
    <main id="workshop">
      <nav id="modes" class="tabs" aria-label={say("Mode", "Tryb")}>
        {MODES.map((to) => (
          <Tab key={to} to={to} name={MODE_NAMES[to]} />
        ))}
      </nav>
      <Stage />
      {hasRoomForLegend.value && <Legend />}
      {isPrinting.value && (
        <div class="print-only">
          <canvas class="poster" ref={paintPoster} />
          <pre>{roomText.value}</pre>
        </div>
      )}
      <Side />
    </main>
  );
}
