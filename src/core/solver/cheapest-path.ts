// The solution. Light that enters a band (bands.ts) fills it for free, and an upgraded pillar passes it
// between its row and its column. So the answer is a shortest path; docs/method.md has the proof.
import { Floats, Ints, int, zeroedFloats, zeroedInts } from "./arrays.js";
import { Bands, crossingBands, findBands, NONE } from "./bands.js";
import { CORRIDOR, otherPillar, waysOut } from "./corridors.js";
import { FlatRoom } from "./flat-room.js";
import { Heap } from "./heap.js";
import { STRIDE, strideEnd } from "./stride.js";

const UNREACHED: int = 0;
export const START: int = -1;

/** The state of Dijkstra's algorithm from one end of the path. */
export class Search {
  /** The number, from 1, of the pillar that leads into a junction. UNREACHED is 0, so a new array needs no filling. */
  enteredBy: Ints;
  /** The least cost known for each junction that has been reached. */
  best: Floats;
  heap: Heap;

  constructor(bandCount: int, pillarCount: int) {
    this.enteredBy = zeroedInts(bandCount);
    this.best = zeroedFloats(bandCount);
    // At most two starts, and one push for each edge: it can improve only the end that is settled later.
    this.heap = new Heap(2 + pillarCount);
  }
}

export class Path {
  /** Infinity while the searches have not met. Otherwise exact, as it stays below 2^53. */
  cost: number = Infinity;
  /** The band in which they met; NONE if the source's own line holds the target. */
  meeting: int = NONE;

  constructor(
    readonly bands: Bands,
    readonly fromSource: Search,
    readonly fromTarget: Search,
  ) {}
}

/** The task's answer: the least cost, or −1. */
export function leastCost(room: FlatRoom): number {
  return answerOf(cheapestPath(room, findBands(room)));
}

export function answerOf(path: Path): number {
  return path.cost < Infinity ? path.cost : -1;
}

/** Searches from the source's row and from both bands of the target in turn, until the two meet. O(N log N). */
export function cheapestPath(room: FlatRoom, bands: Bands): Path {
  const fromSource = new Search(bands.count, room.count);
  const fromTarget = new Search(bands.count, room.count);
  const path = new Path(bands, fromSource, fromTarget);
  if (room.target.y === room.source.y) path.cost = 0;
  if (bands.sourceRow !== NONE) reach(path, fromSource, fromTarget, bands.sourceRow, 0, START);
  if (bands.targetRow !== NONE) reach(path, fromTarget, fromSource, bands.targetRow, 0, START);
  if (bands.targetColumn !== NONE) reach(path, fromTarget, fromSource, bands.targetColumn, 0, START);

  while (settleNext(path, fromSource, fromTarget, room.cost) && settleNext(path, fromTarget, fromSource, room.cost));
  return path;
}

/** Returns false once the cheapest path is known. */
function settleNext(path: Path, search: Search, opposite: Search, cost: Ints): boolean {
  const paid = search.heap.leastCost();
  // A path that is still unknown costs at least the sum of the two cheapest unsettled bands.
  if (paid + opposite.heap.leastCost() >= path.cost) return false;
  const band = search.heap.pop();
  // Without this, a band that improves N/2 times would be scanned N/2 times.
  if (paid > search.best[band]) return true;
  const end = path.bands.firstMember[band + 1];
  for (let start = path.bands.firstMember[band]; start < end; start += STRIDE) {
    leave(path, search, opposite, cost, band, start, strideEnd(start, end));
  }
  return true;
}

/** Relaxes the edges of some members of a settled band. Each leads through any corridors to a junction or a dead end. */
function leave(path: Path, search: Search, opposite: Search, cost: Ints, band: int, start: int, end: int): void {
  const bands = path.bands;
  const across = crossingBands(bands, band);
  const paid = search.best[band];
  const cameBy = search.enteredBy[band] - 1;
  for (let i = start; i < end; i++) {
    let pillar = bands.members[i];
    if (pillar === cameBy) continue;
    let next = across[pillar];
    let total = paid + cost[pillar];
    let ways = waysOut(bands, next);
    while (ways === CORRIDOR) {
      pillar = otherPillar(bands, next, pillar);
      next = crossingBands(bands, next)[pillar];
      total += cost[pillar];
      ways = waysOut(bands, next);
    }
    if (ways > CORRIDOR && (search.enteredBy[next] === UNREACHED || total < search.best[next])) {
      reach(path, search, opposite, next, total, pillar + 1);
    }
  }
}

function reach(path: Path, search: Search, opposite: Search, band: int, total: number, enteredBy: int): void {
  search.best[band] = total;
  search.enteredBy[band] = enteredBy;
  search.heap.push(band, total);
  if (opposite.enteredBy[band] !== UNREACHED && total + opposite.best[band] < path.cost) {
    path.cost = total + opposite.best[band];
    path.meeting = band;
  }
}
