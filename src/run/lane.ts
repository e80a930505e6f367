// A pool of lanes, one for each core. A lane runs one job at a time, in a supervisor process of its own.
import { type ChildProcess, spawn } from "node:child_process";
import { setMaxListeners } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, totalmem } from "node:os";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { cleanEnvironment } from "./environment.js";
import type { Job, Measurement, Reply } from "./supervisor/job.js";
import { scratchRoot, sleepSync } from "./workspace.js";

// A compiler or a program can take half a gigabyte.
const LANE_COUNT = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / 2 ** 30)));
const SHUTDOWN_TIMEOUT_MILLISECONDS = 1000;

const SUPERVISOR_LOST = both(
  "the process that measures programs has ended unexpectedly",
  "proces, który mierzy programy, nieoczekiwanie się zakończył",
);

const interruption = new AbortController();
setMaxListeners(LANE_COUNT, interruption.signal);

/** Makes every run, present or future, reject with `reason`. */
export function interruptRuns(reason: Error): void {
  interruption.abort(reason);
}

export class Lane {
  #supervisor: ChildProcess | undefined;
  #job: Job | undefined;

  async run(job: Job, cancellation?: AbortSignal): Promise<Measurement> {
    const signals = [interruption.signal, ...(cancellation ? [cancellation] : [])];
    for (const signal of signals) signal.throwIfAborted();
    this.#supervisor ??= this.#start();
    const supervisor = this.#supervisor;
    const cancel = (): void => void supervisor.send("cancel", () => {});
    for (const signal of signals) signal.addEventListener("abort", cancel);
    this.#job = job;
    const reply = await sendJob(supervisor, job);
    this.#job = undefined;
    for (const signal of signals) signal.removeEventListener("abort", cancel);
    for (const signal of signals) signal.throwIfAborted();
    if ("measurement" in reply) return reply.measurement;
    throw "en" in reply.fault ? new UserError(reply.fault) : Object.assign(new Error(), reply.fault);
  }

  /** For an exit handler, which cannot await. The supervisor removes the job's folder once the program has ended. */
  shutDown(): void {
    if (!this.#job || !this.#supervisor?.kill() || process.platform === "win32") return;
    const deadline = performance.now() + SHUTDOWN_TIMEOUT_MILLISECONDS;
    while (existsSync(this.#job.folder) && performance.now() < deadline) sleepSync(2);
  }

  #start(): ChildProcess {
    const script = createRequire(import.meta.filename).resolve("#supervisor");
    const supervisor = spawn(process.execPath, [script, scratchRoot()], {
      env: cleanEnvironment(),
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // Ctrl-C and Ctrl-Z must not reach it, so it gets a session of its own, or on Windows a hidden console.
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

/** The supervisor keeps this process alive only until it replies. */
function sendJob(supervisor: ChildProcess, job: Job): Promise<Reply> {
  return new Promise((resolve) => {
    // A program outside the sandbox can stop its parent.
    const resumeTimer = process.platform === "win32" ? undefined : setInterval(() => supervisor.kill("SIGCONT"), 1000);
    const settle = (reply: Reply): void => {
      clearInterval(resumeTimer);
      supervisor.off("message", settle).off("exit", onLost).off("error", onLost).unref();
      supervisor.channel?.unref();
      resolve(reply);
    };
    const onLost = (): void => settle({ fault: SUPERVISOR_LOST });
    supervisor.on("message", settle).on("exit", onLost).on("error", onLost).ref();
    supervisor.channel?.ref();
    supervisor.send?.(job, () => {});
  });
}

interface Constraints {
  /** No other job may run at the same time. */
  alone?: boolean;
  /** It runs in the user's folder, where two jobs at once could overwrite each other's files. */
  sharesFolder?: boolean;
}

const lanes = Array.from({ length: LANE_COUNT }, () => new Lane());
const free = [...lanes];
const running = new Set<Constraints>();
const waiting: (Constraints & { begin(lane: Lane): void })[] = [];
process.prependListener("exit", () => {
  for (const lane of lanes) lane.shutDown();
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
export function inLane<T>(constraints: Constraints, work: (lane: Lane) => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const entry = {
      ...constraints,
      begin: (lane: Lane): void =>
        void work(lane)
          .then(resolve, reject)
          .finally(() => {
            running.delete(entry);
            free.push(lane);
            dispatch();
          }),
    };
    if (constraints.alone) waiting.unshift(entry);
    else waiting.push(entry);
    dispatch();
  });
}
