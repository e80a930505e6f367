import type { Point, Room } from "../core/room.js";
import type { Direction } from "../core/spans.js";
import { axisNumber } from "./digits.js";
import type { Box } from "./marks.js";

/** The room's point (x, y) is at pixel (originX + x·scale, originY − y·scale); `frame` is the part on show. */
export interface Viewport {
  frame: Box;
  originX: number;
  originY: number;
  scale: number;
}

export function toPixelX(view: Viewport, x: number): number {
  return view.originX + x * view.scale;
}

export function toPixelY(view: Viewport, y: number): number {
  return view.originY - y * view.scale;
}

export function toRoomPoint(view: Viewport, pixelX: number, pixelY: number): Point {
  return { x: (pixelX - view.originX) / view.scale, y: (view.originY - pixelY) / view.scale };
}

/** The pixel of a coordinate that lies across a beam of this direction. */
export function toPixelAcross(view: Viewport, direction: Direction, coordinate: number): number {
  return direction === "horizontal" ? toPixelY(view, coordinate) : toPixelX(view, coordinate);
}

const MARGIN = 34;
const LEAST_EXTENT = 6;

/** The least and the greatest x that anything in the room reaches, then the same for y. */
export function boundsOf(room: Room): number[][] {
  return (["x", "y"] as const).map((axis) => {
    let [low, high] = [room.source[axis], room.target[axis]].sort((a, b) => a - b);
    const centre = room[axis];
    for (let i = 0; i < room.count; i++) {
      low = Math.min(low, centre[i] - room.radius[i]);
      high = Math.max(high, centre[i] + room.radius[i]);
    }
    return [low, high];
  });
}

/** Shows the whole room, clear of the axes' numbers. */
export function fitRoom(room: Room, frame: Box): Viewport {
  const [[left, right], [bottom, top]] = boundsOf(room);
  // In a room this tall, the grid's lines are whole millions.
  const unit = top - bottom > 2e7 ? 1e6 : 1;
  const numbers = [bottom, top].map((end) => axisNumber(Math.round(end / unit) * unit, frame.right - frame.left));
  const gutter = 10 + 7 * Math.max(...numbers.map(({ length }) => length));
  const width = Math.max(1, frame.right - frame.left - gutter - 2 * MARGIN);
  const height = Math.max(1, frame.bottom - frame.top - 20 - 2 * MARGIN);
  const scale = Math.min(width / Math.max(right - left, LEAST_EXTENT), height / Math.max(top - bottom, LEAST_EXTENT));
  return {
    frame,
    scale,
    originX: frame.left + gutter + MARGIN + width / 2 - ((left + right) / 2) * scale,
    originY: frame.top + MARGIN + height / 2 + ((bottom + top) / 2) * scale,
  };
}
