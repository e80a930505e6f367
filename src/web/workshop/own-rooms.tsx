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
import { dateAndTime, grouped, inLanguage, say, theme } from "../settings.js";
import { deleteRoom, leaveRoom, switchTo } from "../store/opening.js";
import { isOnlyInMemory, type Label, labels, load, relabel } from "../store/rooms.js";
import { roomId } from "../store/work.js";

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

/** What lies above the list changes its height with the room, so the panel scrolls to keep the button in place. */
function open(id: string, button: Element): void {
  const [found, { top }] = [load(id), button.getBoundingClientRect()];
  if (found) leaveRoom(() => switchTo(found), found);
  else notify(DAMAGED);
  requestAnimationFrame(() => button.closest("#side")?.scrollBy(0, button.getBoundingClientRect().top - top));
}

/** The pressed button goes with its room, so the focus follows to the room's new list. */
function focusOn(list: string): void {
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`#${list} summary`)?.focus({ preventScroll: true }));
}

function remove(id: string): void {
  deleteRoom(id);
  focusOn("deleted-rooms");
}

function bringBack(id: string): void {
  relabel(id, { deletedAt: undefined });
  focusOn("own-rooms");
}

function Preview({ label: { key, changedAt } }: { label: Label }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colours = theme.value;
  useLayoutEffect(() => {
    const room = load(key)?.room;
    const marks = room ? drawThumbnail(room, PREVIEW_WIDTH, PREVIEW_HEIGHT, colours) : [];
    paint(canvas.current as HTMLCanvasElement, PREVIEW_WIDTH, PREVIEW_HEIGHT, devicePixelRatio, marks);
  }, [key, changedAt, colours]);
  return <canvas ref={canvas} style={{ width: `${PREVIEW_WIDTH}px`, height: `${PREVIEW_HEIGHT}px` }} />;
}

function OwnRoom({ label }: { label: Label }): JSX.Element {
  const { key, name, pillars, changedAt, deletedAt, isUnfinished } = label;
  const size = isUnfinished ? say("unfinished text", "niedokończony tekst") : inLanguage(counted(pillars, PILLARS));
  const unnamed = say("Room without a name", "Pokój bez nazwy");
  const about = (en: string, pl: string): string => `${say(en, pl)}: ${name || unnamed}`;
  return (
    <li class="banner">
      <button
        type="button"
        class="preview"
        aria-label={about("Open", "Otwórz")}
        aria-current={key === roomId.value}
        disabled={deletedAt !== undefined}
        onClick={({ currentTarget }) => open(key, currentTarget)}
      >
        <Preview label={label} />
      </button>
      <div class="grow">
        <input
          aria-label={say("Name of the room", "Nazwa pokoju")}
          placeholder={unnamed}
          maxLength={LONGEST_NAME}
          value={name ?? ""}
          onInput={({ currentTarget }) => relabel(key, { name: currentTarget.value })}
        />
        <small class="muted">{`${grouped(size)}, ${dateAndTime(changedAt)}`}</small>
        {isOnlyInMemory(key) && <b> {say("Not saved", "Niezapisany")}</b>}
      </div>
      {deletedAt ? (
        <IconButton icon="undo" label={about("Bring back", "Przywróć")} onClick={() => bringBack(key)} />
      ) : (
        <IconButton icon="close" label={about("Delete", "Usuń")} onClick={() => remove(key)} />
      )}
    </li>
  );
}

/** A closed list reads no room. */
function RoomList({ id, title, rooms }: { id: string; title: string; rooms: Label[] }): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  if (rooms.length === 0) return null;
  return (
    <details id={id} class="room-list" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} ({rooms.length})
      </summary>
      <ul class="stack">{isOpen && rooms.map((label) => <OwnRoom key={label.key} label={label} />)}</ul>
    </details>
  );
}

export function OwnRooms(): JSX.Element {
  // By age, so that opening a room does not move it in the list.
  const ageOf = ({ createdAt, changedAt }: Label): number => createdAt ?? changedAt;
  const own = labels.value.filter(({ isEdited }) => isEdited).sort((a, b) => ageOf(b) - ageOf(a));
  const [kept, deleted] = [own.filter(({ deletedAt }) => !deletedAt), own.filter(({ deletedAt }) => deletedAt)];
  return (
    <>
      <RoomList id="own-rooms" title={say("Your rooms", "Twoje pokoje")} rooms={kept} />
      <RoomList id="deleted-rooms" title={say("Deleted rooms", "Usunięte pokoje")} rooms={deleted} />
    </>
  );
}
