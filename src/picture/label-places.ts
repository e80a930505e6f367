// Where a label could go, and whether a reader would know what it names.
import type { Point } from "../core/room.js";
import { type Box, boxAround, clamp, distanceToBox } from "./marks.js";

/** What a label names, in pixels: a disc, or with a radius of 0 a point. */
export interface Anchor extends Point {
  radius: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Leader {
  from: Point;
  to: Point;
}

// Diagonals come first, since beams and arrows run along the axes.
const SIDES = [-1, -3, 1, 3, 0, 4, -2, 2].map((eighths) => (eighths * Math.PI) / 4);
const ALL_AROUND = [...SIDES, ...SIDES.map((angle) => angle + Math.PI / 8)];
const LEADER_LENGTHS = [12, 22, 36, 54, 80, 115];
const GRID_STEP = 8;
/** How much nearer a label must be to its own pillar than to any other. */
const CLEAR_LEAD = 9;

function around({ x, y, radius }: Anchor, gap: number, angles: number[], { width, height }: Size): Box[] {
  const away = (share: number, half: number): number =>
    (radius + gap) * share + (Math.abs(share) < 0.01 ? 0 : Math.sign(share) * half);
  return angles.map((angle) =>
    boxAround(x + away(Math.cos(angle), width / 2), y + away(Math.sin(angle), height / 2), width / 2, height / 2),
  );
}

export function placesBeside(anchor: Anchor, size: Size): Box[] {
  return around(anchor, 1, SIDES, size);
}

export function placesNear(anchor: Anchor, sizes: Size[]): Box[] {
  return LEADER_LENGTHS.flatMap((length) => sizes.flatMap((size) => around(anchor, length, ALL_AROUND, size)));
}

/** The nearest place on a grid over the whole area that leaves room for a leader and passes the test. */
export function nearestPlace(
  anchor: Anchor,
  { width, height }: Size,
  area: Box,
  isFree: (box: Box) => boolean,
  cell: Size = { width: GRID_STEP, height: GRID_STEP },
): Box | undefined {
  let [best, least]: [Box | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
  for (let top = area.top; top + height <= area.bottom; top += cell.height) {
    for (let left = area.left; left + width <= area.right; left += cell.width) {
      const box = { left, top, right: left + width, bottom: top + height };
      const gap = gapTo(anchor, box);
      if (gap >= GRID_STEP && gap < least && isFree(box)) [best, least] = [box, gap];
    }
  }
  return best;
}

function gapTo(anchor: Anchor, box: Box): number {
  return Math.max(0, distanceToBox(anchor, box) - anchor.radius);
}

/** The name, at the start of the label, must not be nearer to a rival either. */
export function isUnambiguous(box: Box, anchor: Anchor, rivals: Anchor[]): boolean {
  const name = { ...box, right: Math.min(box.right, box.left + box.bottom - box.top) };
  const lead = (rival: Anchor, part: Box): number => gapTo(rival, part) - gapTo(anchor, part);
  return rivals.every((rival) => rival === anchor || Math.min(lead(rival, box), lead(rival, name)) >= CLEAR_LEAD);
}

/** From the box to the rim. */
export function leaderOf(box: Box, { x, y, radius }: Anchor): Leader {
  const from = { x: clamp(x, box.left, box.right), y: clamp(y, box.top, box.bottom) };
  const share = radius / Math.hypot(from.x - x, from.y - y);
  return { from, to: { x: x + share * (from.x - x), y: y + share * (from.y - y) } };
}
