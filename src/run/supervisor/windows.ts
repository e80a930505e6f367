// Starts and measures a program on Windows.

import { setImmediate } from "node:timers/promises";
import { UserError } from "../../core/errors.js";
import { both, printable } from "../../core/wording.js";
import { commandLine } from "../command-line.js";
import { crashOfStatus } from "../crashes.js";
import { sidOf } from "./app-container.js";
import { type Child, type Ending, type Job, streamsOf } from "./job.js";
import * as win from "./kernel32.js";

const POINTER = win.sizeOf("void *");
const [JOB_ACCOUNTING, JOB_PROCESS_IDS, JOB_EXTENDED_LIMITS] = [1, 3, 9];
const [DIE_ON_UNHANDLED_EXCEPTION, KILL_ON_JOB_CLOSE] = [0x400, 0x2000];
const [CREATE_SUSPENDED, CREATE_UNICODE_ENVIRONMENT, USE_STD_HANDLES] = [0x4, 0x400, 0x100];
const [DETACHED_PROCESS, EXTENDED_STARTUPINFO, HANDLE_LIST, SECURITY_CAPABILITIES] = [0x8, 0x80000, 0x20002, 0x20009];
const [GENERIC_READ, GENERIC_WRITE, SHARE_ALL, OPEN_ALWAYS] = [0x80000000, 0x40000000, 7, 4];
const QUERY_AND_WAIT = 0x1000 | 0x10 | 0x100000;
const MAX_MEMBERS = 256;
// Windows does not tell sleep from waiting for a core. A program is asleep once its CPU time stops for this long.
const ASLEEP_AFTER_MILLISECONDS = 600;
// Shorter than a tick, because Wine forgets a process's memory at its exit.
const SAMPLE_MILLISECONDS = 2;

// Programs inherit this: a crash or a missing DLL opens no dialog that would wait for a click.
win.SetErrorMode(0x1 | 0x2 | 0x8000);

// The list of attributes holds only the addresses of its values, so these are never collected.
const [lpAttributeList, handleList, capabilities] = Array.from({ length: 3 }, () => Buffer.alloc(1024));

function setAttribute(attribute: number, memory: Buffer, type: string, values: unknown[]): boolean {
  for (const [index, value] of values.entries()) win.encode(memory, index * win.sizeOf(type), type, value);
  return win.UpdateAttribute(lpAttributeList, 0, attribute, memory, values.length * win.sizeOf(type), null, null);
}

export function start(job: Job): Child {
  const container = job.container && { AppContainerSid: sidOf(job.container) };
  const inheritable = { nLength: win.sizeOf("SECURITY_ATTRIBUTES"), lpSecurityDescriptor: null, bInheritHandle: 1 };
  const streams: win.Handle[] = streamsOf(job).map((file, descriptor) => {
    const access = descriptor === 0 ? GENERIC_READ : GENERIC_WRITE;
    return win.CreateFileW(file, access, SHARE_ALL, inheritable, OPEN_ALWAYS, 0, null);
  });
  const [hStdInput, hStdOutput, hStdError] = streams;
  const line = typeof job.command === "string" ? job.command : commandLine(job.command);
  const variables = Object.entries(job.environment).map(([name, value]) => `${name}=${value}\0`);
  const started = { hProcess: 0n, hThread: 0n, dwProcessId: 0 };
  const attempt = (): boolean =>
    win.CreateProcessW(
      null,
      Buffer.from(`${line}\0`, "utf16le"),
      null,
      null,
      1,
      // A shared console is a way out of a container, and a new one would count in the program's time and memory.
      CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO | (container ? DETACHED_PROCESS : 0),
      Buffer.from(`${variables.join("")}\0`, "utf16le"),
      job.cwd,
      { cb: win.sizeOf("STARTUPINFOEXW"), dwFlags: USE_STD_HANDLES, hStdInput, hStdOutput, hStdError, lpAttributeList },
      started,
    );
  const isStarted =
    streams.every((handle) => BigInt.asIntN(8 * POINTER, handle) !== -1n) &&
    win.InitializeAttributes(lpAttributeList, 2, 0, [lpAttributeList.length]) &&
    setAttribute(HANDLE_LIST, handleList, "void *", streams) &&
    (!container || setAttribute(SECURITY_CAPABILITIES, capabilities, "SECURITY_CAPABILITIES", [container])) &&
    // A start can fail for a moment, as while an antivirus holds the file.
    (attempt() || attempt() || attempt());
  const error = win.GetLastError();
  win.DeleteAttributes(lpAttributeList);
  for (const handle of streams) win.CloseHandle(handle);
  if (!isStarted) throw cannotStart([job.command].flat()[0], error);

  // The job object holds every descendant, and ends them all when its handle closes, even if we are killed.
  const jobObject: win.Handle = win.CreateJobObjectW(null, null);
  const limits = Buffer.alloc(POINTER === 8 ? 144 : 112);
  limits.writeUInt32LE(DIE_ON_UNHANDLED_EXCEPTION | KILL_ON_JOB_CLOSE, 16);
  win.SetInformationJobObject(jobObject, JOB_EXTENDED_LIMITS, limits, limits.length);
  win.AssignProcessToJobObject(jobObject, started.hProcess);
  win.ResumeThread(started.hThread);
  return new WindowsChild(jobObject, started.dwProcessId, started.hProcess, started.hThread, job.countsAllocated);
}

