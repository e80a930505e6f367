// Starts and measures a program on Linux and macOS.

import { closeSync, openSync, writeSync } from "node:fs";
import { constants } from "node:os";
import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import { crashOfSignal } from "../crashes.js";
import { sleepSync } from "../workspace.js";
import { spawnConfined } from "./confine.js";
import { startCounter } from "./counter.js";
import { type Child, type Ending, type Job, MAX_STDERR_BYTES, SHELL_NAME, streamsOf } from "./job.js";
import { EXIT_EVENT, holdAtExit, leaveStopped, pipe, resume, STOP_EVENT, waitForAny } from "./libc.js";
import { sampleGroup } from "./libproc.js";
import { Descendants, isBusy, type Memory, memoryOf, millisecondsOf, stackLimitOf } from "./proc.js";

// The stack may use the whole memory limit, and the limits on CPU time and file size only back up those of watch.ts.
// The shell waits on descriptor 3 until we trace it. The command comes as "$@", so the shell never parses it.
const WRAPPER = `ulimit -s "$1" 2>/dev/null || ulimit -s "$(ulimit -Hs)"; ulimit -c 0; ulimit -t "$2" 2>/dev/null
[ -z "$3" ] || ulimit -f "$3" 2>/dev/null; cd "$4" || exit 126; shift 4; read -r _ <&3; exec "$@" 3<&-`;

const { SIGSEGV, SIGTRAP } = constants.signals;
const MEGABYTE = 2 ** 20;
// Listing every process is most of a sample's cost, so it is done less often while a program works alone.
const SAMPLES_PER_LISTING = 5;
const KILL_TIMEOUT_MILLISECONDS = 10_000;

let onChildSignal = (): void => {};
process.on("SIGCHLD", () => onChildSignal());

function stackMegabytesOf({ limits }: Job): number {
  return limits.stack ?? limits.memory;
}

export function start(job: Job): Child {
  const { command, cwd, limits, sandbox } = job;
  const streams = streamsOf(job).map((file, descriptor) => openSync(file, descriptor === 0 ? "r" : "a"));
  const [readEnd, writeEnd] = pipe();
  try {
    const settings = [stackMegabytesOf(job) * 1024, 2 * limits.time + 1].map((value) => String(Math.ceil(value)));
    const blocks = sandbox ? String((2 * MAX_STDERR_BYTES) / 512) : "";
    const words = ["/bin/sh", "-c", WRAPPER, SHELL_NAME, ...settings, blocks, cwd, ...[command].flat()];
    const pid = spawnConfined(words, [...streams, readEnd], job);
    holdAtExit(pid);
    const child = new PosixChild(pid, job, job.countsInstructions ? startCounter(pid) : undefined);
    writeSync(writeEnd, "\n");
    return child;
  } finally {
    for (const descriptor of [...streams, readEnd, writeEnd]) closeSync(descriptor);
  }
}

class PosixChild implements Child {
  readonly #descendants = new Descendants();
  #processes: number[];
  #samples = 0;
  #status: number | undefined;
  #hasChildren = true;
  #reapedMilliseconds = 0;
  #sampledMilliseconds = 0;
  #memory: Memory | undefined;
  #treeBytes = 0;
  #stackLimit = Number.POSITIVE_INFINITY;

  constructor(
    private readonly pid: number,
    private readonly job: Job,
    private readonly readCounter?: () => number | undefined,
  ) {
    this.#processes = [pid];
  }

