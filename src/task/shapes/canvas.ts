import type { Pillar, Point, RoomDescription } from "../../core/room.js";
import type { Random } from "../random.js";
import type { Bounds } from "../subtasks.js";

/** What a shape is generated from. */
export interface Canvas {
  count: number;
  bounds: Bounds;
  random: Random;
}

export type Draw = (canvas: Canvas) => RoomDescription;

/**
 * A pillar of 32-bit integers. V8 boxes the numbers of all plain objects of one layout once any has held −0, and
 * garbage collection then takes five times as long.
 */
export class Drawn implements Pillar {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly cost: number;

  constructor(x: number, y: number, radius: number, cost: number) {
    this.x = x | 0;
    this.y = y | 0;
    this.radius = radius | 0;
    this.cost = cost | 0;
  }
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  const items = new Array<T>(Math.max(0, count));
  for (let index = 0; index < count; index++) items[index] = make(index);
  return items;
}

/** Fills the list up to the count with copies of the first pillar, which do not change the answer. */
export function padded({ count }: Canvas, pillars: Pillar[]): Pillar[] {
  return times(count, (index) => pillars[index] ?? pillars[0]);
}

/** Evenly spaced integers from exactly `low` to exactly `high`: `wanted` of them, but at least 2 and at most all. */
export function spaced(low: number, high: number, wanted: number): number[] {
  const count = Math.min(Math.max(2, wanted), high - low + 1);
  const step = Math.floor((high - low) / Math.max(1, count - 1));
  return times(count, (index) => (index === count - 1 ? high : low + index * step));
}

/** The greatest radius at which pillars on `spaced` positions stay apart. */
export function radiusBetween({ bounds }: Canvas, [first, second = first + 1]: number[]): number {
  return Math.min(bounds.radius, Math.floor((second - first - 1) / 2));
}

export function transposed({ x, y, radius, cost }: Pillar): Pillar {
  return new Drawn(y, x, radius, cost);
}

export function anyCost({ random, bounds }: Canvas): number {
  return random.between(Math.min(1, bounds.cost), bounds.cost);
}

/**
 * Evenly spread rows and columns, numbered in random order. Pillars at their crossings never reach a
 * neighbour, so the rows and columns are exactly the room's bands and a shape can be drawn as a graph.
 */
export class Lanes {
  /** As many as were wanted, or as the coordinates allow. */
  readonly count: number;
  readonly #canvas: Canvas;
  readonly #rows: Int32Array;
  readonly #columns: Int32Array;
  readonly #maxRadius: number;

  constructor(canvas: Canvas, wanted: number) {
    const { bounds, random } = canvas;
    this.count = Math.min(Math.max(2, wanted), 2 * bounds.coordinate + 1);
    const step = Math.floor((2 * bounds.coordinate) / (this.count - 1));
    const position = (lane: number): number => lane * step - bounds.coordinate;
    this.#canvas = canvas;
    this.#rows = random.permutation(this.count).map(position);
    this.#columns = random.permutation(this.count).map(position);
    this.#maxRadius = Math.min(bounds.radius, Math.floor((step - 1) / 2));
  }

  point(row: number, column: number): Point {
    return { x: this.#columns[column], y: this.#rows[row] };
  }

  pillar(row: number, column: number, cost: number): Pillar {
    const radius = this.#canvas.random.between(0, this.#maxRadius);
    return new Drawn(this.#columns[column], this.#rows[row], radius, cost);
  }
}
