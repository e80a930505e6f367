// Boxes for typing the exact values of the source, the target and the selected pillar.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { RoomError } from "../../core/errors.js";
import { fieldCount, isInRange, outOfRange } from "../../core/fields.js";
import type { Room } from "../../core/room.js";
import { integerIn, normalised } from "../../input/cells.js";
import { badCell } from "../../input/faults.js";
import type { Item } from "../hit.js";
import { grouped, language } from "../settings.js";
import { editRoom, edits, room } from "../store/work.js";
import { bringIntoView } from "./camera.js";
import { COLUMNS, positionOf, withChange } from "./edits.js";
import { Message } from "./message.js";
import { undoKeyOf } from "./undo-redo.js";

/** One stay in a box, which is one step of undo. */
interface Typing {
  gesture: object;
  offset: number;
  text: string;
  fault?: RoomError;
  /** The room that it left; any other change ends the typing. */
  room: Room;
}

function readValue(field: number, text: string): number | RoomError {
  const cell = normalised(text).replace(/(?<=\d) (?=\d)/g, "");
  const value = integerIn(cell);
  if (Number.isNaN(value)) return new RoomError(badCell(field, cell));
  return isInRange(field, value) ? value : new RoomError(outOfRange(field, value, cell));
}

/** `names` label the item's first columns, in the order of the input. */
export function ValueFields({ names, item }: { names: string[]; item: Item }): JSX.Element {
  const [latest, setTyping] = useState<Typing | undefined>(undefined);
  const typing = latest?.room === room.value ? latest : undefined;
  const { x, y } = positionOf(room.value, item);
  const values = typeof item === "number" ? [x, y, room.value.radius[item], room.value.cost[item]] : [x, y];

  const onInput = (offset: number, text: string): void => {
    const gesture = typing?.offset === offset ? typing.gesture : {};
    const value = readValue(offset + (typeof item === "number" ? fieldCount(item) : item === "source" ? 1 : 3), text);
    // What is no value leaves the room as it was, without the digits that came before the fault.
    if (value instanceof RoomError) edits.cancel(gesture);
    else editRoom(withChange(room.value, item, { [COLUMNS[offset]]: value }), gesture);
    setTyping({ gesture, offset, text, fault: value instanceof RoomError ? value : undefined, room: room.value });
    bringIntoView(positionOf(room.value, item));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!typing?.fault || (event.key !== "Escape" && undoKeyOf(event) !== "undo")) return;
    event.preventDefault();
    setTyping(undefined);
  };

  return (
    <div class="stack">
      <div class="fields">
        {names.map((name, offset) => (
          <label key={name}>
            <b>{name}</b>
            <input
              name={name}
              autocomplete="off"
              value={typing?.offset === offset ? typing.text : grouped(values[offset])}
              aria-invalid={typing?.offset === offset && typing.fault !== undefined}
              onInput={({ currentTarget }) => onInput(offset, currentTarget.value)}
              onKeyDown={onKeyDown}
              onBlur={() => typing?.fault || setTyping(undefined)}
            />
          </label>
        ))}
      </div>
      <Message isError text={typing?.fault?.messageIn(language.value) ?? ""} />
    </div>
  );
}
