// Shapes that are about how intervals merge into bands.
import type { Pillar, Point, RoomDescription } from "../../core/room.js";
import { anyCost, type Canvas, Drawn, times } from "./canvas.js";

function anyPoint({ random }: Canvas, extent: number): Point {
  return { x: random.between(-extent, extent), y: random.between(-extent, extent) };
}

function strewn(canvas: Canvas, extent: number, maxRadius: number, cost: () => number): Pillar[] {
  const greatest = Math.min(canvas.bounds.radius, maxRadius);
  return times(canvas.count, () => {
    const { x, y } = anyPoint(canvas, extent);
    return new Drawn(x, y, canvas.random.between(0, greatest), cost());
  });
}

export function scattered(canvas: Canvas): RoomDescription {
  const { count, bounds, random } = canvas;
  // Either way about three pillars share a band, so most bands are connected.
  const extent = bounds.radius > 0 ? bounds.coordinate : Math.min(bounds.coordinate, Math.ceil(count / 6));
  const pillars = strewn(canvas, extent, Math.floor((2.2 * extent) / count), () => anyCost(canvas));
  return { source: random.pick(pillars), target: random.pick(pillars), pillars };
}

export function crowded(canvas: Canvas): RoomDescription {
  const { count, bounds, random } = canvas;
  const extent = Math.min(bounds.coordinate, random.between(Math.ceil(count / 2), 2 * count + 1));
  const pillars = strewn(canvas, extent, random.between(0, 3), () => random.between(0, Math.min(bounds.cost, 9)));
  return {
    source: { x: anyPoint(canvas, extent).x, y: random.pick(pillars).y },
    target: anyPoint(canvas, extent),
    pillars,
  };
}

export function extreme({ count, bounds, random }: Canvas): RoomDescription {
  const near = (bound: number): number =>
    Math.max(0, random.pick([bound, bound, bound >> 1, 2]) - random.between(0, 2));
  const coordinate = (): number => random.pick([1, -1]) * near(bounds.coordinate);
  const point = (): Point => ({ x: coordinate(), y: coordinate() });
  const radius = (): number => (random.between(0, count) < 2 ? Math.min(bounds.radius, near(bounds.radius)) : 0);
  const cost = (): number => Math.max(0, bounds.cost - random.between(0, 2));
  const pillars = times(count, () => new Drawn(coordinate(), coordinate(), radius(), cost()));
  return { source: random.pick(pillars), target: point(), pillars };
}

/**
 * A staircase from one corner towards the other. Along each flight the light is relayed from pillar to
 * tangent pillar, while across it they stay apart; the last pillar of a flight must turn it.
 */
function staircase(canvas: Canvas, gapAt: number, nestedShare: number): RoomDescription {
  const { count, bounds, random } = canvas;
  const steps = Math.max(1, Math.min(Math.ceil(count * (1 - nestedShare)), Math.floor(bounds.coordinate / 2)));
  const maxRadius = Math.min(bounds.radius, Math.max(0, Math.floor(bounds.coordinate / steps) - 2));
  const start = { x: -bounds.coordinate, y: -bounds.coordinate };
  const pillars: Pillar[] = [];
  let reach = start;
  let isHorizontal = true;
  for (let step = 0; step < steps; step++) {
    if (step > 0 && random.between(0, 7) === 0) isHorizontal = !isHorizontal;
    const radius = random.between(maxRadius >> 1, maxRadius);
    const [touching, apart] = [radius + (step === gapAt ? 1 : 0), radius + 1];
    const x = reach.x + (isHorizontal ? apart : touching);
    const y = reach.y + (isHorizontal ? touching : apart);
    pillars.push(new Drawn(x, y, radius, anyCost(canvas)));
    reach = { x: x + radius, y: y + radius };
  }
  while (pillars.length < count) {
    const outer = pillars[random.between(0, steps - 1)];
    pillars.push(new Drawn(outer.x, outer.y, random.between(0, outer.radius >> 1), anyCost(canvas)));
  }
  return { source: start, target: reach, pillars };
}

export function tangent(canvas: Canvas): RoomDescription {
  return staircase(canvas, -1, 0);
}

export function gap(canvas: Canvas): RoomDescription {
  return staircase(canvas, Math.floor(Math.min(canvas.count, canvas.bounds.coordinate / 2) * 0.8), 0);
}

export function nested(canvas: Canvas): RoomDescription {
  return staircase(canvas, -1, 0.75);
}
