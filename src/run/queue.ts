// The one queue for all builds and runs. A job's rank, budget and cancellation follow from the call that led to it.

import { AsyncLocalStorage } from "node:async_hooks";
import { setMaxListeners } from "node:events";
import { availableParallelism, totalmem } from "node:os";
import { memoize } from "../core/memoize.js";
import type { Budget } from "./budget.js";
import { Lane, onAbort } from "./lane.js";
import type { Job, Measurement } from "./supervisor/job.js";

/** A compiler or a program can take half a gigabyte. */
const LANE_COUNT = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / 2 ** 30)));

interface Ticket {
  /** The lowest goes first. */
  rank: number;
  /** The work may never be needed, so it waits for all that is. */
  isOptional: boolean;
  signals: AbortSignal[];
  budget?: Budget;
}

interface Constraints {
  /** No other job may run at the same time. */
  alone?: boolean;
  /** It runs in the user's folder, where two jobs at once could overwrite each other's files. */
  sharesFolder?: boolean;
}

interface Waiting extends Constraints {
  ticket: Ticket;
  begin(lane: Lane): void;
  reject(reason: unknown): void;
}

const FOR_EVERYONE: Ticket = { rank: -1, isOptional: false, signals: [] };
const tickets = new AsyncLocalStorage<Ticket>();
const currentTicket = (): Ticket => tickets.getStore() ?? FOR_EVERYONE;

const lanes = Array.from({ length: LANE_COUNT }, () => new Lane());
const free = [...lanes];
const running = new Set<Waiting>();
let waiting: Waiting[] = [];
process.prependListener("exit", () => {
  for (const lane of lanes) lane.shutDown();
});

/** The jobs that `work` queues get this rank and this budget, and reject once the signal aborts. */
export function under<T>(
  { signal, ...changes }: Partial<Pick<Ticket, "rank" | "budget">> & { signal?: AbortSignal },
  work: () => T,
): T {
  const outer = currentTicket();
  const added = [signal, changes.budget?.signal].filter((each) => each !== undefined);
  for (const each of added) setMaxListeners(0, each);
  // It inherits, so that optional work that becomes needed takes all its jobs along.
  return tickets.run(Object.assign(Object.create(outer), changes, { signals: [...outer.signals, ...added] }), work);
}

export function isCancelled(): boolean {
  return currentTicket().signals.some(({ aborted }) => aborted);
}

/** Starts work on cores that would otherwise idle. Calling the result gives it the caller's rank. */
export function inAdvance<T>(work: () => Promise<T>): () => Promise<T> {
  const ticket: Ticket = Object.assign(Object.create(currentTicket()), { isOptional: true });
  const result = tickets.run(ticket, work);
  result.catch(() => {});
  return () => {
    ticket.isOptional = false;
    return result;
  };
}

/** Work that many programs wait for. It is done once for each key, first, and on nobody's budget. */
export function shared<T>(work: (key: string) => Promise<T>): (key?: string) => Promise<T> {
  const resultFor = memoize((key) => tickets.run(FOR_EVERYONE, work, key));
  return (key = "") =>
    new Promise((resolve, reject) => {
      const stopListening = onAbort(currentTicket().signals, reject);
      resultFor(key).then(resolve, reject).finally(stopListening);
    });
}

export function inLane<T>(
  constraints: Constraints,
  work: (run: (job: Job) => Promise<Measurement>) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const ticket = currentTicket();
    const begin = (lane: Lane): void => {
      const release = (): void => {
        running.delete(entry);
        free.push(lane);
        // Its caller is about to queue its next job, which a job of a later rank must not overtake.
        dispatch(rankOf(entry));
        setImmediate(dispatch);
      };
      work((given) => lane.run(given, ticket.signals, ticket.budget))
        .finally(release)
        .then(resolve, reject);
    };
    const entry: Waiting = { ...constraints, ticket, begin, reject };
    // Others wait for the verdict of a run that must be alone.
    waiting[constraints.alone ? "unshift" : "push"](entry);
    dispatch();
  });
}

/** Resolves when a core is free for the caller. Work that takes memory starts after it, so few pupils hold any. */
export function turn(): Promise<void> {
  return inLane({}, async () => {});
}

/** Calls `work` for the items in order, with just enough calls under way to keep every core busy. */
export async function eachInTurn<T>(
  items: readonly T[],
  work: (item: T, index: number) => Promise<unknown>,
): Promise<void> {
  const entries = items.entries();
  const takeItems = async (): Promise<void> => {
    for (const [index, item] of entries) await work(item, index);
  };
  await Promise.all(Array.from({ length: 2 * LANE_COUNT }, takeItems));
}

/** Starts the supervisors, which takes as long as a hundred small runs. */
export function warmUp(): void {
  for (const lane of lanes) lane.start();
}

function rankOf({ ticket }: Waiting): number {
  return ticket.isOptional ? Number.MAX_VALUE : ticket.rank;
}

function dispatch(lastRank: number = Infinity): void {
  waiting = waiting.filter(({ ticket, reject }) => {
    const aborted = ticket.signals.find((signal) => signal.aborted);
    if (aborted) reject(aborted.reason);
    return !aborted;
  });
  while (free.length > 0 && ![...running].some(({ alone }) => alone)) {
    const isFolderTaken = [...running].some(({ sharesFolder }) => sharesFolder);
    const ready = waiting.filter(({ sharesFolder }) => !(sharesFolder && isFolderTaken));
    const next = ready.reduce((best, job) => (rankOf(job) < rankOf(best) ? job : best), ready[0]);
    if (!next || rankOf(next) > lastRank || (next.alone && running.size > 0)) return;
    waiting.splice(waiting.indexOf(next), 1);
    running.add(next);
    next.begin(free.pop() as Lane);
  }
}
