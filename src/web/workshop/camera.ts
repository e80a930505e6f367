// The workshop's canvas and its view, which both outlive a visit to the lesson.
import { signal } from "@preact/signals";
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { MAX_VALUE } from "../../core/limits.js";
import type { Point } from "../../core/room.js";
import { clamp } from "../../picture/marks.js";
import { fitRoom, toPixelX, toPixelY, type Viewport } from "../../picture/viewport.js";
import { frameOf } from "../paint.js";
import { room } from "../store/work.js";

export const ZOOM_STEP = 2;
// In pixels per unit: from the widest room on a phone to a few units on a projector.
const SCALES: [number, number] = [1e-8, 400];
const FURTHEST = 50 * MAX_VALUE;
// In pixels: what lies nearer to an edge may be under the axes' numbers.
const EDGE = 24;

export const canvas = Object.assign(document.createElement("canvas"), { id: "picture", tabIndex: 0 });
canvas.setAttribute("role", "img");

/** While something is dragged, the view holds still. */
export const isDragging = signal(false);

function readView(): Viewport {
  const { x, y, k } = zoomTransform(canvas);
  return { frame: frameOf(canvas), originX: x, originY: y, scale: k };
}

export const view = signal(readView());

/** Whether the view has been left as `fit` set it. */
let isFitted = true;
const surface = select(canvas);
const zoomer = zoom<HTMLCanvasElement, unknown>()
  .scaleExtent(SCALES)
  .translateExtent([
    [-FURTHEST, -FURTHEST],
    [FURTHEST, FURTHEST],
  ])
  .filter((event) => !event.button && !isDragging.peek())
  .on("zoom", () => {
    isFitted = false;
    view.value = readView();
  });
surface.call(zoomer).on("dblclick.zoom", null);

export function fit(): void {
  const { originX, originY, scale } = fitRoom(room.peek(), frameOf(canvas));
  zoomer.transform(surface, zoomIdentity.translate(originX, originY).scale(scale));
  isFitted = true;
}

export function followSize(): void {
  if (isFitted && !isDragging.peek()) fit();
  else view.value = readView();
}

new ResizeObserver(followSize).observe(canvas);

export function zoomBy(factor: number, centre: Point | undefined): void {
  if (centre) zoomer.translateTo(surface, centre.x, -centre.y);
  zoomer.scaleBy(surface, factor);
}

export function panBy(rightPixels: number, upPixels: number): void {
  const { scale } = view.peek();
  zoomer.translateBy(surface, -rightPixels / scale, upPixels / scale);
}

function isInView({ x, y }: Point): boolean {
  const { right, bottom } = view.peek().frame;
  const [pixelX, pixelY] = [toPixelX(view.peek(), x), toPixelY(view.peek(), y)];
  return pixelX === clamp(pixelX, EDGE, right) && pixelY === clamp(pixelY, 0, bottom - EDGE);
}

/** Brings a point into view: with the whole room, unless the user has chosen another view. */
export function bringIntoView(point: Point): void {
  if (isInView(point)) return;
  if (isFitted) fit();
  else zoomer.translateTo(surface, point.x, -point.y);
}

/** Fits the room anew, unless the user has chosen a view that shows the one place that changed. */
export function showChange(place: Point | undefined): void {
  if (isFitted || !place || !isInView(place)) fit();
}
