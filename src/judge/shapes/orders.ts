// Shapes whose pillars are listed in an order that matters. Each is decided at the edges of the plane.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { type Canvas, radiusBetween, spaced, times } from "./canvas.js";

// While an unordered_map of g++ 12 holds 20,754 to 42,043 keys, it has this many buckets.
const BUCKETS = 42_043;
// The hash of an integer is its value in 64 unsigned bits.
const NEGATIVE_SHIFT = Number(2n ** 64n % BigInt(BUCKETS));

/** Ascending, from edge to edge. If there are enough to matter, as many as can fall into one bucket. */
function collidingLanes(edge: number, wanted: number): number[] {
  const even = spaced(-edge, edge, wanted);
  if (even.length < BUCKETS) return even;
  const lanes = new Set([-edge, edge]);
  for (let multiple = BUCKETS; multiple + BUCKETS < edge && lanes.size + 2 <= even.length; multiple += BUCKETS) {
    lanes.add(multiple).add(-multiple - NEGATIVE_SHIFT);
  }
  for (let index = 0; lanes.size < even.length; index++) lanes.add(even[index]);
  return [...Int32Array.from(lanes).sort()];
}

/**
 * A staircase from one corner to the opposite one, listed from the target to the source, so X rises and Y falls.
 * Every link but the first occurs once, and each costs the most that it may.
 */
export function backwards(canvas: Canvas): RoomDescription {
  const { count, bounds } = canvas;
  const lanes = collidingLanes(bounds.coordinate, (count >> 1) + 2);
  // Wider pillars would have ends that do not collide.
  const firstRadius = Math.min(1, radiusBetween(canvas, lanes), radiusBetween(canvas, lanes.slice(-2)));
  const [unlit] = lanes.splice(lanes.length >> 1, 1);
  const links = Math.min(count, 2 * lanes.length - 1);
  const path = times(links, (link): Pillar => {
    const [x, y] = [lanes[lanes.length - 1 - (link >> 1)], lanes[(link + 1) >> 1]];
    return { x, y, radius: link === 0 ? firstRadius : 0, cost: bounds.cost };
  });
  const { x, y } = path[links - 1];
  return {
    source: { x: unlit, y: lanes[0] },
    target: links % 2 === 0 ? { x: unlit, y } : { x, y: unlit },
    pillars: times(count, (index) => path[Math.max(0, links - 1 - index)]),
  };
}

/** Pillars up the diagonal, each in two bands of its own, as far as the lanes go round. */
function diagonal(canvas: Canvas, lanes: number[], radius: number): Pillar[] {
  const { count, bounds, random } = canvas;
  return times(count, (index) => {
    const at = lanes[Math.ceil(((index + 1) * lanes.length) / count) - 1];
    return { x: at, y: at, radius, cost: Math.max(0, bounds.cost - random.between(0, 9)) };
  });
}

/** 2N + 2 bands. The last pillar joins the last row, which is the source's, to the last column, the target's. */
export function sorted(canvas: Canvas): RoomDescription {
  const edge = canvas.bounds.coordinate;
  const lanes = spaced(-edge, edge, canvas.count + 1);
  const pillars = diagonal(canvas, lanes.slice(1), radiusBetween(canvas, lanes));
  return { source: { x: -edge, y: edge }, target: { x: edge, y: -edge }, pillars };
}

/** 2N + 4 bands, of which the source and the target have the last four. The pillars rise and then fall. */
export function organPipe(canvas: Canvas): RoomDescription {
  const edge = canvas.bounds.coordinate;
  const lanes = spaced(-edge, edge, canvas.count + 2);
  const pillars = diagonal(canvas, lanes.slice(0, -2), radiusBetween(canvas, lanes));
  const everyOther = (parity: number): Pillar[] => pillars.filter((_, index) => index % 2 === parity);
  const beforeEdge = lanes[lanes.length - 2];
  return {
    source: { x: beforeEdge, y: beforeEdge },
    target: { x: edge, y: edge },
    pillars: everyOther(0).concat(everyOther(1).reverse()),
  };
}
