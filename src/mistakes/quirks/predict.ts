// A plain solver with a switch for each mistake, for small rooms. A set of items is a bit mask.

import type { Pillar, RoomDescription } from "../../core/room.js";
import { AXES, type Axis, itemsOf } from "../../task/rooms/changes.js";
import { times } from "../../task/shapes/canvas.js";
import type { Encounter, Quirks, Search, Sweep } from "./quirks.js";

// With the source and the target, the mask must fit in a positive 32-bit integer.
export const MOST_PILLARS_PREDICTED = 28;

/** Node 2·i + d is the beam of item i along AXES[d]. The items are the pillars, then the source, then the target. */
interface Graph {
  /** For each node, the items whose beam in the same direction it lights for free. */
  lights: number[];
  /** For each node, the cost of lighting the same item's other beam. */
  turn: number[];
  starts: number[];
  goals: number[];
}

/** What a program with these quirks prints. */
export function predict(room: RoomDescription, quirks: Quirks = {}): number {
  const answer = walk(graphOf(room, quirks), quirks.search);
  return answer < 0 ? (quirks.whenDark ?? answer) : answer;
}

const truths = new WeakMap<RoomDescription, number>();

export function truthOf(room: RoomDescription): number {
  const truth = truths.get(room) ?? predict(room);
  truths.set(room, truth);
  return truth;
}

/** Whether some set of upgrades that lights the target costs exactly `total`. O(2^N). */
export function isCostOfPlan(room: RoomDescription, total: number): boolean {
  const graph = graphOf(room, {});
  const choose = (pillar: number, left: number, chosen: number): boolean => {
    if (left < 0) return false;
    if (pillar < room.pillars.length)
      return (
        choose(pillar + 1, left, chosen) || choose(pillar + 1, left - graph.turn[2 * pillar], chosen | (1 << pillar))
      );
    return (
      left === 0 &&
      walk({ ...graph, turn: graph.turn.map((_, node) => ((chosen >> (node >> 1)) & 1 ? 0 : Infinity)) }) === 0
    );
  };
  return choose(0, total, 0);
}

function graphOf(given: RoomDescription, quirks: Quirks): Graph {
  const room = quirks.read?.(given) ?? given;
  const { source, target, pillars } = room;
  const items = itemsOf(room);
  const [start, goal] = [2 * pillars.length, 2 * pillars.length + 2];
  const [rows, columns] = AXES.map((axis) => linksAlong(axis, items, quirks));
  const lights = times(2 * items.length, (node) => (node & 1 ? columns : rows)[node >> 1]);
  for (const [direction, axis] of AXES.entries())
    if (quirks.sourceSeesTarget?.includes(axis) === false) lights[start + direction] &= ~(1 << (goal >> 1));

  const { keeps, finish } = quirks;
  const costs = pillars.map(({ cost }) => quirks.cost?.(cost) ?? cost);
  if (keeps) {
    const [row, column] = [rows, columns].map((links) =>
      pillars.map((_, pillar) => bandOf(pillar, links, pillars.length)),
    );
    const kept = costs.map((_, a) =>
      costs.filter((_, b) => row[a] === row[b] && column[a] === column[b]).reduce(keeps),
    );
    costs.splice(0, costs.length, ...kept);
  }
  const turn = lights.map((_, node) =>
    node >= start || (quirks.turnsFrom && quirks.turnsFrom !== AXES[node & 1]) ? Infinity : costs[node >> 1],
  );
  const knowsBoth = !finish || (finish.knowsSourceLine && source.y === target.y);
  const goals = knowsBoth ? [goal, goal + 1] : [goal + AXES.indexOf(finish.axis)];
  return { lights, turn, starts: quirks.shinesVertically ? [start, start + 1] : [start], goals };
}

function bandOf(pillar: number, links: number[], count: number): number {
  let band = 1 << pillar;
  for (let round = 0; round < count; round++)
    for (let other = 0; other < count; other++) if ((band >> other) & 1) band |= links[other];
  return band;
}

