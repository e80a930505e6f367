// What the lesson draws over a room.
import type { Room } from "../../core/room.js";
import { circlePath, type Mark } from "../../picture/marks.js";
import type { DrawContext } from "../../picture/scene.js";
import { toPixelX, toPixelY } from "../../picture/viewport.js";

// In pixels.
const LEAST_RADIUS = 10;

/** Where every upgrade is free, the prices would only crowd the picture. */
export function isFree(room: Room): boolean {
  return room.cost.every((cost) => cost === 0);
}

/** Singles out pillars, by their numbers, or the ends of the light's way. */
export function ringsAround(
  room: Room,
  items: (number | "source" | "target")[],
  { view }: DrawContext,
  colour: string,
): Mark[] {
  const rings = items.map((item) => {
    if (typeof item !== "number") return circlePath(toPixelX(view, room[item].x), toPixelY(view, room[item].y), 20);
    const radius = Math.max(LEAST_RADIUS, room.radius[item - 1] * view.scale);
    return circlePath(toPixelX(view, room.x[item - 1]), toPixelY(view, room.y[item - 1]), radius);
  });
  return [{ kind: "path", path: rings.join(""), fill: `${colour}40`, stroke: colour, width: 3 }];
}
