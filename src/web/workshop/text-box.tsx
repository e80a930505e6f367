// The room as text, in step with the picture.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Room } from "../../core/room.js";
import { formatPieces, formatRoom } from "../../input/format.js";
import { inLanguage, say } from "../settings.js";
import { discardText, leaveRoom } from "../store/opening.js";
import { beginReplacement, type Gesture, isReplacement, typeText } from "../store/typing.js";
import { draft, draftFault, edits, room } from "../store/work.js";
import { fit } from "./camera.js";
import { fragmentIn, openInput } from "./importing.js";
import { Message } from "./message.js";
import { undoKeyOf, undoOrRedo } from "./undo-redo.js";

// A browser takes seconds to lay out a much longer text box.
const LONGEST_TYPED_PASTE = 100_000;
const MOST_PILLARS_AS_TEXT = 2000;
const PREVIEW_LINES = 50;

function preview(large: Room): string {
  const [header, firstPillars] = formatPieces(large);
  return `${header}${firstPillars.split("\n", PREVIEW_LINES).join("\n")}\n…`;
}

const isPreview = computed(() => draft.value === undefined && room.value.count > MOST_PILLARS_AS_TEXT);
export const roomText = computed(() => (room.value.count > MOST_PILLARS_AS_TEXT ? preview : formatRoom)(room.value));
const text = computed(() => draft.value ?? roomText.value);

/** Where the cell that ends at or holds `caret` begins. */
function cellStart(typed: string, caret: number): number {
  let start = caret;
  while (start > 0 && !/[\s;]/.test(typed[start - 1])) start--;
  return start;
}

/** A preview cannot be edited, so it gets no input events. */
function onPaste(event: ClipboardEvent): void {
  if (!isPreview.value) return;
  // The new room makes the box editable, and the browser would then paste into it as well.
  event.preventDefault();
  openInput(event.clipboardData?.getData("text/plain") ?? "");
}

/** The box shares the room's undo, since the browser forgets its own whenever the picture rewrites the text. */
function onKeyDown(event: KeyboardEvent): void {
  const way = undoKeyOf(event);
  if (!way) return;
  event.preventDefault();
  const [box, before] = [event.currentTarget as HTMLTextAreaElement, text.value];
  undoOrRedo(way, edits);
  const after = text.value;
  if (after === before) return;
  let sameEnd = 0;
  while (sameEnd < Math.min(before.length, after.length) && before.at(-1 - sameEnd) === after.at(-1 - sameEnd))
    sameEnd++;
  box.value = after;
  box.setSelectionRange(after.length - sameEnd, after.length - sameEnd);
}

interface Typing extends Gesture {
  isTyping?: boolean;
  /** Of the cell that is being typed. */
  start?: number;
}

/** Lies over the picture, because the text box and its error may be scrolled out of sight. */
export function StalePictureWarning(): JSX.Element | null {
  if (!draftFault.value) return null;
  return (
    <div id="stale" class="banner">
      <p class="grow">
        {say("The text has an error, so this is an earlier room.", "W tekście jest błąd, więc to wcześniejszy pokój.")}
      </p>
      <button type="button" onClick={discardText}>
        {say("Discard the text", "Porzuć tekst")}
      </button>
    </div>
  );
}

export function RoomText(): JSX.Element {
  // Typing one cell is one gesture. Anything larger, such as a paste, is a step of its own.
  const gesture = useRef<Typing>({});
  const onBeforeInput = (event: InputEvent): void => {
    const [{ value, selectionStart, selectionEnd }, inserted] = [
      event.currentTarget as HTMLTextAreaElement,
      event.data ?? "",
    ];
    const isKey = /^(deleteContent|insertLineBreak)/.test(event.inputType) || inserted.length === 1;
    if (fragmentIn(inserted) || inserted.length > LONGEST_TYPED_PASTE) {
      event.preventDefault();
      openInput(inserted);
    } else if (isReplacement(value, value.slice(selectionStart, selectionEnd), inserted)) {
      const begin = (): void => {
        gesture.current = { ...beginReplacement(), isTyping: isKey };
      };
      if (!leaveRoom(begin)) event.preventDefault();
    } else if (!isKey || !gesture.current.isTyping) gesture.current = { isTyping: isKey };
  };
  // Text from a phone's keyboard arrives as one event for each line.
  const onInput = ({ value, selectionStart }: HTMLTextAreaElement): void => {
    const start = cellStart(value, selectionStart);
    gesture.current.start ??= start;
    if (gesture.current.isTyping && start !== gesture.current.start) gesture.current = { isTyping: true, start };
    const before = room.value;
    typeText(value, gesture.current);
    if (room.value !== before) fit();
  };
  const fault = draftFault.value;

  return (
    <div class="stack">
      <textarea
        id="text"
        rows={5}
        spellcheck={false}
        aria-label={say("The room as text", "Pokój jako tekst")}
        aria-invalid={fault !== undefined}
        readOnly={isPreview.value}
        value={text.value}
        onBeforeInput={onBeforeInput}
        onInput={(event) => onInput(event.currentTarget)}
        onPaste={onPaste}
        onKeyDown={onKeyDown}
        onBlur={() => {
          gesture.current = {};
        }}
      />
      <Message id="text-error" isError text={fault ? inLanguage(fault) : ""} />
      {!fault && (
        <p class="muted">
          {isPreview.value
            ? say(
                "Only the first lines of so large a room are shown. Pasting replaces it.",
                "Z tak dużego pokoju widać tylko pierwsze wiersze. Wklejenie go zastąpi.",
              )
            : say(
                "N Xs Ys Xf Yf, then N lines X Y R C. Type, paste or drop a file.",
                "N Xs Ys Xf Yf, potem N wierszy X Y R C. Wpisz, wklej albo upuść plik.",
              )}
        </p>
      )}
    </div>
  );
}
