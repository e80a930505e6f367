import { drawAxes } from "./axes.js";
import type { Mark } from "./marks.js";
import { drawNames } from "./names.js";
import { discOf, discPath, drawPillars } from "./pillars.js";
import { drawRoute } from "./route.js";
import type { DrawContext, Scene } from "./scene.js";
import { drawStripes } from "./stripes.js";
import { sourceSymbol, targetSymbol } from "./symbols.js";
import { toPixelX, toPixelY } from "./viewport.js";

/** The whole picture of a scene, bottom layer first. O(N), and a bounded number of marks. */
export function drawScene(scene: Scene, context: DrawContext, progress: number = 1): Mark[] {
  const { view, theme } = context;
  const { left, top, right, bottom } = view.frame;
  const { grid, numbers, area } = drawAxes(context, scene.isSquared);
  const { bodies, centres, discs } = drawPillars(scene, context);
  const [source, target] = [scene.room.source, scene.room.target].map(({ x, y }) => ({
    x: toPixelX(view, x),
    y: toPixelY(view, y),
  }));
  const focus = scene.focus === undefined ? [] : [discOf(scene, context, scene.focus)];
  const isNear = ({ x, y }: { x: number; y: number }): boolean =>
    x > left - 20 && x < right + 20 && y > top - 20 && y < bottom + 20;

  const named = discs.some(({ index }) => index === scene.focus) ? discs : [...focus, ...discs];
  const rings = focus.map((disc) => discPath({ ...disc, radius: Math.max(disc.radius, 9) + 6 }, view.frame));

  return [
    { kind: "boxes", boxes: [left, top, right - left, bottom - top], fill: theme.paper },
    grid,
    ...drawStripes(scene, context, progress),
    ...bodies,
    ...drawRoute(scene, context),
    ...centres,
    { kind: "path", path: rings.join(""), stroke: `${theme.ink}55`, width: 5 },
    ...(isNear(source) ? sourceSymbol(source.x, source.y, theme) : []),
    ...(isNear(target) ? targetSymbol(target.x, target.y, scene.light.isTargetLit, theme) : []),
    ...drawNames(scene, context, area, { S: source, F: target }, named),
    ...numbers,
  ];
}