function linksAlong(axis: Axis, given: Pillar[], quirks: Quirks): number[] {
  const { radius, range, slack, reaches, sweep } = quirks;
  const items = radius ? given.map((item) => ({ ...item, radius: radius(item.radius, axis) })) : given;
  const [source, target] = [items.length - 2, items.length - 1];
  const [links, centres] = [items.map(() => 0), items.map((item) => item[axis])];
  for (let from = 0; from < target; from++) {
    for (let to = 0; to <= target; to++) {
      if (to === from || to === source) continue;
      const site = from === source ? "source" : to === target ? "target" : "pillars";
      if (sweep && (site === "pillars" || sweep.ends !== "apart")) continue;
      const isDirect = from === source && to === target;
      const encounter: Encounter = { site, isDirect, axis, from: items[from], to: items[to], items };
      const distance = Math.abs(centres[from] - centres[to]);
      const extra = slack?.(encounter) ?? 0;
      const limit = (range?.(encounter) ?? items[from].radius + items[to].radius) + extra;
      if (distance <= limit && (reaches?.(encounter) ?? true)) links[from] |= 1 << to;
    }
  }
  if (sweep) addBands(links, axis, items, sweep, quirks);
  return links;
}

function addBands(links: number[], axis: Axis, items: Pillar[], sweep: Sweep, { slack }: Quirks): void {
  const [source, target] = [items.length - 2, items.length - 1];
  const spans = items.map((item, index) => ({ index, low: item[axis] - item.radius, high: item[axis] + item.radius }));
  const bands: { low: number; high: number; members: number }[] = [];
  for (const span of spans.slice(0, sweep.ends === "sorted" ? undefined : source).sort(sweep.order)) {
    const band = bands.at(-1);
    const item = items[span.index];
    if (band && span.low <= band.high + (slack?.({ site: "pillars", axis, from: item, to: item, items }) ?? 0)) {
      band.high = sweep.extend(band.high, span);
      band.members |= 1 << span.index;
    } else bands.push({ low: span.low, high: span.high, members: 1 << span.index });
  }
  if (sweep.ends === "looked-up") {
    if (spans[source].low === spans[target].low) links[source] |= 1 << target;
    for (const end of [source, target]) {
      const band = bands.findLast(({ low, high }) => low <= spans[end].low && spans[end].low <= high);
      if (band) band.members |= 1 << end;
    }
  }
  for (const { members } of bands) for (const { index } of spans) if ((members >> index) & 1) links[index] |= members;
}

/** Dijkstra's algorithm, or one of its usual wrong forms. */
function walk({ lights, turn, starts, goals }: Graph, search?: Search): number {
  const paid = lights.map(() => Infinity);
  const isClosed = lights.map(() => false);
  const closesOnPush = search === "breadth-first" || search === "depth-first" || search?.endsWith("closed-on-push");
  // Most programs search over bands, so within one the light spreads at once.
  const searchesBeams = search === "beams-closed-on-push";
  const open: { node: number; key: number }[] = [];
  let clock = 0;
  const offer = (node: number, total: number, edge: number): void => {
    if (total >= paid[node] || isClosed[node] || (closesOnPush && paid[node] < Infinity)) return;
    if (search === "ends-on-push" && goals.some((goal) => paid[goal] < Infinity)) return;
    paid[node] = total;
    open.push({ node, key: search ? PRIORITIES[search](total, edge, clock++) : total });
    if (!searchesBeams) spread(node, total, edge);
  };
  const spread = (node: number, total: number, edge: number): void => {
    for (let item = 0, rest = lights[node]; rest > 0; item++, rest >>= 1)
      if (rest & 1) offer(2 * item + (node & 1), total, edge);
  };
  for (const node of starts) offer(node, 0, 0);
  while (open.length > 0) {
    let first = 0;
    for (let index = 1; index < open.length; index++) if (open[index].key < open[first].key) first = index;
    const [{ node }] = open.splice(first, 1);
    if (isClosed[node]) continue;
    isClosed[node] = true;
    if (searchesBeams) spread(node, paid[node], 0);
    offer(node ^ 1, paid[node] + turn[node], turn[node]);
  }
  const least = Math.min(...goals.map((goal) => paid[goal]));
  return least === Infinity ? -1 : least;
}

const PRIORITIES: Record<Search, (total: number, edge: number, clock: number) => number> = {
  "breadth-first": (_total, _edge, clock) => clock,
  "depth-first": (_total, _edge, clock) => -clock,
  "highest-first": (total) => -total,
  "closed-on-push": (total) => total,
  "beams-closed-on-push": (total) => total,
  "ends-on-push": (total) => total,
  "by-edge": (_total, edge) => edge,
};
