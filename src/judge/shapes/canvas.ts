import type { Pillar, Point, RoomDescription } from "../../core/room.js";
import type { Random } from "../random.js";
import type { Bounds } from "../subtasks.js";

/** What a shape is drawn from: the count of pillars, the bounds to keep and the source of chance. */
export interface Canvas {
  count: number;
  bounds: Bounds;
  random: Random;
}

export type Draw = (canvas: Canvas) => RoomDescription;

export function times<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

/** Makes up the count with copies of the first pillar, which change no answer. */
export function padded({ count }: Canvas, pillars: Pillar[]): Pillar[] {
  return times(count, (index) => pillars[index] ?? pillars[0]);
}

/** Evenly spaced integers from exactly `low` to exactly `high`: as many as were wanted, at least 2, or as fit. */
export function spaced(low: number, high: number, wanted: number): number[] {
  const count = Math.min(Math.max(2, wanted), high - low + 1);
  const step = Math.floor((high - low) / Math.max(1, count - 1));
  return times(count, (index) => (index === count - 1 ? high : low + index * step));
}

/** The greatest radius at which pillars on `spaced` positions stay apart. */
export function radiusBetween({ bounds }: Canvas, [first, second = first + 1]: number[]): number {
  return Math.min(bounds.radius, Math.floor((second - first - 1) / 2));
}

export function transposed<T extends Point>(point: T): T {
  return { ...point, x: point.y, y: point.x };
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
  readonly #rows: number[];
  readonly #columns: number[];
  readonly #maxRadius: number;

  constructor(canvas: Canvas, wanted: number) {
    const { bounds, random } = canvas;
    this.count = Math.min(Math.max(2, wanted), 2 * bounds.coordinate + 1);
    const step = Math.floor((2 * bounds.coordinate) / (this.count - 1));
    const positions = times(this.count, (lane) => lane * step - bounds.coordinate);
    this.#canvas = canvas;
    this.#rows = random.shuffled(positions);
    this.#columns = random.shuffled(positions);
    this.#maxRadius = Math.min(bounds.radius, Math.floor((step - 1) / 2));
  }

  point(row: number, column: number): Point {
    return { x: this.#columns[column], y: this.#rows[row] };
  }

  pillar(row: number, column: number, cost: number): Pillar {
    const radius = this.#canvas.random.between(0, this.#maxRadius);
    return { x: this.#columns[column], y: this.#rows[row], radius, cost };
  }
}
