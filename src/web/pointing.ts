// Turns pointer events on the canvas into the calls of a Panel.
import type { Point, Room } from "../core/room.js";
import { toRoomPoint, type Viewport } from "../picture/viewport.js";
import type { Item } from "./edits.js";
import type { Panel, Pointer } from "./part.js";

const REACH = { mouse: 13, finger: 22 };
const CLICK_SLACK = 5;

interface Pointing {
  room(): Room;
  view(): Viewport;
  panel(): Panel;
  onMove(point: Point | undefined): void;
}

/** Returns a test of whether something is being dragged, which the camera must not take for a pan. */
export function followPointer(canvas: HTMLCanvasElement, { room, view, panel, onMove }: Pointing): () => boolean {
  let press: { event: PointerEvent; hasMoved: boolean; drag: ((to: Point) => void) | undefined } | undefined;
  const pointOf = (event: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return toRoomPoint(view(), event.clientX - left, event.clientY - top);
  };
  const pointerOf = (event: MouseEvent): Pointer => {
    const reach = (event as PointerEvent).pointerType === "touch" ? REACH.finger : REACH.mouse;
    const point = pointOf(event);
    return { ...point, view: view(), reach, item: itemAt(room(), point, reach / view().scale) };
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    if (!event.isPrimary) {
      // A second finger makes a pinch, never a click.
      if (press) press.hasMoved = true;
      return;
    }
    canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    onMove(pointOf(event));
    press = { event, hasMoved: false, drag: panel().grab?.(pointerOf(event)) };
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    onMove(pointOf(event));
    if (!press) {
      canvas.style.cursor = panel().hover?.(pointerOf(event)) ?? "grab";
      return;
    }
    press.hasMoved ||=
      Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY) > CLICK_SLACK;
    if (press.hasMoved) press.drag?.(pointOf(event));
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, (event) => {
      if (!event.isPrimary) return;
      if (type === "pointerup" && press && !press.hasMoved && !press.drag) panel().click?.(pointerOf(event));
      press = undefined;
    });
  }
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "touch") return;
    onMove(undefined);
    panel().hover?.(undefined);
  });
  canvas.addEventListener("dblclick", (event) => panel().doubleClick?.(pointerOf(event)));
  return () => press?.drag !== undefined;
}

/** The nearest centre within `reach`, or else the smallest disc that holds the point. O(N). */
function itemAt(room: Room, { x, y }: Point, reach: number): Item | undefined {
  let best: Item | undefined;
  let bestRank = Number.POSITIVE_INFINITY;
  const consider = (item: Item, centreX: number, centreY: number, radius: number): void => {
    const distance = Math.sqrt((centreX - x) ** 2 + (centreY - y) ** 2);
    const rank =
      distance <= reach ? distance : distance <= radius + reach / 3 ? reach + radius : Number.POSITIVE_INFINITY;
    if (rank >= bestRank) return;
    best = item;
    bestRank = rank;
  };
  for (let index = 0; index < room.count; index++) consider(index, room.x[index], room.y[index], room.radius[index]);
  for (const end of ["source", "target"] as const) consider(end, room[end].x, room[end].y, 0);
  return best;
}