  async waitUpTo(milliseconds: number): Promise<boolean> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      onChildSignal = () => {
        this.#reap();
        if (this.#status === undefined) return;
        clearTimeout(timer);
        resolve();
      };
    });
    this.#reap();
    return this.#status !== undefined;
  }

  sample(): ReturnType<Child["sample"]> {
    if (process.platform === "darwin") return sampleGroup(this.pid);
    const worksAlone = this.#processes.length === 1 && isBusy(this.pid);
    if (!worksAlone || ++this.#samples % SAMPLES_PER_LISTING === 0) this.#processes = this.#descendants.list();
    const processes = this.#processes;
    const milliseconds = processes.reduce((sum, pid) => sum + millisecondsOf(pid), this.#reapedMilliseconds);
    let resident = 0;
    for (const pid of processes) {
      const memory = memoryOf(pid);
      if (!memory) continue;
      if (pid === this.pid) this.#memory = memory;
      resident += memory.VmRSS;
      if (processes.length > 1) this.#treeBytes = Math.max(this.#treeBytes, resident, memory.VmHWM);
    }
    this.#sampledMilliseconds = milliseconds;
    return { milliseconds, bytes: this.#peakBytes(), isBusy: worksAlone || processes.some(isBusy) };
  }

  finish(): Ending {
    const wasStopped = this.#status === undefined;
    onChildSignal = () => {};
    this.#killTree();
    const status = this.#status ?? constants.signals.SIGKILL;
    const signal = status & 0x7f;
    const bytes = this.#peakBytes();
    const stack = this.#memory?.VmStk ?? 0;
    const limit = this.job.limits.memory * MEGABYTE;
    // The last frame may be large, so a stack within 5% of its limit counts as full.
    const isStackFull = signal === SIGSEGV && stack > 0.95 * this.#stackLimit;
    if (isStackFull && this.#stackLimit < stackMegabytesOf(this.job) * MEGABYTE)
      throw stackLimitError(this.#stackLimit / MEGABYTE);
    return {
      exitCode: signal ? 128 + signal : status >> 8,
      crash: isStackFull || (bytes > limit && stack > bytes / 2) ? "stack-overflow" : crashOfSignal(signal),
      milliseconds: Math.max(this.#reapedMilliseconds, wasStopped ? this.#sampledMilliseconds : 0),
      bytes,
      allocatedBytes: this.#memory?.VmPeak ?? 0,
      instructions: this.readCounter?.(),
    };
  }

  #peakBytes(): number {
    return Math.max(this.#treeBytes, this.#memory?.[this.job.countsAllocated ? "VmPeak" : "VmHWM"] ?? 0);
  }

  #reap(): void {
    for (let waited = waitForAny(); waited !== undefined; waited = waitForAny()) {
      if (waited === null) {
        this.#hasChildren = false;
        return;
      }
      const { pid, status, milliseconds, residentBytes } = waited;
      const isStopped = (status & 0xff) === 0x7f;
      if (isStopped) this.#resumeTraced(pid, status >> 16, (status >> 8) & 0xff);
      else {
        if (pid === this.pid) this.#status = status;
        this.#reapedMilliseconds += milliseconds;
        // Linux starts a child's figure at its parent's, so only a higher one is the child's own.
        if (process.platform !== "linux" || residentBytes > process.resourceUsage().maxRSS * 1024 + MEGABYTE)
          this.#treeBytes = Math.max(this.#treeBytes, residentBytes);
      }
    }
  }

  #resumeTraced(pid: number, event: number, signal: number): void {
    if (event === EXIT_EVENT && pid === this.pid) {
      this.#memory = memoryOf(pid) ?? this.#memory;
      this.#stackLimit = stackLimitOf(pid);
    }
    if (event === STOP_EVENT && signal !== SIGTRAP) leaveStopped(pid);
    else resume(pid, event === 0 ? signal : 0);
  }

  #killTree(): void {
    const deadline = performance.now() + KILL_TIMEOUT_MILLISECONDS;
    // Only Linux makes orphans our children. Elsewhere they can be reached only through the process group.
    if (process.platform !== "linux") kill(-this.pid);
    for (this.#reap(); this.#hasChildren && performance.now() < deadline; this.#reap()) {
      for (const pid of [-this.pid, ...this.#descendants.list()]) kill(pid);
      sleepSync(1);
    }
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

function stackLimitError(megabytes: number): UserError {
  return new UserError(
    both(
      `this system allows only ${megabytes} MB of stack (ulimit -Hs), and the program needs more`,
      `ten system daje programom tylko ${megabytes} MB stosu (ulimit -Hs), a ten program potrzebuje więcej`,
    ),
  );
}
