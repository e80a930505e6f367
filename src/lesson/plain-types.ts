export type Axis = "x" | "y";

import type { Pillar } from "../core/room.js";

/** A pillar's closed interval on one axis. `pillar` is an index, from 0. */
export interface Interval {
  pillar: number;
  low: number;
  high: number;
}

/** A range of y (a row, lit horizontally) or of x (a column, lit vertically). */
export interface Band {
  axis: Axis;
  low: number;
  high: number;
  pillars: number[];
  /** The least cost of lighting it that is known so far. */
  price: number;
}

export type SolverEvent =
  | { event: "sorted"; axis: Axis; intervals: Interval[] }
  | { event: "swept"; pillar: number; band: Band }
  | { event: "started"; band: Band }
  | { event: "taken"; band: Band; price: number }
  /** Comes before the offer is compared with the band's price. */
  | { event: "offered"; pillar: number; band: Band; price: number };

export type Observer = (report: SolverEvent) => void;

export type Pillars = readonly Pillar[];

export interface NamedBand extends Band {
  name: string;
  /** It has left the queue, so its price is final. */
  isDone: boolean;
}
