// Shapes whose pillars are listed in an order that matters. Each is decided at the edges of the plane.
import type { Pillar, Point, RoomDescription } from "../../core/room.js";
import { type Canvas, Drawn, radiusBetween, spaced, times } from "./canvas.js";

// While an unordered_map of g++ 12 holds 20,754 to 42,043 keys, it has this many buckets.
const BUCKETS = 42_043;
// The hash of an integer is its value in 64 unsigned bits.
const NEGATIVE_SHIFT = Number(2n ** 64n % BigInt(BUCKETS));

/** Ascending, from edge to edge. If there are enough to fill the table, as many as possible share one bucket. */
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
    return new Drawn(x, y, link === 0 ? firstRadius : 0, bounds.cost);
  });
  const { x, y } = path[links - 1];
  return {
    source: { x: unlit, y: lanes[0] },
    target: links % 2 === 0 ? { x: unlit, y } : { x, y: unlit },
    pillars: times(count, (index) => path[Math.max(0, links - 1 - index)]),
  };
}

/** A pillar for each rank from 1 to `ranks`, in rising order and exactly N in all, so ranks may repeat. */
function ranked(canvas: Canvas, lanes: number[], ranks: number, place: (rank: number) => Point): Pillar[] {
  const { count, bounds, random } = canvas;
  const radius = radiusBetween(canvas, lanes);
  return times(count, (index) => {
    const { x, y } = place(Math.ceil(((index + 1) * ranks) / count));
    return new Drawn(x, y, radius, Math.max(0, bounds.cost - random.between(0, 9)));
  });
}

/** 2N + 2 bands. The last pillar joins the last row, which is the source's, to the last column, the target's. */
export function sorted(canvas: Canvas): RoomDescription {
  const edge = canvas.bounds.coordinate;
  const lanes = spaced(-edge, edge, canvas.count + 1);
  const pillars = ranked(canvas, lanes, lanes.length - 1, (rank) => ({ x: lanes[rank], y: lanes[rank] }));
  return { source: { x: -edge, y: edge }, target: { x: edge, y: -edge }, pillars };
}

/**
 * 2N + 4 bands. X rises and then falls, and Y does the opposite. If the numbers of the columns start at N or N + 1,
 * they run into those of the last rows, and the light gets through.
 */
export function organPipe(canvas: Canvas): RoomDescription {
  const edge = canvas.bounds.coordinate;
  const lanes = spaced(-edge, edge, canvas.count + 2);
  const last = lanes.length - 1;
  const pillars = ranked(canvas, lanes, last - 1, (rank) => ({
    x: lanes[rank === last - 1 ? last : rank],
    y: lanes[last - rank],
  }));
  const everyOther = (parity: number): Pillar[] => pillars.filter((_, index) => index % 2 === parity);
  return {
    source: { x: lanes[last - 1], y: edge },
    target: { x: -edge, y: -edge },
    pillars: everyOther(0).concat(everyOther(1).reverse()),
  };
}
