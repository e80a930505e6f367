// Shapes with one giant band, on which work for each pair of its pillars is quadratic.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { anyCost, type Canvas, Drawn, padded, radiusBetween, spaced, times, transposed } from "./canvas.js";

/** The source is on that point too, and the target straight above or below it. */
export function point(canvas: Canvas): RoomDescription {
  const { count, bounds, random } = canvas;
  const reach = bounds.coordinate >> 2;
  const [x, y] = times(2, () => random.between(-reach, reach));
  const radius = Math.min(bounds.radius, reach);
  return {
    source: { x, y },
    target: { x, y: random.pick([1, -1]) * bounds.coordinate },
    pillars: times(count, () => new Drawn(x, y, radius, anyCost(canvas))),
  };
}

/** Within four bytes of the longest file. The last pillar decides, so a program must read to the end. */
export function longest({ count, bounds }: Canvas): RoomDescription {
  const { coordinate: edge, cost } = bounds;
  const corner = { x: -edge, y: -edge, radius: Math.min(bounds.radius, edge), cost };
  const last = cost > 0 ? { ...corner, cost: cost - 1 } : { ...corner, x: edge };
  return {
    source: corner,
    target: { x: last.x, y: edge },
    pillars: times(count, (index) => (index < count - 1 ? corner : last)),
  };
}

/** No pillar stands where the source's row crosses the target's column, so a search from either end sees it all. */
export function cross(canvas: Canvas): RoomDescription {
  const { count, bounds } = canvas;
  const [corner, ...lanes] = spaced(-bounds.coordinate, bounds.coordinate, Math.ceil(count / 2) + 1);
  const radius = radiusBetween(canvas, [corner, lanes[0]]);
  const pillars = times(count, (index) => {
    const inRow = new Drawn(lanes[(index >> 1) % lanes.length], corner, radius, bounds.cost);
    return index % 2 === 0 ? inRow : transposed(inRow);
  });
  return { source: pillars[0], target: transposed(pillars[0]), pillars };
}

/**
 * Only a wide pillar joins many narrow ones into the source's row. Its mirror image makes the target's column, and one
 * pillar joins the two. Each axis has three zones: inside the wide beam, the narrow pillars' own lines, and the wide
 * pillar's own line.
 */
export function umbrella(canvas: Canvas): RoomDescription {
  const { count, bounds, random } = canvas;
  const edge = bounds.coordinate;
  const radius = Math.min(bounds.radius, Math.floor(edge / 3));
  const narrowCount = Math.max(0, Math.ceil((count - 3) / 2));
  const shadow = spaced(-edge, 2 * radius - edge, narrowCount + 3);
  const lanes = spaced(2 * radius - edge + 1, edge - 2 * radius - 1, narrowCount);
  const wide = { x: edge - radius, y: radius - edge, radius, cost: bounds.cost };
  const inRow = times(narrowCount, (index): Pillar => {
    const y = shadow[(index + 1) % shadow.length];
    return new Drawn(lanes[index % lanes.length], y, 0, bounds.cost);
  });
  const [farEnd, middle] = [shadow[shadow.length - 1], shadow[shadow.length >> 1]];
  const bridge = { x: middle, y: middle, radius: 0, cost: random.between(0, bounds.cost) };
  const pillars = [bridge, wide, transposed(wide), ...inRow, ...inRow.map(transposed)];
  return { source: { x: edge, y: farEnd }, target: { x: farEnd, y: edge }, pillars: padded(canvas, pillars) };
}

/** Two piles with a gap of one between them. In one the intervals overlap partly, and in the other they nest. */
export function heaps({ count, bounds }: Canvas): RoomDescription {
  const radius = Math.min(bounds.radius, bounds.coordinate >> 1);
  const pillars = times(count, (index): Pillar => {
    const shift = (index >> 1) % (radius + 1);
    const centre = index % 2 === 0 ? -radius - shift : radius + 1;
    return new Drawn(centre, centre, index % 2 === 0 ? radius : radius - shift, bounds.cost);
  });
  return { source: { x: 0, y: 0 }, target: { x: 1, y: 1 }, pillars };
}
