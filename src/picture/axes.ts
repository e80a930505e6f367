import { axisNumber } from "./digits.js";
import type { Box, Mark } from "./marks.js";
import type { Easel } from "./shot.js";
import { toPixelX, toPixelY, toRoomPoint } from "./viewport.js";

const TEXT_SIZE = 12;
const BOTTOM_GUTTER = 22;
const LEAST_SPACING = 30;

/** Whole numbers 1, 2 or 5 times a power of ten apart, and at least `leastStep`. */
function ticks(low: number, high: number, leastStep: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(leastStep)));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= leastStep) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** The grid, to go under everything; the numbers, to go over it; and the area that they leave for the room. */
export function drawAxes({ view, theme, measure }: Easel): { grid: Mark; numbers: Mark[]; area: Box } {
  const { left, top, right, bottom } = view.frame;
  const widthOf = (value: number): number => measure(axisNumber(Math.round(value), right - left), TEXT_SIZE);
  const [least, greatest] = [toRoomPoint(view, left, bottom), toRoomPoint(view, right, top)];
  const rows = ticks(least.y, greatest.y, LEAST_SPACING / view.scale);
  const columns = ticks(
    least.x,
    greatest.x,
    Math.max(LEAST_SPACING, widthOf(least.x) + 16, widthOf(greatest.x) + 16) / view.scale,
  );
  const area = {
    left: Math.ceil(left + 12 + Math.max(0, ...rows.map(widthOf))),
    top,
    right,
    bottom: bottom - BOTTOM_GUTTER,
  };

  const lines: number[] = [];
  const gutters = [left, top, area.left - left, bottom - top, left, area.bottom, right - left, BOTTOM_GUTTER];
  const numbers: Mark[] = [{ kind: "boxes", boxes: gutters, fill: theme.paper }];
  const write = (value: number, x: number, y: number): void => {
    numbers.push({ kind: "text", text: axisNumber(value, right - left), x, y, size: TEXT_SIZE, fill: theme.muted });
  };
  for (const value of rows) {
    const y = toPixelY(view, value);
    lines.push(left, Math.round(y), right - left, 1);
    if (y > top + 7 && y < area.bottom - 3) write(value, area.left - 6 - widthOf(value), y + 4);
  }
  for (const value of columns) {
    const [x, halfWidth] = [toPixelX(view, value), widthOf(value) / 2];
    lines.push(Math.round(x), top, 1, bottom - top);
    if (x > area.left && x - halfWidth > left && x + halfWidth < right) write(value, x - halfWidth, bottom - 6);
  }
  return { grid: { kind: "boxes", boxes: lines, fill: theme.grid }, numbers, area };
}
