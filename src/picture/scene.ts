import { drawAxes } from "./axes.js";
import type { Mark } from "./marks.js";
import { drawNames } from "./names.js";
import { discOf, discPath, drawPillars } from "./pillars.js";
import { drawRoute } from "./route.js";
import type { Easel, Shot } from "./shot.js";
import { drawStripes } from "./stripes.js";
import { sourceSymbol, targetSymbol } from "./symbols.js";
import { toPixelX, toPixelY } from "./viewport.js";

/** The whole picture of a shot, bottom layer first. O(N), and a bounded number of marks. */
export function drawScene(shot: Shot, easel: Easel, progress: number = 1): Mark[] {
  const { view, theme } = easel;
  const { left, top, right, bottom } = view.frame;
  const { grid, numbers, area } = drawAxes(easel, shot.isSquared);
  const { bodies, centres, discs } = drawPillars(shot, easel);
  const [source, target] = [shot.room.source, shot.room.target].map(({ x, y }) => ({
    x: toPixelX(view, x),
    y: toPixelY(view, y),
  }));
  const focus = shot.focus === undefined ? [] : [discOf(shot, easel, shot.focus)];
  const isNear = ({ x, y }: { x: number; y: number }): boolean =>
    x > left - 20 && x < right + 20 && y > top - 20 && y < bottom + 20;

  const named = discs.some(({ index }) => index === shot.focus) ? discs : [...focus, ...discs];
  const rings = focus.map((disc) => discPath({ ...disc, radius: Math.max(disc.radius, 9) + 6 }, view.frame));

  return [
    { kind: "boxes", boxes: [left, top, right - left, bottom - top], fill: theme.paper },
    grid,
    ...drawStripes(shot, easel, progress),
    ...bodies,
    ...drawRoute(shot, easel),
    ...centres,
    { kind: "path", path: rings.join(""), stroke: `${theme.ink}55`, width: 5 },
    ...(isNear(source) ? sourceSymbol(source.x, source.y, theme) : []),
    ...(isNear(target) ? targetSymbol(target.x, target.y, shot.light.isTargetLit, theme) : []),
    ...drawNames(shot, easel, area, { S: source, F: target }, named),
    ...numbers,
  ];
}
