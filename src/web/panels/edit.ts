import type { Point } from "../../core/room.js";
import type { Film } from "../../picture/film.js";
import { linePath, type Mark, polygonPath } from "../../picture/marks.js";
import { toPixelX, toPixelY, toRoomPoint, type Viewport } from "../../picture/viewport.js";
import type { Camera } from "../camera.js";
import { button, html, iconButton } from "../dom.js";
import { type Item, positionOf, withChange, withoutPillar, withPillar } from "../edits.js";
import { ARROWS } from "../keyboard.js";
import type { Panel, Pointer } from "../part.js";
import { cached, type State } from "../state.js";
import { createValueFields } from "./value-fields.js";

// In pixels. The handle sits outside the disc, so that resizing is never mistaken for moving.
const HANDLE_GAP = 30;
const NEW_RADIUS = 28;

export function createEditPanel(state: State, camera: Camera): Panel {
  const { settings } = state;
  const selectedPillar = (): number | undefined =>
    typeof settings.selection === "number" ? settings.selection : undefined;
  const litRoomOf = cached((film: Film) => film.litRoom());

  const addAt = ({ x, y }: Point): void => {
    state.edit(withPillar(state.room, { x, y, radius: NEW_RADIUS / camera.view.scale, cost: 1 }));
    state.set({ selection: state.room.count - 1 });
  };
  const addInMiddle = (): void =>
    addAt(toRoomPoint(camera.view, camera.view.frame.right / 2, camera.view.frame.bottom / 2));
  const removeSelected = (): void => {
    const index = selectedPillar();
    if (index === undefined) return;
    state.edit(withoutPillar(state.room, index));
    state.set({ selection: undefined });
  };

  const handleOf = (view: Viewport): Point | undefined => {
    const index = selectedPillar();
    if (index === undefined) return undefined;
    return { x: state.room.x[index] + state.room.radius[index] + HANDLE_GAP / view.scale, y: state.room.y[index] };
  };
  const isNear = (pointer: Pointer, point: Point | undefined): boolean =>
    point !== undefined && Math.hypot(pointer.x - point.x, pointer.y - point.y) * pointer.view.scale <= pointer.reach;
  /** A disc that fills the view moves only by its centre, or there would be no way to pan. */
  const movableAt = (pointer: Pointer): Item | undefined => {
    const { item, view } = pointer;
    const fillsView = typeof item === "number" && state.room.radius[item] * view.scale > view.frame.bottom / 2;
    return fillsView && !isNear(pointer, positionOf(state.room, item)) ? undefined : item;
  };

  const undo = iconButton("undo", state.say("Undo", "Cofnij"), () => state.undo());
  const redo = iconButton("redo", state.say("Redo", "Ponów"), () => state.redo());
  const remove = button(state.say("Delete", "Usuń"), removeSelected);
  const number = html("input", { name: "pillar", type: "number", min: 1, placeholder: state.say("none", "żaden") });
  number.addEventListener("input", () => {
    const index = number.valueAsNumber - 1;
    const exists = Number.isInteger(index) && index >= 0 && index < state.room.count;
    state.set({ selection: exists ? index : undefined });
    if (exists) camera.reveal(positionOf(state.room, index));
  });
  const pillarFields = createValueFields(state, ["X", "Y", "R", "C"], selectedPillar);
  const endFields = [
    createValueFields(state, ["Xs", "Ys"], () => "source"),
    createValueFields(state, ["Xf", "Yf"], () => "target"),
  ];
  const help = state.say(
    "Drag pillars, the source and the target. The handle beside the selected pillar resizes it; a double click adds one.",
    "Przeciągaj filary, źródło i cel. Uchwyt obok wybranego filaru zmienia jego promień, a podwójne kliknięcie dodaje nowy.",
  );

  return {
    element: html(
      "section",
      { class: "stack" },
      html(
        "div",
        { class: "row" },
        button(state.say("Add a pillar", "Dodaj filar"), addInMiddle, { class: "primary grow" }),
        undo,
        redo,
      ),
      html("p", { class: "muted" }, help),
      html("div", { class: "fields" }, html("label", {}, html("b", {}, state.say("Pillar", "Filar")), number), remove),
      pillarFields.element,
      html("h2", {}, state.say("Source and target", "Źródło i cel")),
      ...endFields.map(({ element }) => element),
    ),
    moment: () => ({ ...litRoomOf(state.film), focus: selectedPillar() }),
    update: () => {
      const index = selectedPillar();
      undo.disabled = !state.canUndo;
      redo.disabled = !state.canRedo;
      remove.disabled = index === undefined;
      pillarFields.element.hidden = index === undefined;
      number.max = String(state.room.count);
      if (number !== document.activeElement) number.value = index === undefined ? "" : String(index + 1);
      for (const fields of [pillarFields, ...endFields]) fields.update();
    },
    overlay: ({ view, theme }): Mark[] => {
      const handle = handleOf(view);
      if (!handle) return [];
      const [x, y] = [toPixelX(view, handle.x), toPixelY(view, handle.y)];
      const arrowheads = [-1, 1].map((side) =>
        polygonPath([
          [x + 9 * side, y],
          [x + 2 * side, y - 5],
          [x + 2 * side, y + 5],
        ]),
      );
      return [
        { kind: "path", path: linePath(x - HANDLE_GAP, y, x, y), stroke: theme.ink, width: 1.5 },
        { kind: "boxes", boxes: [x - 12, y - 9, 24, 18], fill: theme.ink },
        { kind: "path", path: arrowheads.join(""), fill: theme.paper },
      ];
    },
    hover: (pointer) => {
      if (!pointer) return undefined;
      return isNear(pointer, handleOf(pointer.view))
        ? "ew-resize"
        : movableAt(pointer) === undefined
          ? undefined
          : "move";
    },
    grab: (pointer) => {
      const { room } = state;
      const index = selectedPillar();
      if (index !== undefined && isNear(pointer, handleOf(pointer.view))) {
        return (to) =>
          state.edit(withChange(state.room, index, { radius: room.radius[index] + to.x - pointer.x }), pointer);
      }
      const item = movableAt(pointer);
      if (item === undefined) return undefined;
      state.set({ selection: item });
      const { x, y } = positionOf(room, item);
      return (to) =>
        state.edit(withChange(state.room, item, { x: x + to.x - pointer.x, y: y + to.y - pointer.y }), pointer);
    },
    click: ({ item }) => state.set({ selection: item }),
    doubleClick: (pointer) => movableAt(pointer) === undefined && addAt(pointer),
    press: ({ key, shiftKey }) => {
      const item = settings.selection;
      if (item === undefined) return false;
      if (key in ARROWS) {
        const [{ x, y }, step] = [positionOf(state.room, item), shiftKey ? 10 : 1];
        state.edit(withChange(state.room, item, { x: x + step * ARROWS[key][0], y: y + step * ARROWS[key][1] }));
      } else if (key === "Delete" || key === "Backspace") removeSelected();
      else if (key === "Escape") state.set({ selection: undefined });
      else return false;
      return true;
    },
  };
}
