// Turns pointer events on the canvas into the calls of a Panel.
import { signal } from "@preact/signals";
import type { Point } from "../../core/room.js";
import { toRoomPoint } from "../../picture/viewport.js";
import { type Pointer, pointerOf } from "../hit.js";
import { amend, room, withoutStoring } from "../store/work.js";
import { canvas, isDragging, view } from "./camera.js";
import { panel } from "./modes.js";
import type { Drag } from "./panel.js";

const CLICK_SLACK = 5;

export const pointedAt = signal<Point | undefined>(undefined);

export function followPointer(): void {
  let press: { event: PointerEvent; hasMoved: boolean; drag: Drag | undefined } | undefined;
  const at = (event: MouseEvent): Pointer => pointerOf(event, room.value, view.value);
  const release = (): void => {
    if (press?.drag && press.hasMoved) amend({});
    press = undefined;
    isDragging.value = false;
  };
  const abandon = (): void => {
    press?.drag?.cancel();
    release();
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    // A second finger makes a pinch, never a click or a drag.
    if (!event.isPrimary) return abandon();
    canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    const pointer = at(event);
    pointedAt.value = pointer;
    press = { event, hasMoved: false, drag: panel.value.grab?.(pointer) };
    isDragging.value = press.drag !== undefined;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    pointedAt.value = toRoomPoint(view.value, event.offsetX, event.offsetY);
    if (!press) {
      if (event.buttons === 0) canvas.style.cursor = panel.value.hover?.(at(event)) ?? "grab";
      return;
    }
    // Measured on the screen, so that nothing on the page can move the pointer's aim.
    const [right, down] = [event.clientX - press.event.clientX, event.clientY - press.event.clientY];
    press.hasMoved ||= Math.hypot(right, down) > CLICK_SLACK;
    const by = { x: right / view.value.scale, y: -down / view.value.scale };
    if (press.hasMoved) withoutStoring(() => press?.drag?.move(by));
  });
  canvas.addEventListener("pointerup", (event) => {
    if (!event.isPrimary) return;
    if (press && !press.hasMoved && !press.drag) panel.value.click?.(at(event));
    if (event.pointerType === "touch") pointedAt.value = undefined;
  });
  // Back may take the canvas away in the middle of a drag.
  addEventListener("pointerup", ({ isPrimary }) => isPrimary && release());
  canvas.addEventListener("pointercancel", abandon);
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "touch") return;
    pointedAt.value = undefined;
    panel.value.hover?.(undefined);
  });
  canvas.addEventListener("dblclick", (event) => panel.value.doubleClick?.(at(event)));
}
