// Finding a room on which a program fails, and making it small.

import { createRoom, type Room } from "../../core/room.js";
import { isNearTheLimit, judgeRun, type Outcome, OVERRUN } from "../../run/verdict.js";
import { Random } from "../../task/random.js";
import { isHandSized, isSmaller } from "../../task/rooms/shrink.js";
import type { Subtask } from "../../task/subtasks.js";
import { solved } from "../../task/test-set.js";
import { smallerFailure } from "../failures.js";
import { isSameFault } from "../same-fault.js";
import type { Subject } from "../subject.js";
import { type Candidate, candidates, type Kind, smallRooms } from "./candidates.js";

export interface RoomSearchOptions {
  subtask: Subtask;
  /** Seconds for the search, and as many again for shrinking. */
  budget: number;
  seed: number;
  onProgress(stage: "searching" | "shrinking", figure: number): void;
}

export interface Catch {
  room: Room;
  outcome: Outcome;
}

export type Tried = Record<Kind, number>;

const SECOND_SEARCH_SECONDS = 2;
const REPEATING_SECONDS = 0.7;
const REPEATS = { least: 2, most: 20 };

function timer(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

export class RoomSearch {
  readonly tried: Tried = { small: 0, extreme: 0, large: 0 };

  constructor(
    private readonly subject: Subject,
    private readonly options: RoomSearchOptions,
  ) {}

  /** A room that is only just over the time limit is returned only if no clearer failure is found in time. */
  async firstFailure(subtask: Subtask, seconds: number): Promise<(Candidate & Catch) | undefined> {
    const { tried, options } = this;
    const hasTime = timer(seconds);
    let slowest: (Candidate & Catch) | undefined;
    for (const candidate of candidates(subtask, options.seed)) {
      tried[candidate.kind]++;
      options.onProgress("searching", tried.small + tried.extreme + tried.large);
      const outcome = await this.#judge(candidate.room);
      if (outcome.verdict !== "OK" && !isNearTheLimit(outcome)) return { ...candidate, outcome };
      if (isNearTheLimit(outcome) && outcome.milliseconds > (slowest?.outcome.milliseconds ?? 0))
        slowest = { ...candidate, outcome };
      if (!hasTime()) break;
    }
    return slowest;
  }

  /** `isFlaky` is set if one room gave different results from run to run. */
  async smallestFrom(first: Candidate & Catch, subtask: Subtask): Promise<Catch & { isFlaky: boolean }> {
    if (isNearTheLimit(first.outcome)) return { ...first, isFlaky: false };
    const hasTime = timer(this.options.budget);
    const wasFlaky = await this.#differsOnRepeat(first);
    let best = await this.#shrunk(first, subtask, hasTime);
    if (first.kind !== "extreme" && best.room.count > 4 && best.room.count < 100 && !subtask.onlyRoom) {
      // Shrinking can end in a local minimum that another start avoids.
      const maySearch = timer(SECOND_SEARCH_SECONDS);
      for (const room of smallRooms(subtask, new Random(this.options.seed + 1), 4)) {
        if (!maySearch() || !hasTime()) break;
        const outcome = await this.#judge(room);
        if (!isSameFault(first.outcome, outcome)) continue;
        const rival = await this.#shrunk({ room, outcome }, subtask, hasTime);
        if (isSmaller(rival.room, best.room)) best = rival;
        break;
      }
    }
    return { ...best, isFlaky: wasFlaky || (await this.#differsOnRepeat(best)) };
  }

  #judge(room: Room): Promise<Outcome> {
    const { input, expected } = solved(room);
    return judgeRun(this.subject.program.run, { input, limits: this.subject.limits, overrun: OVERRUN }, expected);
  }

  async #shrunk(start: Catch, subtask: Subtask, hasTime: () => boolean): Promise<Catch> {
    const began = performance.now();
    const isWorthwhile = (room: Room): boolean => {
      this.options.onProgress("shrinking", room.count);
      return hasTime() && performance.now() - began < 1000 * secondsWorthSpending(room);
    };
    const smaller = await smallerFailure(this.subject, start.room, start.outcome, subtask, isWorthwhile);
    return smaller ? { room: createRoom(smaller.room), outcome: smaller.outcome } : start;
  }

  /** Time and memory always differ a little, so neither counts. */
  async #differsOnRepeat({ room, outcome: first }: Catch): Promise<boolean> {
    const isMeasured = ({ verdict }: Outcome): boolean => verdict === "TL" || verdict === "ML";
    if (isMeasured(first)) return false;
    const hasTime = timer(REPEATING_SECONDS);
    for (let repeat = 0; repeat < REPEATS.least || (repeat < REPEATS.most && hasTime()); repeat++) {
      const again = await this.#judge(room);
      if (isMeasured(again)) return false;
      if (again.verdict !== first.verdict || (again.verdict === "WA" && again.actual !== first.actual)) return true;
    }
    return false;
  }
}

/** More shrinking helps little if the room is small already, or if it stays too large to solve by hand. */
function secondsWorthSpending(room: Room): number {
  if (isHandSized(room)) return 2;
  if (room.count <= 5) return 3.5;
  return room.count > 900 ? 6 : Number.POSITIVE_INFINITY;
}
