import { axisNumber } from "./digits.js";
import type { Box, Mark } from "./marks.js";
import type { DrawContext } from "./scene.js";
import { toPixelX, toPixelY, toRoomPoint } from "./viewport.js";

const TEXT_SIZE = 12;
const BOTTOM_GUTTER = 22;
const LEAST_SPACING = 30;
const LEAST_SQUARE = 6;

/** Whole numbers 1, 2 or 5 times a power of ten apart, and at least `leastStep`. */
function ticks(low: number, high: number, leastStep: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(leastStep)));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= leastStep) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** The grid, to go under everything; the numbers, to go over it; and the area that they leave for the room. */
export function drawAxes(
  { view, theme, measure }: DrawContext,
  isSquared: boolean = false,
): { grid: Mark; numbers: Mark[]; area: Box } {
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

  const hasSquares = isSquared && view.scale >= LEAST_SQUARE;
  const lines: number[] = [];
  for (const y of hasSquares ? ticks(least.y, greatest.y, 1) : rows)
    lines.push(left, Math.round(toPixelY(view, y)), right - left, 1);
  for (const x of hasSquares ? ticks(least.x, greatest.x, 1) : columns)
    lines.push(Math.round(toPixelX(view, x)), top, 1, bottom - top);
  const gutters = [left, top, area.left - left, bottom - top, left, area.bottom, right - left, BOTTOM_GUTTER];
  const numbers: Mark[] = [{ kind: "boxes", boxes: gutters, fill: theme.paper }];
  const write = (value: number, x: number, y: number): void => {
    numbers.push({ kind: "text", text: axisNumber(value, right - left), x, y, size: TEXT_SIZE, fill: theme.muted });
  };
  for (const value of rows) {
    const y = toPixelY(view, value);
    if (y > top + 7 && y < area.bottom - 3) write(value, area.left - 6 - widthOf(value), y + 4);
  }
  for (const value of columns) {
    const [x, halfWidth] = [toPixelX(view, value), widthOf(value) / 2];
    if (x > area.left && x - halfWidth > left && x + halfWidth < right) write(value, x - halfWidth, bottom - 6);
  }
  return { grid: { kind: "boxes", boxes: lines, fill: hasSquares ? theme.square : theme.grid }, numbers, area };
}
