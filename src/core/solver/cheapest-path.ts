// The solution. Light that enters a band (bands.ts) fills it for free, and an upgraded pillar passes it
// between its row and its column. So the answer is a shortest path; docs/method.md has the proof.
import { Floats, Ints, int, zeroedFloats, zeroedInts } from "./arrays.js";
import { Bands, crossingBands, findBands, NONE } from "./bands.js";
import { FlatRoom } from "./flat-room.js";
import { Heap } from "./heap.js";

/** The state of Dijkstra's algorithm from one end of the path. */
export class Search {
  /** best[2b] is the least cost known for band b. The two searches interleave, to share cache lines. */
  best: Floats;
  /** The pillar that leads into a band at that cost, or NONE at a start. Kept only if the route is wanted. */
  enteredBy: Ints;
  heap: Heap;

  constructor(best: Floats, bandCount: int, pillarCount: int) {
    this.best = best;
    this.enteredBy = zeroedInts(bandCount);
    // Two starts at most, and a pillar improves a band only from the first of its two bands to be settled.
    this.heap = new Heap(2 + pillarCount);
  }
}

class Path {
  /** Infinity while the searches have not met. Otherwise exact, as it stays below 2^53. */
  cost: number = Infinity;
  /** The band in which they met; NONE if the source's own line holds the target. */
  meeting: int = NONE;

  constructor(
    readonly bands: Bands,
    readonly fromSource: Search,
    readonly fromTarget: Search,
    readonly keepsRoute: boolean,
  ) {}
}

/** The task's answer: the least cost, or −1. */
export function leastCost(room: FlatRoom): number {
  const cost = cheapestPath(room, findBands(room), false).cost;
  return cost < Infinity ? cost : -1;
}

/** Searches from the source's row and from both bands of the target, until the two meet. O(N log N). */
export function cheapestPath(room: FlatRoom, bands: Bands, keepsRoute: boolean): Path {
  const best = zeroedFloats(2 * bands.count);
  for (let i: int = 0; i < 2 * bands.count; i++) best[i] = Infinity;
  const fromSource = new Search(best, bands.count, room.count);
  const fromTarget = new Search(best.subarray(1), bands.count, room.count);
  const path = new Path(bands, fromSource, fromTarget, keepsRoute);
  if (room.target.y === room.source.y) path.cost = 0;
  if (bands.sourceRow !== NONE) reach(path, fromSource, fromTarget, bands.sourceRow, 0, NONE);
  if (bands.targetRow !== NONE) reach(path, fromTarget, fromSource, bands.targetRow, 0, NONE);
  if (bands.targetColumn !== NONE) reach(path, fromTarget, fromSource, bands.targetColumn, 0, NONE);

  // A path that is still unknown costs at least the sum of the two cheapest unsettled bands.
  while (fromSource.heap.leastCost() + fromTarget.heap.leastCost() < path.cost) {
    settleNext(path, fromSource, fromTarget, room.cost);
    settleNext(path, fromTarget, fromSource, room.cost);
  }
  return path;
}

function settleNext(path: Path, search: Search, opposite: Search, cost: Ints): void {
  const paid = search.heap.leastCost();
  const band = search.heap.pop();
  const best = search.best;
  // Without this, a band that improves N/2 times would be scanned N/2 times.
  if (paid > best[2 * band]) return;

  const bands = path.bands;
  const members = bands.members;
  const otherBandOf = crossingBands(bands, band);
  const end = bands.firstMember[band + 1];
  for (let i = bands.firstMember[band]; i < end; i++) {
    const pillar = members[i];
    const next = otherBandOf[pillar];
    const total = paid + cost[pillar];
    if (total < best[2 * next]) reach(path, search, opposite, next, total, pillar);
  }
}

function reach(path: Path, search: Search, opposite: Search, band: int, total: number, pillar: int): void {
  search.best[2 * band] = total;
  if (path.keepsRoute) search.enteredBy[band] = pillar;
  if (total + opposite.best[2 * band] < path.cost) {
    path.cost = total + opposite.best[2 * band];
    path.meeting = band;
  }
  // A band that was entered by its only pillar leads nowhere, so it is settled as it is.
  const firstMember = path.bands.firstMember;
  if (pillar === NONE || firstMember[band + 1] - firstMember[band] > 1) search.heap.push(band, total);
}
