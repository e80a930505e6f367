// What gets a name in the picture: the source, the target, bands, and pillars with their prices.
import { UPGRADED } from "../core/light.js";
import type { Point } from "../core/room.js";
import { grouped } from "./digits.js";
import { type Label, placeLabels } from "./labels.js";
import { type Box, boxAround, distanceToBox, isInside, type Mark, overlaps } from "./marks.js";
import type { Disc } from "./pillars.js";
import type { DrawContext, Scene } from "./scene.js";
import { SYMBOL_RADIUS } from "./symbols.js";
import { toPixelAcross } from "./viewport.js";

const MOST_LABELS = 60;
const MOST_WITH_COSTS = 30;
const MOST_NAMED_BANDS = 40;
const BAND_NAME_SIZE = 14;
// In pixels. Labels keep outside a small disc, and beside the centre of a larger one.
const SMALL_DISC = 60;
const CENTRE = 7;

/** H1, H2… for rows and V1, V2… for columns. */
export function bandName(band: number, rowCount: number): string {
  return band < rowCount ? `H${band + 1}` : `V${band - rowCount + 1}`;
}

/** `ends` and `discs` are in pixels. */
export function drawNames(
  scene: Scene,
  context: DrawContext,
  area: Box,
  ends: Record<"S" | "F", Point>,
  discs: Disc[],
): Mark[] {
  const isInSight = (point: Point): boolean => distanceToBox(point, area) < CENTRE;
  const endLabels = Object.entries(ends)
    .filter(([, end]) => isInSight(end))
    .map(([name, end]) => ({ ...end, name, radius: SYMBOL_RADIUS + 2, fill: context.theme.ink }));
  const symbols = [...endLabels.map(({ x, y }) => boxAround(x, y, 11)), ...(context.keepClear ?? [])];
  const inSight = discs.filter(isInSight);
  // In a crowd there is no place clear of every pillar.
  const centres = inSight.length > MOST_LABELS ? [] : inSight.map(({ x, y }) => boxAround(x, y, 2 * CENTRE));
  const bands = bandNames(scene, context, area, [...symbols, ...centres]);
  const pillars = inSight.map((disc) => pillarLabel(disc, inSight, scene, context));

  const importance = ({ index }: Disc): number => (index === scene.focus ? 2 : Number(isUpgraded(scene, index)));
  // In a crowd only the pillars that matter are named, and only if they are few.
  const crowds = [0, 1, 2].map((least) => pillars.filter((pillar) => importance(pillar) >= least));
  const named = crowds.find((crowd) => crowd.length <= MOST_LABELS) ?? [];
  if (named.length > MOST_WITH_COSTS) named.sort((a, b) => importance(b) - importance(a));
  else if (!scene.hidesCosts) for (const label of named) label.detail = `C=${grouped(scene.room.cost[label.index])}`;

  const obstacles = [...symbols, ...bands.map(({ box }) => box)];
  return [
    ...bands.map(({ mark }) => mark),
    ...placeLabels([...endLabels, ...named], { area, pillars, obstacles }, context),
  ];
}

function isUpgraded({ light }: Scene, index: number): boolean {
  return (light.states[index] & UPGRADED) !== 0;
}

function pillarLabel(disc: Disc, all: Disc[], scene: Scene, { view, theme }: DrawContext): Label & Disc {
  const { index, x, y, radius } = disc;
  // Only its rim tells a disc from a smaller one with the same centre.
  const isNamedAtRim =
    radius < SMALL_DISC ||
    (all.length <= MOST_LABELS &&
      isInside(boxAround(x, y, radius), view.frame) &&
      all.some((other) => other.radius < radius && Math.hypot(other.x - x, other.y - y) < CENTRE));
  return {
    ...disc,
    radius: isNamedAtRim ? Math.max(radius, CENTRE) : CENTRE,
    name: grouped(index + 1),
    pillar: index,
    fill: isUpgraded(scene, index) ? theme.upgraded : theme.ink,
  };
}

/** Each on its band's middle line, at the edge of the picture or as near to it as is free. */
function bandNames(
  { bands, bandLabels }: Scene,
  { view, theme, measure }: DrawContext,
  area: Box,
  obstacles: Box[],
): { box: Box; mark: Mark }[] {
  if (!bands) return [];
  const names: { box: Box; mark: Mark }[] = [];
  for (let band = 0, inSight = 0; band < bands.low.length; band++) {
    const isRow = band < bands.rowCount;
    const direction = isRow ? "horizontal" : "vertical";
    const middle = toPixelAcross(view, direction, (bands.low[band] + bands.high[band]) / 2);
    if (middle < (isRow ? area.top : area.left) || middle > (isRow ? area.bottom : area.right)) continue;
    if (++inSight > MOST_NAMED_BANDS) return [];
    const text = bandLabels?.[band] ?? bandName(band, bands.rowCount);
    const [halfWidth, halfHeight] = [measure(text, BAND_NAME_SIZE, true) / 2 + 2, BAND_NAME_SIZE / 2 + 1];
    const box = [1, 3, 5, 7, 9]
      .map((halves) =>
        isRow
          ? boxAround(area.left + 2 + halves * halfWidth, middle, halfWidth, halfHeight)
          : boxAround(middle, area.top + 1 + halves * halfHeight, halfWidth, halfHeight),
      )
      .find(
        (place) =>
          isInside(place, area) &&
          ![...obstacles, ...names.map((name) => name.box)].some((other) => overlaps(place, other)),
      );
    if (!box) continue;
    const look = { size: BAND_NAME_SIZE, bold: true, fill: theme.ink, halo: theme.paper };
    names.push({ box, mark: { kind: "text", text, x: box.left + 2, y: box.bottom - 3, ...look } });
  }
  return names;
}
