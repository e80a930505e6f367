import type { Room } from "../core/room.js";
import { circlePath, type Mark } from "./marks.js";
import type { Theme } from "./theme.js";
import { boundsOf } from "./viewport.js";

const MARGIN = 5;
const MOST_DISCS = 300;

/** Just enough of a room to tell it from others. It shows no light, so it gives no answer away. */
export function drawThumbnail(room: Room, width: number, height: number, theme: Theme): Mark[] {
  const [[left, right], [bottom, top]] = boundsOf(room);
  const scale = Math.min((width - 2 * MARGIN) / (right - left || 1), (height - 2 * MARGIN) / (top - bottom || 1));
  const disc = (x: number, y: number, pixels: number): string =>
    circlePath(width / 2 + (x - (left + right) / 2) * scale, height / 2 - (y - (bottom + top) / 2) * scale, pixels);
  const shown = Math.min(room.count, MOST_DISCS);
  const pillars = Array.from({ length: shown }, (_, position) => {
    const index = Math.floor((position * room.count) / shown);
    return disc(room.x[index], room.y[index], Math.max(1.5, room.radius[index] * scale));
  });
  return [
    { kind: "path", path: pillars.join(""), fill: `${theme.darkPillar}80`, stroke: theme.darkPillar },
    { kind: "path", path: disc(room.source.x, room.source.y, 3), fill: theme.horizontal },
    { kind: "path", path: disc(room.target.x, room.target.y, 3), stroke: theme.ink, width: 1.5 },
  ];
}
