// The small signs, shared by the room and its legend.
import { circlePath, linePath, type Mark, starPath } from "./marks.js";
import type { Theme } from "./theme.js";

export const SYMBOL_RADIUS = 13;

export function sourceSymbol(x: number, y: number, theme: Theme): Mark[] {
  const path = starPath(x, y, 13, 7.5, 8);
  return [
    { kind: "path", path, stroke: theme.paper, width: 4 },
    { kind: "path", path, fill: "#f5b42a", stroke: theme.ink, width: 1.5 },
  ];
}

export function targetSymbol(x: number, y: number, isLit: boolean, theme: Theme): Mark[] {
  const ring = circlePath(x, y, 8);
  const path = ring + linePath(x - 13, y, x + 13, y) + linePath(x, y - 13, x, y + 13);
  const glow: Mark[] = isLit
    ? [{ kind: "path", path: circlePath(x, y, 15), fill: `${theme.lit}55`, stroke: theme.lit, width: 1.5 }]
    : [];
  return [
    ...glow,
    { kind: "path", path, stroke: theme.paper, width: 5 },
    { kind: "path", path: ring, fill: isLit ? theme.lit : theme.paper },
    { kind: "path", path, stroke: theme.ink, width: 2 },
  ];
}

/** A four-pointed star, as an upgraded pillar shines four ways. */
export function upgradeSymbols(centres: { x: number; y: number }[], size: number, theme: Theme): Mark {
  const path = centres.map(({ x, y }) => starPath(x, y, size, size * 0.42, 4)).join("");
  return { kind: "path", path, fill: theme.upgraded, stroke: theme.paper, width: size / 9 };
}
