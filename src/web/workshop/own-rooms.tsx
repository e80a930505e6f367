// "New room", and the list of the rooms that were made in this browser.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { blankRoom } from "../../core/room.js";
import { both, counted, PILLARS } from "../../core/wording.js";
import { drawThumbnail } from "../../picture/thumbnail.js";
import { IconButton } from "../controls.js";
import { openInWorkshop } from "../navigation.js";
import { notify } from "../notice.js";
import { paint } from "../paint.js";
import { deletedRooms, load, type Summary, savedRooms, updateSummary } from "../saved-work.js";
import { dateAndTime, grouped, inLanguage, say, theme } from "../settings.js";
import { edits, freshWork, slot } from "../work.js";

const DAMAGED = both(
  "The browser's copy of this room is damaged.",
  "Kopia tego pokoju w przeglądarce jest uszkodzona.",
);
const [PREVIEW_WIDTH, PREVIEW_HEIGHT] = [72, 54];
const LONGEST_NAME = 60;

export function NewRoom(): JSX.Element {
  return (
    <button type="button" onClick={() => openInWorkshop(blankRoom(0, { x: 0, y: 0 }, { x: 24, y: 16 }), "edit")}>
      {say("New room", "Nowy pokój")}
    </button>
  );
}

function reopen(key: string): void {
  if (key === slot.value.key) return;
  const found = load(key);
  if (found) edits.change(found);
  else notify(DAMAGED);
}

/** The pressed button goes with its room, so the focus follows to the room's new list. */
function setDeletedAt(key: string, deletedAt: number | undefined): void {
  updateSummary(key, { deletedAt });
  const id = deletedAt ? "deleted-rooms" : "own-rooms";
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`#${id} summary`)?.focus({ preventScroll: true }));
}

function remove(key: string): void {
  // An open room would be saved again with its next change.
  if (key === slot.value.key) edits.change(freshWork());
  setDeletedAt(key, Date.now());
}

function Preview({ summary: { key, stamp } }: { summary: Summary }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colours = theme.value;
  useLayoutEffect(() => {
    const room = load(key)?.room;
    const marks = room ? drawThumbnail(room, PREVIEW_WIDTH, PREVIEW_HEIGHT, colours) : [];
    paint(canvas.current as HTMLCanvasElement, PREVIEW_WIDTH, PREVIEW_HEIGHT, devicePixelRatio, marks);
  }, [key, stamp, colours]);
  return <canvas ref={canvas} style={{ width: `${PREVIEW_WIDTH}px`, height: `${PREVIEW_HEIGHT}px` }} />;
}

function OwnRoom({ summary }: { summary: Summary }): JSX.Element {
  const { key, name, pillars, changedAt, deletedAt, isUnfinished } = summary;
  const size = isUnfinished ? say("unfinished text", "niedokończony tekst") : inLanguage(counted(pillars, PILLARS));
  const unnamed = say("Room without a name", "Pokój bez nazwy");
  const bringBack = (): void => setDeletedAt(key, undefined);
  return (
    <li class="banner">
      <button
        type="button"
        class="preview"
        aria-label={`${say("Open", "Otwórz")}: ${name || unnamed}`}
        aria-current={key === slot.value.key}
        disabled={deletedAt !== undefined}
        onClick={() => reopen(key)}
      >
        <Preview summary={summary} />
      </button>
      <div class="grow">
        <input
          aria-label={say("Name of the room", "Nazwa pokoju")}
          placeholder={unnamed}
          maxLength={LONGEST_NAME}
          value={name ?? ""}
          onInput={({ currentTarget }) => updateSummary(key, { name: currentTarget.value })}
        />
        <small class="muted">{`${grouped(size)}, ${dateAndTime(changedAt)}`}</small>
      </div>
      {deletedAt ? (
        <IconButton icon="undo" label={say("Bring back", "Przywróć")} onClick={bringBack} />
      ) : (
        <IconButton icon="close" label={say("Delete this room", "Usuń ten pokój")} onClick={() => remove(key)} />
      )}
    </li>
  );
}

/** A closed list reads no room. */
function RoomList({ id, title, rooms }: { id: string; title: string; rooms: Summary[] }): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  if (rooms.length === 0) return null;
  return (
    <details id={id} class="room-list" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} ({rooms.length})
      </summary>
      <ul class="stack">{isOpen && rooms.map((summary) => <OwnRoom key={summary.key} summary={summary} />)}</ul>
    </details>
  );
}

export function OwnRooms(): JSX.Element {
  // By age, so that opening a room does not move it in the list.
  const ageOf = ({ createdAt, changedAt }: Summary): number => createdAt ?? changedAt;
  const own = savedRooms.value.filter(({ isEdited }) => isEdited).sort((a, b) => ageOf(b) - ageOf(a));
  return (
    <>
      <RoomList id="own-rooms" title={say("Your rooms", "Twoje pokoje")} rooms={own} />
      <RoomList id="deleted-rooms" title={say("Recently deleted", "Ostatnio usunięte")} rooms={deletedRooms.value} />
    </>
  );
}
