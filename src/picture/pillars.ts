import { CROSSED, HORIZONTAL, UPGRADED, VERTICAL } from "../core/light.js";
import { type Box, circlePath, type Mark, polygonPath } from "./marks.js";
import type { DrawContext, Scene } from "./scene.js";
import { upgradeSymbols } from "./symbols.js";
import { toPixelX, toPixelY } from "./viewport.js";

// With more pillars in view than this, they turn into an overview: a dot for each occupied cell.
const MOST_DETAILED = 400;
const CELL = 7;
const MOST_OUTLINES_IN_OVERVIEW = 40;
const MOST_STARS_IN_OVERVIEW = 120;

/** A pillar in pixels. */
export interface Disc {
  index: number;
  x: number;
  y: number;
  radius: number;
}

const DARK = 1;
const LIT = 2;
const STARRED = 3;

function lookOf(state: number): number {
  if (state & UPGRADED) return STARRED;
  return state & (HORIZONTAL | VERTICAL | CROSSED) ? LIT : DARK;
}

export function discOf({ room }: Scene, { view }: DrawContext, index: number): Disc {
  return {
    index,
    x: toPixelX(view, room.x[index]),
    y: toPixelY(view, room.y[index]),
    radius: room.radius[index] * view.scale,
  };
}

/** Two layers of marks, and the pillars that are drawn one by one and so can take a label. O(N), with bounded output. */
export function drawPillars(scene: Scene, context: DrawContext): { bodies: Mark[]; centres: Mark[]; discs: Disc[] } {
  const { room, light } = scene;
  const { view, theme } = context;
  const { left, top, right, bottom } = view.frame;
  const columns = Math.ceil((right - left) / CELL);
  const cells = new Uint8Array(columns * Math.ceil((bottom - top) / CELL));
  const visible: number[] = [];
  const wide: number[] = [];
  const starred: number[] = [];
  for (let i = 0; i < room.count; i++) {
    const x = toPixelX(view, room.x[i]);
    const y = toPixelY(view, room.y[i]);
    const reach = room.radius[i] * view.scale + CELL;
    if (x + reach < left || x - reach > right || y + reach < top || y - reach > bottom) continue;
    if (visible.length <= MOST_DETAILED) visible.push(i);
    if (reach > 2 * CELL && wide.length < MOST_OUTLINES_IN_OVERVIEW) wide.push(i);
    if (x < left || x >= right || y < top || y >= bottom) continue;
    const look = lookOf(light.states[i]);
    if (look === STARRED && starred.length <= MOST_STARS_IN_OVERVIEW) starred.push(i);
    const cell = (((y - top) / CELL) | 0) * columns + (((x - left) / CELL) | 0);
    if (look > cells[cell]) cells[cell] = look;
  }

  const toDiscs = (indices: number[]): Disc[] => indices.map((index) => discOf(scene, context, index));
  if (visible.length <= MOST_DETAILED) {
    const discs = toDiscs(visible);
    return { bodies: outlines(discs, scene, context), centres: centres(discs, scene, context), discs };
  }
  const stars = starred.length > MOST_STARS_IN_OVERVIEW ? [] : toDiscs(starred);
  const dots = [DARK, LIT, STARRED].map((look): Mark => {
    const size = look === DARK ? 2 : 3;
    const boxes: number[] = [];
    for (let cell = 0; cell < cells.length; cell++) {
      if (cells[cell] === look)
        boxes.push(left + (cell % columns) * CELL + 2, top + Math.floor(cell / columns) * CELL + 2, size, size);
    }
    return { kind: "boxes", boxes, fill: [theme.darkPillar, theme.muted, theme.upgraded][look - 1] };
  });
  return {
    bodies: [...outlines(toDiscs(wide), scene, context), ...dots],
    centres: [upgradeSymbols(stars, 10, theme)],
    discs: stars,
  };
}

function outlines(discs: Disc[], { light }: Scene, { view, theme }: DrawContext): Mark[] {
  const styles = [
    { fill: theme.darkPillarFill, stroke: theme.darkPillar, width: 1.5 },
    { fill: theme.litPillarFill, stroke: theme.ink, width: 1.5 },
    { fill: `${theme.upgraded}26`, stroke: theme.upgraded, width: 3 },
  ];
  return styles.map((style, look) => {
    const chosen = discs.filter(({ index, radius }) => radius > 3 && lookOf(light.states[index]) === look + 1);
    return { kind: "path", path: chosen.map((disc) => discPath(disc, view.frame)).join(""), ...style };
  });
}

function centres(discs: Disc[], { light }: Scene, { theme }: DrawContext): Mark[] {
  const near = discs.filter(({ x, y }) => Math.abs(x) + Math.abs(y) < 1e5);
  const withLook = (look: number): Disc[] => near.filter(({ index }) => lookOf(light.states[index]) === look);
  const isCrowded = discs.length > 60;
  const dots = (look: number): string =>
    withLook(look)
      .map(({ x, y, radius }) => circlePath(x, y, radius > 3 || isCrowded ? 2.5 : 4.5))
      .join("");
  return [
    { kind: "path", path: dots(DARK), fill: theme.darkPillar },
    { kind: "path", path: dots(LIT), fill: theme.ink },
    upgradeSymbols(withLook(STARRED), isCrowded ? 7 : 12, theme),
  ];
}

/** Renderers work in 32-bit floats, so a huge circle is cut down to the piece near the frame. */
export function discPath({ x, y, radius }: Omit<Disc, "index">, frame: Box): string {
  const size = Math.hypot(frame.right - frame.left, frame.bottom - frame.top);
  if (radius < 8 * size) return circlePath(x, y, radius);
  const [towardsX, towardsY] = [(frame.left + frame.right) / 2 - x, (frame.top + frame.bottom) / 2 - y];
  const distance = Math.hypot(towardsX, towardsY);
  if (distance > radius + size) return "";
  if (distance < radius - size) return circlePath(x + towardsX, y + towardsY, size);
  const at = (share: number, fromCentre: number): number[] => {
    const angle = Math.atan2(towardsY, towardsX) + (share * size) / radius;
    return [x + fromCentre * Math.cos(angle), y + fromCentre * Math.sin(angle)];
  };
  const rim = Array.from({ length: 33 }, (_, corner) => at(corner / 16 - 1, radius));
  return polygonPath([...rim, at(1, radius - 2 * size), at(-1, radius - 2 * size)]);
}
