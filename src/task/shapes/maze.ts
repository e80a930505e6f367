// A path through bands that barely hold together and barely stay apart. One lost overlap darkens the whole maze, and
// one false overlap lights the broken one, so even a test without costs checks hundreds of decisions.

import type { RoomDescription } from "../../core/room.js";
import type { Random } from "../random.js";
import type { Axis } from "../rooms/changes.js";
import { anyCost, type Canvas, padded, times } from "./canvas.js";

type Piece = Record<Axis | "radius" | "cost", number>;

const RADII = [0, 0, 1, 1, 2, 3, 5, 9];
const WIDEST = Math.max(...RADII);

/** Each piece shares a point with an earlier one: it touches it, starts or ends with it, or lies anywhere on it. */
function knit(band: Piece[], axis: Axis, random: Random): void {
  band.forEach((piece, index) => {
    if (index === 0) return;
    const earlier = band[random.between(0, index - 1)];
    const reach = earlier.radius + piece.radius;
    const distance = random.pick([reach, reach, earlier.radius - piece.radius, random.between(0, reach)]);
    piece[axis] = earlier[axis] + random.pick([1, -1]) * distance;
  });
}

/** Lays the bands out around zero in random order. Most start one after the end of the last, and some far from it. */
function layOut(bands: Piece[][], axis: Axis, random: Random, longestGap: number): void {
  let [next, end] = [0, 0];
  for (const band of random.shuffled(bands)) {
    knit(random.shuffled(band), axis, random);
    const shift = next - Math.min(...band.map((piece) => piece[axis] - piece.radius));
    for (const piece of band) piece[axis] += shift;
    end = Math.max(...band.map((piece) => piece[axis] + piece.radius));
    next = end + 1 + random.pick([0, 0, random.between(0, longestGap)]);
  }
  for (const band of bands) for (const piece of band) piece[axis] -= (end + 1) >> 1;
}

function mazeOf(canvas: Canvas, isBroken: boolean): RoomDescription {
  const { count, bounds, random } = canvas;
  const size = Math.min(count, 2 * bounds.coordinate - 2);
  const widest = Math.min(bounds.radius, Math.floor((bounds.coordinate - 1) / (size + 2) - 0.5));
  const unit = Math.max(1, Math.floor(widest / WIDEST));
  const bands: Record<Axis, Piece[][]> = { x: [], y: [] };
  const bandOf = (axis: Axis, piece: Piece): Piece[] => bands[axis][bands[axis].push([piece]) - 1];
  const [source, target] = times(2, () => ({ x: 0, y: 0, radius: 0, cost: 0 }));

  let axis: Axis = "y";
  let band = bandOf(axis, source);
  bandOf("x", source);
  const pillars = times(size, (index) => {
    const radius = Math.max(0, Math.min(widest, unit * random.pick(RADII) - random.between(0, unit >> 1)));
    const piece = { x: 0, y: 0, radius, cost: anyCost(canvas) };
    if (isBroken && index === size >> 1) band = bandOf(axis, piece);
    else band.push(piece);
    const across = axis === "x" ? "y" : "x";
    const crossing = bandOf(across, piece);
    if (random.between(0, 2) === 0) [axis, band] = [across, crossing];
    return piece;
  });
  band.push(target);
  bandOf(axis === "y" ? "x" : "y", target);
  const taken = pillars.reduce((sum, { radius }) => sum + 2 * radius + 1, 2);
  for (const each of ["x", "y"] as const) {
    layOut(bands[each], each, random, Math.floor((2 * bounds.coordinate - taken) / bands[each].length));
  }
  return { source, target, pillars: padded(canvas, pillars) };
}

export function maze(canvas: Canvas): RoomDescription {
  return mazeOf(canvas, false);
}

export function brokenMaze(canvas: Canvas): RoomDescription {
  return mazeOf(canvas, true);
}
