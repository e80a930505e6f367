import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Point } from "../../core/room.js";
import { type Box, boxAround, linePath, type Mark, polygonPath } from "../../picture/marks.js";
import type { DrawContext } from "../../picture/scene.js";
import { toPixelX, toPixelY, type Viewport } from "../../picture/viewport.js";
import type { Item, Pointer } from "../hit.js";
import { say } from "../settings.js";
import { editRoom, edits, room, timeline } from "../store/work.js";
import { bringIntoView } from "./camera.js";
import { ARROWS, positionOf, withChange } from "./edits.js";
import type { Drag, Panel } from "./panel.js";
import { addPillar, addPillarAt, removeSelected, select, selectedPillar, selection } from "./selection.js";
import { ValueFields } from "./value-fields.js";

// In pixels. The handle sits outside the disc, so that resizing is never mistaken for moving.
const HANDLE_GAP = 30;

const litRoom = computed(() => timeline.value.litRoom());

function handleOf(view: Viewport): Point | undefined {
  const index = selectedPillar.value;
  if (index === undefined) return undefined;
  const { x, y, radius } = room.value;
  return { x: x[index] + radius[index] + HANDLE_GAP / view.scale, y: y[index] };
}

function drawHandle({ view, theme }: DrawContext): { marks: Mark[]; box: Box } | undefined {
  const handle = handleOf(view);
  if (!handle) return undefined;
  const [x, y] = [toPixelX(view, handle.x), toPixelY(view, handle.y)];
  const arrowheads = [-1, 1].map((side) =>
    polygonPath([
      [x + 9 * side, y],
      [x + 2 * side, y - 5],
      [x + 2 * side, y + 5],
    ]),
  );
  const marks: Mark[] = [
    { kind: "path", path: linePath(x - HANDLE_GAP, y, x, y), stroke: theme.ink, width: 1.5 },
    { kind: "boxes", boxes: [x - 12, y - 9, 24, 18], fill: theme.ink },
    { kind: "path", path: arrowheads.join(""), fill: theme.paper },
  ];
  return { marks, box: boxAround(x, y, 12, 9) };
}

function isNear(pointer: Pointer, point: Point | undefined): boolean {
  return (
    point !== undefined && Math.hypot(pointer.x - point.x, pointer.y - point.y) * pointer.view.scale <= pointer.reach
  );
}

/** A disc that fills the view moves only by its centre, or there would be no way to pan. */
function movableAt(pointer: Pointer): Item | undefined {
  const { item, view } = pointer;
  const fillsView = typeof item === "number" && room.value.radius[item] * view.scale > view.frame.bottom / 2;
  return fillsView && !isNear(pointer, positionOf(room.value, item)) ? undefined : item;
}

function grab(pointer: Pointer): Drag | undefined {
  const [start, selected] = [room.value, selection.value];
  const isResizing = isNear(pointer, handleOf(pointer.view));
  const item = isResizing ? selected : movableAt(pointer);
  if (item === undefined) return undefined;
  select(item);
  const { x, y } = positionOf(start, item);
  return {
    move: (by) => {
      const change = isResizing ? { radius: start.radius[item as number] + by.x } : { x: x + by.x, y: y + by.y };
      editRoom(withChange(room.value, item, change), pointer);
    },
    cancel: () => {
      edits.cancel(pointer);
      select(selected);
    },
  };
}

function press({ key, shiftKey }: KeyboardEvent): boolean {
  const item = selection.value;
  if (item === undefined) return false;
  if (key in ARROWS) {
    const [{ x, y }, step] = [positionOf(room.value, item), shiftKey ? 10 : 1];
    editRoom(withChange(room.value, item, { x: x + step * ARROWS[key][0], y: y + step * ARROWS[key][1] }));
    bringIntoView(positionOf(room.value, item));
  } else if (key === "Delete" || key === "Backspace") removeSelected();
  else if (key === "Escape") select(undefined);
  else return false;
  return true;
}

function PillarNumber(): JSX.Element {
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const onInput = (text: string): void => {
    const index = Number(text) - 1;
    const exists = Number.isInteger(index) && index >= 0 && index < room.value.count;
    setTyped(text);
    select(exists ? index : undefined);
    if (exists) bringIntoView(positionOf(room.value, index));
  };
  const index = selectedPillar.value;
  return (
    <label>
      <b>{say("Pillar", "Filar")}</b>
      <input
        name="pillar"
        type="number"
        min={1}
        max={room.value.count}
        placeholder={say("none", "żaden")}
        value={index === undefined ? (typed ?? "") : index + 1}
        aria-invalid={Boolean(typed) && index === undefined}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}

function Controls(): JSX.Element {
  const index = selectedPillar.value;
  return (
    <section class="stack">
      <div class="fields">
        <button type="button" class="primary wide" onClick={addPillar}>
          {say("Add a pillar", "Dodaj filar")}
        </button>
        <PillarNumber />
        <button type="button" disabled={index === undefined} onClick={removeSelected}>
          {say("Delete", "Usuń")}
        </button>
      </div>
      {index !== undefined && <ValueFields key={index} names={["X", "Y", "R", "C"]} item={index} />}
      <p class="muted">
        {say(
          "Drag pillars, the source and the target. The handle beside the selected pillar resizes it; a double click adds one.",
          "Przeciągaj filary, źródło i cel. Uchwyt obok wybranego filaru zmienia jego promień, a podwójne kliknięcie dodaje nowy filar.",
        )}
      </p>
      <h2>{say("Source and target", "Źródło i cel")}</h2>
      <ValueFields names={["Xs", "Ys"]} item="source" />
      <ValueFields names={["Xf", "Yf"]} item="target" />
    </section>
  );
}

export const editPanel: Panel = {
  Controls,
  moment: () => ({ ...litRoom.value, focus: selectedPillar.value }),
  overlay: drawHandle,
  centre: () => (selection.value === undefined ? undefined : positionOf(room.value, selection.value)),
  hover: (pointer) => {
    if (pointer && isNear(pointer, handleOf(pointer.view))) return "ew-resize";
    return pointer && movableAt(pointer) !== undefined ? "move" : undefined;
  },
  grab,
  click: ({ item }) => select(item),
  doubleClick: (pointer) => movableAt(pointer) === undefined && addPillarAt(pointer),
  press,
};
