import { signal } from "@preact/signals";
import type { Point } from "../core/room.js";
import { type Box, distanceToBox, HALO_WIDTH, type Mark, type MeasureText } from "../picture/marks.js";

function fontOf(size: number, bold: boolean = false): string {
  return `${bold ? 700 : 400} ${size}px Lato, sans-serif`;
}

/** A canvas does not repaint by itself when a font arrives, so it waits for this. */
export const hasFonts = signal(false);
Promise.allSettled([false, true].map((bold) => document.fonts.load(fontOf(16, bold), "ał"))).then(() => {
  hasFonts.value = true;
});

export function frameOf(canvas: HTMLCanvasElement): Box {
  return { left: 0, top: 0, right: canvas.clientWidth, bottom: canvas.clientHeight };
}

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

export const measureText: MeasureText = (text, size, bold) => {
  ruler.font = fontOf(size, bold);
  return ruler.measureText(text).width;
};

const painted = new WeakMap<EventTarget, Mark[]>();

/** The index of the pillar whose label was last painted at this pixel. */
export function labelledPillarAt(canvas: EventTarget, pixel: Point): number | undefined {
  const labels = painted.get(canvas)?.flatMap((mark) => (mark.kind === "text" && mark.labelOf) || []);
  return labels?.find(({ box }) => distanceToBox(pixel, box) === 0)?.pillar;
}

/** Sizes the canvas to `width` by `height` pixels of the scene, at `zoom` real pixels each, and paints the marks. */
export function paint(canvas: HTMLCanvasElement, width: number, height: number, zoom: number, marks: Mark[]): void {
  painted.set(canvas, marks);
  const [realWidth, realHeight] = [Math.round(width * zoom), Math.round(height * zoom)];
  if (canvas.width !== realWidth || canvas.height !== realHeight)
    Object.assign(canvas, { width: realWidth, height: realHeight });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(zoom, 0, 0, zoom, 0, 0);
  context.clearRect(0, 0, width, height);
  context.lineJoin = "round";
  for (const mark of marks) {
    if (mark.fill) context.fillStyle = mark.fill;
    if (mark.kind === "boxes") {
      const { boxes } = mark;
      for (let at = 0; at < boxes.length; at += 4)
        context.fillRect(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    } else if (mark.kind === "path") {
      const path = new Path2D(mark.path);
      if (mark.fill) context.fill(path);
      if (mark.stroke) Object.assign(context, { strokeStyle: mark.stroke, lineWidth: mark.width ?? 1 }).stroke(path);
    } else {
      context.font = fontOf(mark.size, mark.bold);
      if (mark.halo)
        Object.assign(context, { strokeStyle: mark.halo, lineWidth: HALO_WIDTH }).strokeText(mark.text, mark.x, mark.y);
      context.fillText(mark.text, mark.x, mark.y);
    }
  }
}
