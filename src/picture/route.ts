import { axisAcross, beamSpan, turned } from "../core/spans.js";
import { clamp, linePath, type Mark, polygonPath } from "./marks.js";
import type { DrawContext, Scene } from "./scene.js";
import { SYMBOL_RADIUS } from "./symbols.js";
import { toPixelAcross } from "./viewport.js";

const HEAD = 9;

/** An arrow for each beam of the story, along a line that is really lit and really meets what it hits. */
export function drawRoute({ room, route = [] }: Scene, { view, theme }: DrawContext): Mark[] {
  const { left, top, right, bottom } = view.frame;
  const nearFrame = (pixel: number): number => clamp(pixel, Math.min(left, top) - 100, Math.max(right, bottom) + 100);
  let shafts = "";
  let heads = "";
  for (const step of route) {
    if (step.type === "upgrade") continue;
    const { by, direction } = step;
    const [across, along] = [axisAcross(direction), axisAcross(turned(direction))];
    const beam = beamSpan(room, by, direction);
    const goal = step.type === "hit" ? { x: room.x[step.pillar - 1], y: room.y[step.pillar - 1] } : room.target;
    const radius = step.type === "hit" ? room.radius[step.pillar - 1] : 0;
    const line = clamp(goal[across], beam.low, beam.high);
    const halfChord = Math.sqrt(radius ** 2 - (line - goal[across]) ** 2) * view.scale;

    const start = toPixelAcross(view, turned(direction), by === "source" ? room.source.x : room[along][by - 1]);
    const centre = toPixelAcross(view, turned(direction), goal[along]);
    const sign = Math.sign(centre - start);
    const end = centre - sign * Math.max(halfChord, radius * view.scale < SYMBOL_RADIUS ? SYMBOL_RADIUS : 0);
    if (sign * (end - start) < HEAD) continue;

    const offset = nearFrame(toPixelAcross(view, direction, line));
    const point = (position: number, aside: number): [number, number] =>
      direction === "horizontal" ? [nearFrame(position), offset + aside] : [offset + aside, nearFrame(position)];
    const neck = end - sign * HEAD;
    shafts += linePath(...point(start, 0), ...point(neck, 0));
    heads += polygonPath([point(end, 0), point(neck, 5), point(neck, -5)]);
  }
  return [
    { kind: "path", path: shafts, stroke: theme.ink, width: 2 },
    { kind: "path", path: heads, fill: theme.ink },
  ];
}
