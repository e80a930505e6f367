// Shapes that are about the graph of bands.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { anyCost, type Canvas, Lanes, times } from "./canvas.js";

/** Row 0, column 0, row 1, column 1 and so on, joined in one path; `missingLink` is left out of it. */
function path(canvas: Canvas, missingLink?: (links: number) => number): RoomDescription {
  const { count, bounds, random } = canvas;
  const lanes = new Lanes(canvas, Math.ceil(count / 2) + 2);
  const links = Math.min(count, 2 * lanes.count - 4);
  const missing = missingLink?.(links);
  const pillars = times(count, (index) => {
    const link = index % links === missing ? missing + 1 : index % links;
    return lanes.pillar(Math.ceil(link / 2), Math.floor(link / 2), bounds.cost - random.between(0, bounds.cost >> 10));
  });
  const spare = lanes.count - 1;
  const target = links % 2 === 0 ? lanes.point(links / 2, spare) : lanes.point(spare, (links - 1) / 2);
  return { source: lanes.point(0, spare), target, pillars };
}

export function chain(canvas: Canvas): RoomDescription {
  return path(canvas);
}

export function brokenChain(canvas: Canvas): RoomDescription {
  return path(canvas, (links) => Math.floor(links * 0.9));
}

/** Each line is joined to an earlier one, so all are connected; the remaining pillars fall anywhere. */
function connected(canvas: Canvas, laneCount: number): RoomDescription {
  const { count, random } = canvas;
  const lanes = new Lanes(canvas, laneCount + 1);
  const used = lanes.count - 1;
  const pillars = times(count, (index): Pillar => {
    const lane = Math.ceil(index / 2);
    if (lane >= used) return lanes.pillar(random.between(0, used - 1), random.between(0, used - 1), anyCost(canvas));
    const earlier = random.between(0, Math.max(0, lane - 1));
    return index % 2 === 0
      ? lanes.pillar(earlier, lane, anyCost(canvas))
      : lanes.pillar(lane, earlier, anyCost(canvas));
  });
  return { source: lanes.point(0, used), target: lanes.point(used, used - 1), pillars };
}

export function web(canvas: Canvas): RoomDescription {
  return connected(canvas, Math.ceil(canvas.count / 4));
}

export function parallel(canvas: Canvas): RoomDescription {
  return connected(canvas, Math.min(Math.ceil(canvas.count / 4), 12));
}

export function isolated(canvas: Canvas): RoomDescription {
  const lanes = new Lanes(canvas, canvas.count + 1);
  const used = lanes.count - 1;
  // Pillar 1 shares a column with pillar 0, which makes a plan of two upgrades.
  const pillars = times(canvas.count, (index) =>
    lanes.pillar(index % used, index === 1 ? 0 : index % used, anyCost(canvas)),
  );
  return { source: lanes.point(0, used), target: lanes.point(1, used), pillars };
}

export function hub(canvas: Canvas): RoomDescription {
  const { count, bounds } = canvas;
  const lanes = new Lanes(canvas, Math.floor(count / 2) + 3);
  const spokes = lanes.count - 3;
  // Column k costs k + 1 from the source's row, and offers row 1 a better total than column k − 1 did.
  const pillars = times(count - 1, (index) => {
    const spoke = Math.floor(index / 2) % spokes;
    const cost = index % 2 === 0 ? spoke + 1 : 4 * spokes - 2 * spoke;
    return lanes.pillar(index % 2, spoke, Math.min(bounds.cost, cost));
  });
  pillars.push(lanes.pillar(1, spokes, bounds.cost));
  return { source: lanes.point(0, spokes + 1), target: lanes.point(2, spokes), pillars };
}

export function discount(canvas: Canvas): RoomDescription {
  const { count, bounds } = canvas;
  const lanes = new Lanes(canvas, 3);
  const pillars = times(count - 1, (index) => lanes.pillar(0, 0, Math.min(bounds.cost, count - index)));
  pillars.push(lanes.pillar(1, 0, bounds.cost));
  return { source: lanes.point(0, 1), target: lanes.point(1, 2), pillars };
}