class WindowsChild implements Child {
  /** Handles keep a process's figures readable after its exit. */
  readonly #members = new Map<number, win.Handle>();
  #milliseconds = 0;
  #bytes = 0;
  #allocatedBytes = 0;
  #lastBusy = performance.now();

  constructor(
    private readonly jobObject: win.Handle,
    pid: number,
    private readonly leader: win.Handle,
    private readonly mainThread: win.Handle,
    private readonly countsAllocated: boolean,
  ) {
    this.#members.set(pid, leader);
  }

  async waitUpTo(milliseconds: number): Promise<boolean> {
    await setImmediate();
    for (const end = performance.now() + milliseconds; performance.now() < end; this.#readMemory())
      if (win.WaitForSingleObject(this.leader, SAMPLE_MILLISECONDS) === 0) return true;
    return false;
  }

  sample(): ReturnType<Child["sample"]> {
    this.#findMembers();
    this.#readTime();
    const isBusy = performance.now() - this.#lastBusy < ASLEEP_AFTER_MILLISECONDS;
    return { milliseconds: this.#milliseconds, bytes: this.#bytes, isBusy };
  }

  finish(): Ending {
    this.sample();
    this.#readMemory();
    win.TerminateJobObject(this.jobObject, 1);
    win.TerminateProcess(this.leader, 1);
    // Their files cannot be removed until they are gone.
    for (const member of this.#members.values()) win.WaitForSingleObject(member, 5000);
    const status = [0];
    win.GetExitCodeProcess(this.leader, status);
    for (const handle of [...this.#members.values(), this.mainThread, this.jobObject]) win.CloseHandle(handle);
    return {
      exitCode: status[0],
      crash: crashOfStatus(status[0]),
      milliseconds: this.#milliseconds,
      bytes: this.#bytes,
      allocatedBytes: this.#allocatedBytes,
    };
  }

  #findMembers(): void {
    const list = Buffer.alloc(8 + POINTER * MAX_MEMBERS);
    win.QueryInformationJobObject(this.jobObject, JOB_PROCESS_IDS, list, list.length, null);
    for (let index = 0; index < list.readUInt32LE(4); index++) {
      const pid = list.readUInt32LE(8 + POINTER * index);
      const handle = this.#members.get(pid) ?? win.OpenProcess(QUERY_AND_WAIT, 0, pid);
      if (handle) this.#members.set(pid, handle);
    }
  }

  /** On Windows the job object has the time of all its processes. Under Wine only the main thread's is known. */
  #readTime(): void {
    const accounting = new BigInt64Array(6);
    win.QueryInformationJobObject(this.jobObject, JOB_ACCOUNTING, accounting, accounting.byteLength, null);
    const [created, ended, kernel, user] = Array.from({ length: 4 }, () => new BigInt64Array(1));
    win.GetThreadTimes(this.mainThread, created, ended, kernel, user);
    const milliseconds = Math.max(Number(accounting[0] + accounting[1]), Number(kernel[0] + user[0])) / 10_000;
    if (milliseconds <= this.#milliseconds) return;
    this.#milliseconds = milliseconds;
    this.#lastBusy = performance.now();
  }

  /** "Pagefile usage" is committed memory: what was declared or allocated, and the stack in use. */
  #readMemory(): void {
    let resident = 0;
    for (const member of this.#members.values()) {
      const counters = { PeakWorkingSetSize: 0, WorkingSetSize: 0, PeakPagefileUsage: 0 };
      if (!win.GetProcessMemoryInfo(member, counters, win.sizeOf("PROCESS_MEMORY_COUNTERS"))) continue;
      resident += counters.WorkingSetSize;
      this.#allocatedBytes = Math.max(this.#allocatedBytes, counters.PeakPagefileUsage);
      const allocated = this.countsAllocated ? this.#allocatedBytes : 0;
      this.#bytes = Math.max(this.#bytes, resident, counters.PeakWorkingSetSize, allocated);
    }
  }
}

function cannotStart(program: string, error: number): UserError {
  const name = printable(program);
  return new UserError(
    both(
      `Windows cannot start ${name} (error ${error}); an antivirus program may have blocked it`,
      `Windows nie może uruchomić ${name} (błąd ${error}); być może blokuje go program antywirusowy`,
    ),
  );
}
