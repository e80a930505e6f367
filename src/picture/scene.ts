import { UPGRADED } from "../core/light.js";
import { drawAxes } from "./axes.js";
import { type Label, placeLabels } from "./labels.js";
import { boxAround, type Mark } from "./marks.js";
import { type Disc, discOf, discPath, drawPillars } from "./pillars.js";
import { drawRoute } from "./route.js";
import type { Easel, Shot } from "./shot.js";
import { drawStripes } from "./stripes.js";
import { SYMBOL_RADIUS, sourceSymbol, targetSymbol } from "./symbols.js";
import { toPixelAcross, toPixelX, toPixelY } from "./viewport.js";

const MOST_LABELS = 60;
const MOST_WITH_COSTS = 30;
const MOST_NAMED_BANDS = 40;
// Below this radius in pixels, labels keep outside a disc.
const SMALL_DISC = 60;

/** H1, H2… for rows and V1, V2… for columns. */
export function bandName(band: number, rowCount: number): string {
  return band < rowCount ? `H${band + 1}` : `V${band - rowCount + 1}`;
}

/** The whole picture of a shot, bottom layer first. O(N), and a bounded number of marks. */
export function drawScene(shot: Shot, easel: Easel, progress: number = 1): Mark[] {
  const { view, theme } = easel;
  const { left, top, right, bottom } = view.frame;
  const { grid, numbers, area } = drawAxes(easel);
  const { marks: pillars, discs } = drawPillars(shot, easel);
  const [source, target] = [shot.room.source, shot.room.target].map(({ x, y }) => ({
    x: toPixelX(view, x),
    y: toPixelY(view, y),
  }));
  const focus = shot.focus === undefined ? [] : [discOf(shot, easel, shot.focus)];
  const isNear = ({ x, y }: { x: number; y: number }): boolean =>
    x > left - 20 && x < right + 20 && y > top - 20 && y < bottom + 20;

  const ends = [
    { ...source, name: "S" },
    { ...target, name: "F" },
  ].filter(isNear);
  const labels: Label[] = [
    ...ends.map((end) => ({ ...end, clearances: [SYMBOL_RADIUS + 4, 2 * SYMBOL_RADIUS], fill: theme.ink })),
    ...bandLabels(shot, easel, area.left, area.top),
    ...pillarLabels([...focus, ...discs.filter(({ index }) => index !== shot.focus)].filter(isNear), shot, easel),
  ];
  const obstacles = [
    ...ends.map(({ x, y }) => boxAround(x, y, 11)),
    ...discs.map(({ x, y, radius }) => boxAround(x, y, radius < SMALL_DISC ? Math.max(6, 0.7 * radius) : 6)),
  ];
  const rings = focus.map((disc) => discPath({ ...disc, radius: Math.max(disc.radius, 9) + 6 }, view.frame));

  return [
    { kind: "boxes", boxes: [left, top, right - left, bottom - top], fill: theme.paper },
    grid,
    ...drawStripes(shot, easel, progress),
    ...drawRoute(shot, easel),
    ...pillars,
    { kind: "path", path: rings.join(""), stroke: `${theme.ink}55`, width: 5 },
    ...(isNear(source) ? sourceSymbol(source.x, source.y, theme) : []),
    ...(isNear(target) ? targetSymbol(target.x, target.y, shot.light.isTargetLit, theme) : []),
    ...placeLabels(labels, obstacles, area, easel),
    ...numbers,
  ];
}

function pillarLabels(discs: Disc[], { room, light, focus }: Shot, { theme }: Easel): Label[] {
  const isUpgraded = (index: number): boolean => (light.states[index] & UPGRADED) !== 0;
  const importance = ({ index }: Disc): number => (index === focus ? 2 : Number(isUpgraded(index)));
  // In a crowd only the pillars that matter are named, and only if they are few.
  const crowds = [0, 1, 2].map((least) => discs.filter((disc) => importance(disc) >= least));
  const named = crowds.find((crowd) => crowd.length <= MOST_LABELS) ?? [];
  return named
    .sort((a, b) => importance(b) - importance(a))
    .map(({ index, x, y, radius }) => ({
      x,
      y,
      clearances:
        radius < SMALL_DISC
          ? [Math.max(radius, 8) + (index === focus ? 9 : 2), Math.max(radius + 2, 20), 10]
          : [10, 20],
      name: String(index + 1),
      detail: named.length <= MOST_WITH_COSTS ? `C=${room.cost[index]}` : undefined,
      fill: isUpgraded(index) ? theme.upgraded : theme.ink,
    }));
}

function bandLabels({ bands }: Shot, { view, theme }: Easel, left: number, top: number): Label[] {
  if (!bands) return [];
  const labels: Label[] = [];
  for (let band = 0; band < bands.low.length && labels.length <= MOST_NAMED_BANDS; band++) {
    const isRow = band < bands.rowCount;
    const direction = isRow ? "horizontal" : "vertical";
    const middle = toPixelAcross(view, direction, (bands.low[band] + bands.high[band]) / 2);
    if (middle < (isRow ? top : left) || middle > (isRow ? view.frame.bottom : view.frame.right)) continue;
    const place = isRow ? { x: left + 4, y: middle } : { x: middle, y: top + 4 };
    labels.push({ ...place, clearances: [2], name: bandName(band, bands.rowCount), fill: theme[direction] });
  }
  return labels.length > MOST_NAMED_BANDS ? [] : labels;
}
