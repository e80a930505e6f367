// A lane stands for a core. It runs one job at a time, in a supervisor process of its own.

import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import type { Budget } from "./budget.js";
import { cleanEnvironment } from "./environment.js";
import { requireKoffi } from "./native.js";
import type { Job, Measurement, Reply } from "./supervisor/job.js";
import { scratchRoot, sleepSync } from "./workspace.js";

const SHUTDOWN_TIMEOUT_MILLISECONDS = 1000;

const SUPERVISOR_LOST = both(
  "the process that measures programs has ended unexpectedly",
  "proces, który mierzy programy, nieoczekiwanie się zakończył",
);

/** Calls `listener` when one of the signals aborts, or at once if one has. The result stops the listening. */
export function onAbort(signals: AbortSignal[], listener: (reason: unknown) => void): () => void {
  const notify = (): void => {
    const aborted = signals.find((signal) => signal.aborted);
    if (aborted) listener(aborted.reason);
  };
  notify();
  for (const signal of signals) signal.addEventListener("abort", notify);
  return () => {
    for (const signal of signals) signal.removeEventListener("abort", notify);
  };
}

export class Lane {
  static #count = 0;
  readonly #index = Lane.#count++;
  #supervisor: ChildProcess | undefined;
  #job: Job | undefined;

  async run(job: Job, signals: AbortSignal[], budget?: Budget): Promise<Measurement> {
    if (process.platform !== "win32" || !job.sandbox?.isEnforced || job.sandbox.isTool)
      return this.#supervise(job, signals, budget);
    await requireKoffi();
    const { inContainer } = await import("./supervisor/app-container.js");
    return inContainer(job, this.#index, Lane.#count, (container) =>
      this.#supervise({ ...job, container }, signals, budget),
    );
  }

  async #supervise(job: Job, signals: AbortSignal[], budget?: Budget): Promise<Measurement> {
    for (const signal of signals) signal.throwIfAborted();
    const supervisor = this.start();
    const stopListening = onAbort(signals, () => supervisor.send("cancel", () => {}));
    this.#job = job;
    const reply = await sendJob(supervisor, { ...job, mostCost: budget?.milliseconds });
    this.#job = undefined;
    stopListening();
    if ("measurement" in reply) budget?.charge(reply.measurement.cost);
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

  start(): ChildProcess {
    if (this.#supervisor) return this.#supervisor;
    // It runs little JavaScript, and V8 would spend a tenth of each small run on optimising that.
    const supervisor = spawn(process.execPath, ["--no-opt", supervisorScript(), scratchRoot()], {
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
    supervisor.unref();
    supervisor.channel?.unref();
    this.#supervisor = supervisor;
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

export function supervisorScript(): string {
  return createRequire(import.meta.filename).resolve("#supervisor");
}
