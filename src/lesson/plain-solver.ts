// The whole solution, written to be read. O(N log N) time, O(N) memory; every number stays below 2^53.
// Light that enters a band fills it for free, and an upgraded pillar passes it between its two bands.
// The calls of `see` only report to the page's step-through, and can be skipped.
import type { Pillar, Point, RoomDescription } from "../core/room.js";
import type { Axis, Band, Interval, Observer } from "./plain-types.js";
import { PriorityQueue } from "./priority-queue.js";

/** Merges the closed intervals that share a point, and returns the band of each pillar. */
function sweep(pillars: readonly Pillar[], axis: Axis, see?: Observer): Band[] {
  const intervals: Interval[] = [];
  for (let pillar = 0; pillar < pillars.length; pillar++) {
    const centre = pillars[pillar][axis];
    const radius = pillars[pillar].radius;
    intervals.push({ pillar, low: centre - radius, high: centre + radius });
  }
  intervals.sort((a, b) => a.low - b.low);
  see?.({ event: "sorted", axis, intervals });
  const bandOf = new Array<Band>(pillars.length);
  let band: Band | undefined;
  for (const { pillar, low, high } of intervals) {
    if (!band || low > band.high) {
      band = { axis, low, high, pillars: [], price: Infinity };
    }
    band.high = Math.max(band.high, high);
    band.pillars.push(pillar);
    bandOf[pillar] = band;
    see?.({ event: "swept", pillar, band });
  }
  return bandOf;
}

function holds(band: Band, point: Point): boolean {
  return band.low <= point[band.axis] && point[band.axis] <= band.high;
}

/** The least cost that lights the target, or −1: Dijkstra's algorithm over the bands. */
export function plainAnswer(room: RoomDescription, see?: Observer): number {
  const { source, target, pillars } = room;
  if (target.y === source.y) return 0;
  const rowOf = sweep(pillars, "y", see);
  const columnOf = sweep(pillars, "x", see);
  const start = rowOf.find((row) => holds(row, source));
  if (!start) return -1;

  const queue = new PriorityQueue<Band>();
  start.price = 0;
  queue.push(0, start);
  see?.({ event: "started", band: start });
  while (queue.size > 0) {
    const [price, band] = queue.popCheapest();
    see?.({ event: "taken", band, price });
    // Without this, a band whose price fell N/2 times would be scanned N/2 times.
    if (price > band.price) continue;
    if (holds(band, target)) return price;
    for (const pillar of band.pillars) {
      const next = band.axis === "y" ? columnOf[pillar] : rowOf[pillar];
      const total = price + pillars[pillar].cost;
      see?.({ event: "offered", pillar, band: next, price: total });
      if (total >= next.price) continue;
      next.price = total;
      queue.push(total, next);
    }
  }
  return -1;
}
