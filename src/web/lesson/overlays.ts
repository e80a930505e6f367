// What the lesson draws over a room.
import type { Room } from "../../core/room.js";
import { circlePath, type Mark } from "../../picture/marks.js";
import type { Easel } from "../../picture/shot.js";
import { toPixelX, toPixelY } from "../../picture/viewport.js";

// In pixels.
const LEAST_RADIUS = 10;
const LEAST_SQUARE = 6;

/** Where every upgrade is free, the prices would only crowd the picture. */
export function isFree(room: Room): boolean {
  return room.cost.every((cost) => cost === 0);
}

/** A line at every whole coordinate over the pillars, for telling a touch from a gap of one. */
export function squaredPaper({ x, y, radius }: Room, { view, theme }: Easel): Mark[] {
  if (view.scale < LEAST_SQUARE) return [];
  const [columns, rows] = [x, y].map((centres) => {
    const low = Math.min(...centres.map((centre, index) => centre - radius[index]));
    const high = Math.max(...centres.map((centre, index) => centre + radius[index]));
    return Array.from({ length: high - low + 1 }, (_, step) => low + step);
  });
  const across = columns.map((at) => Math.round(toPixelX(view, at)));
  const down = rows.map((at) => Math.round(toPixelY(view, at))).reverse();
  const [width, height] = [across, down].map((pixels) => pixels[pixels.length - 1] - pixels[0]);
  const boxes = [
    ...across.flatMap((at) => [at, down[0], 1, height]),
    ...down.flatMap((at) => [across[0], at, width, 1]),
  ];
  return [{ kind: "boxes", boxes, fill: `${theme.muted}2b` }];
}

/** Singles out pillars, by their numbers, or the ends of the light's way. */
export function ringsAround(
  room: Room,
  items: (number | "source" | "target")[],
  { view }: Easel,
  colour: string,
): Mark[] {
  const rings = items.map((item) => {
    if (typeof item !== "number") return circlePath(toPixelX(view, room[item].x), toPixelY(view, room[item].y), 20);
    const radius = Math.max(LEAST_RADIUS, room.radius[item - 1] * view.scale);
    return circlePath(toPixelX(view, room.x[item - 1]), toPixelY(view, room.y[item - 1]), radius);
  });
  return [{ kind: "path", path: rings.join(""), fill: `${colour}40`, stroke: colour, width: 3 }];
}
