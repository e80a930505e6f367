// The whole solution, written to be read. O(N log N) time, O(N) memory; every number stays below 2^53.
// Light that enters a band fills it for free, and an upgraded pillar passes it between its two bands.
// The calls of `see` only report to the page's step-through, and can be skipped.
import type { Point, RoomDescription } from "../core/room.js";
import type { Axis, Band, Interval, Observer, Pillars } from "./plain-types.js";
import { PriorityQueue } from "./priority-queue.js";

function byLowEnd(a: Interval, b: Interval): number {
  return a.low - b.low;
}

/** Merges the closed intervals that share a point, and returns the band of each pillar. */
function sweep(pillars: Pillars, axis: Axis, see?: Observer): Band[] {
  const intervals: Interval[] = [];
  for (let pillar = 0; pillar < pillars.length; pillar++) {
    const centre = pillars[pillar][axis];
    const radius = pillars[pillar].radius;
    intervals.push({ pillar, low: centre - radius, high: centre + radius });
  }
  intervals.sort(byLowEnd);
  see?.({ event: "sorted", axis, intervals });
  const bandOf = new Array<Band>(pillars.length);
  let band: Band = { axis, low: -Infinity, high: -Infinity, pillars: [], price: Infinity };
  for (const interval of intervals) {
    if (interval.low > band.high) {
      band = { axis, low: interval.low, high: interval.high, pillars: [], price: Infinity };
    }
    band.high = Math.max(band.high, interval.high);
    band.pillars.push(interval.pillar);
    bandOf[interval.pillar] = band;
    see?.({ event: "swept", pillar: interval.pillar, band });
  }
  return bandOf;
}

function holds(band: Band, point: Point): boolean {
  return band.low <= point[band.axis] && point[band.axis] <= band.high;
}

/** The least cost that lights the target, or −1: Dijkstra's algorithm over the bands. */
export function plainAnswer(room: RoomDescription, see?: Observer): number {
  if (room.target.y === room.source.y) return 0;
  const rowOf = sweep(room.pillars, "y", see);
  const columnOf = sweep(room.pillars, "x", see);
  let first = 0;
  while (first < rowOf.length && !holds(rowOf[first], room.source)) first++;
  if (first === rowOf.length) return -1;
  const start = rowOf[first];

  const queue = new PriorityQueue<Band>();
  start.price = 0;
  queue.push(0, start);
  see?.({ event: "started", band: start });
  while (queue.size > 0) {
    const [price, band] = queue.popCheapest();
    see?.({ event: "taken", band, price });
    // Without this, a band whose price fell N/2 times would be scanned N/2 times.
    if (price > band.price) continue;
    if (holds(band, room.target)) return price;
    for (const pillar of band.pillars) {
      const next = band.axis === "y" ? columnOf[pillar] : rowOf[pillar];
      const total = price + room.pillars[pillar].cost;
      see?.({ event: "offered", pillar, band: next, price: total });
      if (total >= next.price) continue;
      next.price = total;
      queue.push(total, next);
    }
  }
  return -1;
}
