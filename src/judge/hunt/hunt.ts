import type { Room } from "../../core/room.js";
import { Random } from "../random.js";
import type { Limits, Runner } from "../runner.js";
import type { Subtask } from "../subtasks.js";
import { solved } from "../test-set.js";
import { judgeRun, type Outcome } from "../verdict.js";
import { type Candidate, candidates, type Kind, smallRooms } from "./candidates.js";
import { isHandSized, isSmaller, shrink } from "./shrink.js";

interface HuntOptions {
  subtask: Subtask;
  limits: Limits;
  /** Seconds for the search, and as many again for shrinking. */
  budget: number;
  seed: number;
  onProgress(stage: "searching" | "shrinking", figure: number): void;
}

export interface Finding {
  room: Room;
  outcome: Outcome;
  /** Whether the same room gave different results from run to run. */
  isFlaky: boolean;
}

type Judge = (room: Room, overrun?: number) => Promise<Outcome>;

const SECOND_SEARCH_SECONDS = 2;
const REPEATING_SECONDS = 0.7;
const OVERRUN = 1.5;
const REPEATS = { least: 2, most: 20 };

function timer(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

export async function hunt(
  run: Runner,
  options: HuntOptions,
): Promise<{ tried: Record<Kind, number>; finding?: Finding }> {
  const judge: Judge = (room, overrun = 1) => {
    const { input, expected } = solved(room);
    return judgeRun(run, { input, limits: options.limits, overrun }, expected);
  };
  const tried = { small: 0, extreme: 0, large: 0 };
  const hasTime = timer(options.budget);
  for (const { kind, room } of candidates(options.subtask, options.seed)) {
    tried[kind]++;
    options.onProgress("searching", tried.small + tried.extreme + tried.large);
    const outcome = await judge(room);
    if (outcome.verdict !== "OK")
      return { tried, finding: await smallestFrom({ kind, room }, outcome, judge, options) };
    if (!hasTime()) break;
  }
  return { tried };
}

async function smallestFrom(
  { kind, room }: Candidate,
  outcome: Outcome,
  judge: Judge,
  options: HuntOptions,
): Promise<Finding> {
  const wasFlaky = await differsOnRepeat(room, outcome, judge);
  let best = await shrunk(room, outcome, judge, options);
  if (kind !== "extreme" && best.room.count > 4 && best.room.count < 100 && !options.subtask.onlyRoom) {
    // Shrinking can end in a local minimum that another start avoids.
    const hasTime = timer(SECOND_SEARCH_SECONDS);
    for (const other of smallRooms(options.subtask, new Random(options.seed + 1), 4)) {
      if (!hasTime()) break;
      const otherOutcome = await judge(other);
      if (otherOutcome.verdict === "OK") continue;
      const rival = await shrunk(other, otherOutcome, judge, options);
      if (isSmaller(rival.room, best.room)) best = rival;
      break;
    }
  }
  return { ...best, isFlaky: wasFlaky || (await differsOnRepeat(best.room, best.outcome, judge)) };
}

async function shrunk(
  start: Room,
  first: Outcome,
  judge: Judge,
  { subtask, budget, onProgress }: HuntOptions,
): Promise<Omit<Finding, "isFlaky">> {
  let outcome = first;
  const stillFails = async (room: Room): Promise<boolean> => {
    // Shrinking a slow case down to the very limit would leave one that fails only sometimes.
    const result = await judge(room, OVERRUN);
    if (result.verdict === "OK" || (result.verdict === "TL" && !result.wasStopped)) return false;
    outcome = result;
    onProgress("shrinking", room.count);
    return true;
  };
  const began = performance.now();
  const hasTime = (room: Room): boolean =>
    performance.now() - began < 1000 * Math.min(budget, secondsWorthSpending(room));
  const room = await shrink(start, subtask, stillFails, hasTime);
  return { room, outcome };
}

/** A small room gains little from more polish, and one that stays huge will not be worked through by hand. */
function secondsWorthSpending(room: Room): number {
  if (isHandSized(room)) return 2;
  if (room.count <= 5) return 3.5;
  return room.count > 900 ? 6 : Number.POSITIVE_INFINITY;
}

async function differsOnRepeat(room: Room, first: Outcome, judge: Judge): Promise<boolean> {
  const hasTime = timer(REPEATING_SECONDS);
  for (let repeat = 0; repeat < REPEATS.least || (repeat < REPEATS.most && hasTime()); repeat++) {
    const { verdict, actual } = await judge(room);
    if (verdict !== first.verdict || (verdict === "WA" && actual !== first.actual)) return true;
  }
  return false;
}
