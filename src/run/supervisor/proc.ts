// Linux's /proc. On other systems every reading is empty.
import { readdirSync, readFileSync } from "node:fs";

const CLOCK_TICK_MILLISECONDS = 10;

function read(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return "";
  }
}

function numbersIn(folder: string): number[] {
  try {
    return readdirSync(`/proc/${folder}`).map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}

/** The fields after the name, which may itself hold spaces and brackets. */
function stat(path: number | string): string[] {
  const text = read(`${path}/stat`);
  return text.slice(text.lastIndexOf(")") + 2).split(" ");
}

/** Of the process and the children that it has waited for. */
export function millisecondsOf(pid: number): number {
  const ticks = stat(pid).slice(11, 15);
  return ticks.reduce((sum, field) => sum + Number(field), 0) * CLOCK_TICK_MILLISECONDS;
}

/** Whether any thread runs or waits for a core (R), waits for the disk (D), or is stopped by our tracing (t). */
export function isBusy(pid: number): boolean {
  const isThreadBusy = (path: number | string): boolean => /^[RDt]$/.test(stat(path)[0]);
  return isThreadBusy(pid) || numbersIn(`${pid}/task`).some((thread) => isThreadBusy(`${pid}/task/${thread}`));
}

export type Memory = Record<"VmPeak" | "VmHWM" | "VmRSS" | "VmStk", number>;

/** In bytes; undefined once the process has gone. */
export function memoryOf(pid: number): Memory | undefined {
  const fields = [...read(`${pid}/status`).matchAll(/^(Vm\w+):\s*(\d+)/gm)];
  if (fields.length === 0) return undefined;
  return Object.fromEntries(fields.map(([, name, size]) => [name, Number(size) * 1024])) as Memory;
}

export function stackLimitOf(pid: number): number {
  return Number(/^Max stack size\s+(\d+)/m.exec(read(`${pid}/limits`))?.[1] ?? Number.POSITIVE_INFINITY);
}

/** Finds the processes below this one, reading each process's parent only once. */
export class Descendants {
  readonly #isOurs = new Map<number, boolean>([[process.pid, true]]);

  list(): number[] {
    const pids = numbersIn("");
    const alive = new Set(pids);
    // The id of an ended process may be given to another process.
    for (const pid of this.#isOurs.keys()) if (!alive.has(pid)) this.#isOurs.delete(pid);
    return pids.filter((pid) => pid !== process.pid && this.#descends(pid));
  }

  #descends(pid: number): boolean | undefined {
    if (pid <= 0) return false;
    if (!this.#isOurs.has(pid)) {
      // If the parent has just ended, the answer stays unknown until the next listing.
      const parent = Number(stat(pid)[1]);
      const answer = Number.isNaN(parent) ? undefined : this.#descends(parent);
      if (answer !== undefined) this.#isOurs.set(pid, answer);
    }
    return this.#isOurs.get(pid);
  }
}
