// What to draw, in pixels. The page paints marks on a canvas, and the image files write them as SVG.

import type { Point } from "../core/room.js";

export type Mark =
  /** Rectangles as x, y, width, height, x, y…; there can be thousands. */
  | { kind: "boxes"; boxes: number[]; fill: string }
  /** `path` is SVG path data. */
  | { kind: "path"; path: string; fill?: string; stroke?: string; width?: number }
  | TextMark;

export interface TextMark {
  kind: "text";
  text: string;
  /** The left end, and the baseline. */
  x: number;
  y: number;
  size: number;
  fill: string;
  bold?: boolean;
  /** An outline that keeps the text readable over anything. */
  halo?: string;
  /** A click in this box counts as a click on the pillar with this index. */
  labelOf?: { pillar: number; box: Box };
}

export const HALO_WIDTH = 3.5;

export type MeasureText = (text: string, size: number, bold?: boolean) => number;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function isInside(inner: Box, outer: Box): boolean {
  return (
    inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom
  );
}

/** Whether the segment passes through the box. */
export function crossesBox(from: Point, to: Point, box: Box): boolean {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const [right, down] = [to.x - from.x, to.y - from.y];
  if (!overlaps(box, boxAround(middle.x, middle.y, Math.abs(right) / 2, Math.abs(down) / 2))) return false;
  const aside = ((box.left + box.right) / 2 - middle.x) * down - ((box.top + box.bottom) / 2 - middle.y) * right;
  return 2 * Math.abs(aside) < (box.right - box.left) * Math.abs(down) + (box.bottom - box.top) * Math.abs(right);
}

export function boxAround(x: number, y: number, halfWidth: number, halfHeight: number = halfWidth): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** 0 inside the box. */
export function distanceToBox({ x, y }: Point, box: Box): number {
  return Math.hypot(x - clamp(x, box.left, box.right), y - clamp(y, box.top, box.bottom));
}

/** To the nearest point of the segment. */
export function distanceToLine({ x, y }: Point, from: Point, to: Point): number {
  const [right, down] = [to.x - from.x, to.y - from.y];
  const share = clamp(((x - from.x) * right + (y - from.y) * down) / (right ** 2 + down ** 2 || 1), 0, 1);
  return Math.hypot(from.x + share * right - x, from.y + share * down - y);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function rounded(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

export function linePath(x1: number, y1: number, x2: number, y2: number): string {
  return `M${rounded(x1)} ${rounded(y1)}L${rounded(x2)} ${rounded(y2)}`;
}

export function polygonPath(points: number[][]): string {
  return `M${points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join("L")}Z`;
}

export function circlePath(x: number, y: number, radius: number): string {
  const r = rounded(radius);
  return `M${rounded(x - r)} ${rounded(y)}a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0Z`;
}

export function starPath(x: number, y: number, outer: number, inner: number, rays: number): string {
  const points = Array.from({ length: 2 * rays }, (_, corner) => {
    const [angle, radius] = [(corner * Math.PI) / rays, corner % 2 === 0 ? outer : inner];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return polygonPath(points);
}
