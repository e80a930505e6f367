// Shapes that mislead a search which takes bands in any order but that of their exact costs.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { type Canvas, Drawn, Lanes, padded, radiusBetween, spaced, times } from "./canvas.js";

interface Band {
  isRow: boolean;
  lane: number;
}

/** A graph of bands that grows from the source's row. Costs above the bound are cut down to it. */
class Network {
  readonly start: Band = { isRow: true, lane: 0 };
  readonly #canvas: Canvas;
  readonly #links: { row: number; column: number; cost: number }[] = [];
  #rows = 1;
  #columns = 0;

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
  }

  /** How many more pillars there is room for, if each may need a new line. */
  get left(): number {
    const { count, bounds } = this.#canvas;
    return Math.min(count, 2 * bounds.coordinate - 1) - this.#links.length;
  }

  join(one: Band, other: Band, cost: number): void {
    const [row, column] = one.isRow ? [one, other] : [other, one];
    this.#links.push({ row: row.lane, column: column.lane, cost: Math.min(cost, this.#canvas.bounds.cost) });
  }

  /** A new band, joined to `from`. */
  branch(from: Band, cost: number): Band {
    const band = { isRow: !from.isRow, lane: from.isRow ? this.#columns++ : this.#rows++ };
    this.join(from, band, cost);
    return band;
  }

  roomTo(goal: Band): RoomDescription {
    const unlit = Math.max(this.#rows, this.#columns);
    const lanes = new Lanes(this.#canvas, unlit + 1);
    const pillars = this.#links.map(({ row, column, cost }) => {
      const { x, y } = lanes.point(row, column);
      return new Drawn(x, y, 0, cost);
    });
    return {
      source: lanes.point(0, unlit),
      target: goal.isRow ? lanes.point(goal.lane, unlit) : lanes.point(unlit, goal.lane),
      pillars: padded(this.#canvas, pillars),
    };
  }
}

/** Each step of a long, cheap path improves a hub of N/2 leaves, and a plain queue visits them all again. */
export function fountain(canvas: Canvas): RoomDescription {
  const network = new Network(canvas);
  const steps = network.left >> 3;
  let column = network.branch(network.start, 1);
  const hub = steps > 0 ? network.branch(column, 3 * steps + 3) : column;
  for (let step = 1; step < steps; step++) {
    const row = network.branch(column, 1);
    // A free dead end defeats a queue that puts small costs at its front.
    network.branch(row, 0);
    column = network.branch(row, 1);
    network.join(column, hub, 3 * (steps - step) + 3);
  }
  // Expensive dead ends raise the average cost, which defeats a queue that postpones entries above the average.
  for (let end = 0; end < Math.min(30, steps >> 3); end++) network.branch(network.start, canvas.bounds.cost);
  while (network.left > 1) network.branch(hub, 2);
  return network.roomTo(network.left > 0 ? network.branch(hub, canvas.bounds.cost) : hub);
}

const BRAID_WIDTH = 10;
const PILLARS_PER_ROW = 8;

/**
 * Rows and columns in a line, each joined to several near it. A long jump costs far more than short ones, so the cost
 * of nearly every band falls a few times while it waits. A heap that misses one such fall gives a wrong answer.
 */
export function braid(canvas: Canvas): RoomDescription {
  const { count, bounds, random } = canvas;
  const lanes = new Lanes(canvas, Math.ceil(count / PILLARS_PER_ROW) + 2);
  const last = lanes.count - 2;
  const unit = Math.max(1, Math.floor(bounds.cost / (BRAID_WIDTH + 1) ** 6));
  const pillars = times(count, (index) => {
    const isSpine = index <= 2 * last;
    const row = isSpine ? (index + 1) >> 1 : random.between(0, last);
    const column = isSpine
      ? index >> 1
      : random.between(Math.max(0, row - BRAID_WIDTH), Math.min(last, row + BRAID_WIDTH));
    const maxCost = isSpine ? bounds.cost : unit * (Math.abs(row - column) + 1) ** 6;
    return lanes.pillar(row, column, random.between(0, Math.min(bounds.cost, maxCost)));
  });
  return { source: lanes.point(0, last + 1), target: lanes.point(last + 1, Math.min(last, (count - 1) >> 1)), pillars };
}

const MOST_TIES = 200;
const LAST_DETOUR = 31;

/**
 * A path of pillars at the highest cost, with forks at which a detour wins by 1. There is a fork at each power of two,
 * where a packed key overflows. The last detour is long, so that with a rounded key the target leaves the heap too
 * early.
 */
export function nearTies(canvas: Canvas): RoomDescription {
  const network = new Network(canvas);
  const maxCost = canvas.bounds.cost;
  const spacing = Math.max(10, Math.floor(network.left / MOST_TIES));
  const lastDetour = network.left > 4 * LAST_DETOUR ? LAST_DETOUR : 3;
  let [band, paid, power] = [network.start, 0, 2 ** 24];
  const step = (cost: number): void => {
    band = network.branch(band, cost);
    paid += cost;
  };
  const fork = (detour: number): void => {
    const from = band;
    for (let link = 0; link < detour; link++) step(link < 3 ? 1 : 0);
    network.join(from, band, 4);
  };
  for (let turn = 1; network.left > lastDetour + 5; turn++) {
    const isAtPower = paid + maxCost + 8 > power;
    step(isAtPower ? Math.max(0, power - 4 - paid) : maxCost);
    if (isAtPower) power *= 2;
    if (isAtPower || turn % spacing === 0) fork(3);
  }
  while (network.left > lastDetour + 1) step(maxCost);
  if (network.left > lastDetour) fork(lastDetour);
  while (network.left > 0) step(maxCost);
  return network.roomTo(band);
}

const DIAMONDS_IN_RUN = 30;

/**
 * Each diamond offers two columns between two rows, and the expensive one loses more than all later ones together. Runs
 * of diamonds differ in which column is listed first, is on the left and starts cheaper: whichever a search prefers,
 * one run takes it 2^30 steps. Without costs the last pillar is cut off, so every path must be tried.
 */
export function diamonds(canvas: Canvas): RoomDescription {
  const { count, bounds } = canvas;
  const lanes = spaced(-bounds.coordinate, bounds.coordinate, (count >> 1) + 4);
  const diamondCount = Math.min((count - 1) >> 2, (lanes.length - 3) >> 1);
  const radius = radiusBetween(canvas, lanes);
  const pillar = (row: number, column: number, cost: number): Pillar => {
    return new Drawn(lanes[column], lanes[row], radius, Math.min(cost, bounds.cost));
  };
  const pillars = times(diamondCount, (row) => {
    const run = Math.floor(row / DIAMONDS_IN_RUN);
    const [isCostlyFirst, isCostlyRight, startsCheap] = [run & 1, (run >> 1) & 1, (run >> 2) & 1];
    const loss = 2 ** (Math.min(DIAMONDS_IN_RUN, diamondCount) - 1 - (row % DIAMONDS_IN_RUN));
    const way = (side: number, there: number, onward: number): Pillar[] => [
      pillar(row, 2 * row + side, there),
      pillar(row + 1, 2 * row + side, onward),
    ];
    const costly = startsCheap ? way(isCostlyRight, 1, loss + 2) : way(isCostlyRight, loss + 2, 1);
    const cheap = way(1 - isCostlyRight, 2, 1);
    return isCostlyFirst ? [...costly, ...cheap] : [...cheap, ...costly];
  }).flat();
  const last = pillar(diamondCount + (bounds.cost > 0 ? 0 : 1), 2 * diamondCount, bounds.cost);
  const edge = bounds.coordinate;
  return {
    source: { x: edge, y: -edge },
    target: { x: last.x, y: edge },
    pillars: padded(canvas, [...pillars, last]),
  };
}
