// What the lesson draws over a room.
import type { Room } from "../../core/room.js";
import { circlePath, type Mark } from "../../picture/marks.js";
import type { Easel } from "../../picture/shot.js";
import { toPixelX, toPixelY } from "../../picture/viewport.js";

const LEAST_RADIUS = 10;

/** Singles out pillars, by their numbers, or the ends of the light's way. */
export function ringsAround(room: Room, items: (number | "source" | "target")[], { view, theme }: Easel): Mark[] {
  const rings = items.map((item) => {
    if (typeof item !== "number") return circlePath(toPixelX(view, room[item].x), toPixelY(view, room[item].y), 18);
    const radius = Math.max(LEAST_RADIUS, room.radius[item - 1] * view.scale);
    return circlePath(toPixelX(view, room.x[item - 1]), toPixelY(view, room.y[item - 1]), radius);
  });
  return [{ kind: "path", path: rings.join(""), fill: `${theme.lit}40`, stroke: theme.lit, width: 3 }];
}
