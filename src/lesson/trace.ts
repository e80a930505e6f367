// Runs the plain solver and keeps its state at each report. O(N²), so only for small rooms.

import type { RoomDescription } from "../core/room.js";
import type { Wording } from "../core/wording.js";
import { bandName } from "../picture/names.js";
import type { Line } from "./listing.js";
import { plainAnswer } from "./plain-solver.js";
import type { Axis, Band, Interval, NamedBand, SolverEvent } from "./plain-types.js";
import { CAPTIONS } from "./trace-captions.js";

export const MOST_TRACED_PILLARS = 30;

export interface TraceStep {
  line: Line;
  caption: Wording;
  /** Rows first. */
  bands: NamedBand[];
  /** Set during a sweep. `swept` intervals have their band. */
  sweep?: { axis: Axis; intervals: Interval[]; swept: number };
  /** In the order of leaving. A band is an index into `bands`. */
  queue: { price: number; band: number; leavesAt: number }[];
  /** The bands and the pillar's index that the step is about. */
  inHand: number[];
  pillar?: number;
  /** The numbers of the pillars on the cheapest known way into the band that was last taken. */
  upgrades: number[];
}

class Recorder {
  readonly steps: TraceStep[] = [];
  readonly #bands: Band[] = [];
  readonly #done = new Set<Band>();
  readonly #ways = new Map<Band, number[]>();
  #queue: TraceStep["queue"] = [];
  #sweep: TraceStep["sweep"];
  #taken: Band | undefined;

  constructor(readonly room: RoomDescription) {}

  see(report: SolverEvent): void {
    if (report.event === "sorted") {
      this.#sweep = { axis: report.axis, intervals: report.intervals, swept: 0 };
      this.#add("sort", CAPTIONS.sort(report.axis));
    } else if (report.event === "swept") this.#swept(report.band, report.pillar);
    else if (report.event === "started") {
      this.#sweep = undefined;
      this.#enqueue(report.band, 0, []);
      this.#add("start", CAPTIONS.start(this.#named(report.band)), [report.band]);
    } else if (report.event === "taken") this.#take(report.band, report.price);
    else this.#offer(report.band, report.price, report.pillar);
  }

  finish(answer: number): void {
    const last = this.#taken;
    this.#sweep = undefined;
    if (last && answer >= 0) this.#add("found", CAPTIONS.found(this.#named(last)), [last]);
    else if (answer >= 0) this.#add("sourceLine", CAPTIONS.sourceLine);
    else if (!last) this.#add("noStart", CAPTIONS.noStart);
    else {
      this.#taken = undefined;
      this.#add("noWay", CAPTIONS.noWay);
    }
  }

  #swept(band: Band, pillar: number): void {
    const sweep = this.#sweep as NonNullable<TraceStep["sweep"]>;
    const interval = sweep.intervals[sweep.swept];
    const before = sweep.swept === 0 ? undefined : this.steps.at(-1)?.bands.at(-1);
    const isNew = band.pillars.length === 1;
    if (isNew) this.#bands.push(band);
    this.#sweep = { ...sweep, swept: sweep.swept + 1 };
    if (before && !isNew) this.#add("extend", CAPTIONS.extend(interval, before), [band], pillar);
    else this.#add("open", CAPTIONS.open(interval, this.#named(band), before), [band], pillar);
  }

  #take(band: Band, price: number): void {
    const [entry] = this.#queue.filter((each) => this.#bands[each.band] === band && each.price === price);
    entry.leavesAt = this.steps.length;
    this.#queue = this.#queue.filter((each) => each !== entry);
    const isStale = this.#done.has(band);
    this.#done.add(band);
    this.#taken = band;
    if (isStale) this.#add("stale", CAPTIONS.stale(this.#named(band), price), [band]);
    else this.#add("take", CAPTIONS.take(this.#named(band)), [band]);
  }

  #offer(band: Band, price: number, pillar: number): void {
    const from = this.#taken as Band;
    const { cost } = this.room.pillars[pillar];
    const caption = CAPTIONS.offer(pillar, cost, this.#named(from), this.#named(band));
    const isBetter = price < band.price;
    if (isBetter) this.#enqueue(band, price, [...(this.#ways.get(from) ?? []), pillar + 1]);
    const step = this.#add(isBetter ? "improve" : "reject", caption, [from, band], pillar);
    // The solver stores the new price only after its report.
    if (isBetter) step.bands[this.#bands.indexOf(band)].price = price;
  }

  #enqueue(band: Band, price: number, way: number[]): void {
    this.#ways.set(band, way);
    this.#queue = [...this.#queue, { price, band: this.#bands.indexOf(band), leavesAt: Number.MAX_VALUE }];
  }

  #named(band: Band): NamedBand {
    const name = bandName(this.#bands.indexOf(band), this.#bands.filter(({ axis }) => axis === "y").length);
    return { ...band, pillars: [...band.pillars], name, isDone: this.#done.has(band) };
  }

  #add(line: Line, caption: Wording, inHand: Band[] = [], pillar?: number): TraceStep {
    const step = {
      line,
      caption,
      bands: this.#bands.map((band) => this.#named(band)),
      sweep: this.#sweep,
      queue: this.#queue,
      inHand: inHand.map((band) => this.#bands.indexOf(band)),
      pillar,
      upgrades: (this.#taken && this.#ways.get(this.#taken)) ?? [],
    };
    this.steps.push(step);
    return step;
  }
}

export function traceOf(room: RoomDescription): TraceStep[] {
  const recorder = new Recorder(room);
  recorder.finish(plainAnswer(room, (report) => recorder.see(report)));
  // Only now is it known how the heap broke its ties.
  for (const { queue } of recorder.steps) queue.sort((a, b) => a.price - b.price || a.leavesAt - b.leavesAt);
  return recorder.steps;
}
