// One lane for each core, each with its supervisor, and the queue for them.
import { type ChildProcess, spawn } from "node:child_process";
import { setMaxListeners } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, totalmem } from "node:os";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { cleanEnvironment } from "./environment.js";
import type { Job, Measurement, Reply } from "./supervisor/job.js";
import { pause, scratchRoot } from "./workspace.js";

// A compiler or a program can take half a gigabyte.
const LANE_COUNT = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / 2 ** 30)));
const LONGEST_FAREWELL_MILLISECONDS = 1000;

const SUPERVISOR_LOST = both(
  "the process that measures programs has ended unexpectedly",
  "proces, który mierzy programy, nieoczekiwanie się zakończył",
);

const interruption = new AbortController();
setMaxListeners(LANE_COUNT, interruption.signal);

/** Every run, present or future, rejects with this. */
export function interruptRuns(reason: Error): void {
  interruption.abort(reason);
}

export class Lane {
  #supervisor: ChildProcess | undefined;
  #job: Job | undefined;

  async perform(job: Job, given?: AbortSignal): Promise<Measurement> {
    const signals = [interruption.signal, ...(given ? [given] : [])];
    for (const signal of signals) signal.throwIfAborted();
    this.#supervisor ??= this.#start();
    const supervisor = this.#supervisor;
    const cancel = (): void => void supervisor.send("cancel", () => {});
    for (const signal of signals) signal.addEventListener("abort", cancel);
    this.#job = job;
    const reply = await ask(supervisor, job);
    this.#job = undefined;
    for (const signal of signals) signal.removeEventListener("abort", cancel);
    for (const signal of signals) signal.throwIfAborted();
    if ("measurement" in reply) return reply.measurement;
    throw "en" in reply.fault ? new UserError(reply.fault) : Object.assign(new Error(), reply.fault);
  }

  /** For an exit handler, which cannot await: the supervisor removes the job's folder once the program is gone. */
  abandon(): void {
    if (!this.#job || !this.#supervisor?.kill() || process.platform === "win32") return;
    const deadline = performance.now() + LONGEST_FAREWELL_MILLISECONDS;
    while (existsSync(this.#job.folder) && performance.now() < deadline) pause(2);
  }

  #start(): ChildProcess {
    const script = createRequire(import.meta.filename).resolve("#supervisor");
    const supervisor = spawn(process.execPath, [script, scratchRoot()], {
      env: cleanEnvironment(),
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // Out of reach of the terminal's keys: a session of its own, or a hidden console.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    for (const event of ["exit", "error"])
      supervisor.on(event, () => {
        if (this.#supervisor === supervisor) this.#supervisor = undefined;
      });
    return supervisor;
  }
}

/** Only a supervisor at work keeps this process alive. */
function ask(supervisor: ChildProcess, job: Job): Promise<Reply> {
  return new Promise((resolve) => {
    // A program outside the sandbox can stop its parent.
    const waking = process.platform === "win32" ? undefined : setInterval(() => supervisor.kill("SIGCONT"), 1000);
    const answer = (reply: Reply): void => {
      clearInterval(waking);
      supervisor.off("message", answer).off("exit", lose).off("error", lose).unref();
      supervisor.channel?.unref();
      resolve(reply);
    };
    const lose = (): void => answer({ fault: SUPERVISOR_LOST });
    supervisor.on("message", answer).on("exit", lose).on("error", lose).ref();
    supervisor.channel?.ref();
    supervisor.send?.(job, () => {});
  });
}

export interface Turn {
  /** With all other lanes at rest. */
  alone?: boolean;
  /** In the user's folder, where two at once could spoil each other's files. */
  sharesFolder?: boolean;
}

const lanes = Array.from({ length: LANE_COUNT }, () => new Lane());
const free = [...lanes];
const running = new Set<Turn>();
const waiting: (Turn & { begin(lane: Lane): void })[] = [];
process.prependListener("exit", () => {
  for (const lane of lanes) lane.abandon();
});

function dispatch(): void {
  while (free.length > 0 && ![...running].some(({ alone }) => alone)) {
    const isFolderTaken = [...running].some(({ sharesFolder }) => sharesFolder);
    const next = waiting.find(({ sharesFolder }) => !(sharesFolder && isFolderTaken));
    if (!next || (next.alone && running.size > 0)) return;
    waiting.splice(waiting.indexOf(next), 1);
    running.add(next);
    next.begin(free.pop() as Lane);
  }
}

/** First come, first served; but a run that must be alone goes first, since others wait for its verdict. */
export function inLane<T>(turn: Turn, work: (lane: Lane) => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const entry = {
      ...turn,
      begin: (lane: Lane): void =>
        void work(lane)
          .then(resolve, reject)
          .finally(() => {
            running.delete(entry);
            free.push(lane);
            dispatch();
          }),
    };
    if (turn.alone) waiting.unshift(entry);
    else waiting.push(entry);
    dispatch();
  });
}
