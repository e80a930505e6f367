import { Floats, Ints, int, zeroedFloats, zeroedInts } from "./arrays.js";

/**
 * A min-heap of bands by cost. Entry k has the four children 4k + 1 to 4k + 4, which halves the depth of a
 * binary heap. Push and pop are O(log size).
 */
export class Heap {
  private size: int = 0;
  /** Infinity in the three places past the last entry, so that pop can always compare four children. */
  private costs: Floats;
  private bands: Ints;

  constructor(capacity: int) {
    const costs = zeroedFloats(capacity + 4);
    for (let i: int = 0; i < 4; i++) costs[i] = Infinity;
    this.costs = costs;
    this.bands = zeroedInts(capacity);
  }

  /** Infinity when the heap is empty. */
  leastCost(): number {
    return this.costs[0];
  }

  push(band: int, cost: number): void {
    const costs = this.costs;
    const bands = this.bands;
    let hole = this.size++;
    costs[hole + 4] = Infinity;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      if (costs[parent] <= cost) break;
      costs[hole] = costs[parent];
      bands[hole] = bands[parent];
      hole = parent;
    }
    costs[hole] = cost;
    bands[hole] = band;
  }

  pop(): int {
    const costs = this.costs;
    const bands = this.bands;
    const cheapest = bands[0];
    const last = --this.size;
    const cost = costs[last];
    let hole: int = 0;
    for (let first: int = 1; first < last; first = 4 * hole + 1) {
      // The cheapest of four children, by arithmetic: the processor would mispredict such branches half the time.
      const left = first + (costs[first + 1] < costs[first] ? 1 : 0);
      const right = first + 2 + (costs[first + 3] < costs[first + 2] ? 1 : 0);
      const child = left + (right - left) * (costs[right] < costs[left] ? 1 : 0);
      if (costs[child] >= cost) break;
      costs[hole] = costs[child];
      bands[hole] = bands[child];
      hole = child;
    }
    costs[hole] = cost;
    bands[hole] = bands[last];
    costs[last] = Infinity;
    return cheapest;
  }
}
