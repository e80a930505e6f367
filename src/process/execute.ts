import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { Crash, Execution, RunRequest } from "../judge/runner.js";
import { CAN_WATCH, Family } from "./family.js";
import { scratchFolder } from "./workspace.js";

export interface Launch {
  command: string[];
  cwd?: string;
  needsShell?: boolean;
}

const CRASHES: Record<number, Crash> = {
  132: "illegal-instruction",
  134: "abort",
  136: "arithmetic",
  139: "memory-access",
};

const MEASURES = { cpuTime: process.platform !== "win32", memory: CAN_WATCH };

const MAX_STDOUT_BYTES = 16 << 20;
const MAX_STDERR_BYTES = 256 << 20;
const STDERR_TAIL_BYTES = 16_000;
const WATCH_MILLISECONDS = 2;

// The stack may use the whole memory limit. The command comes as "$@", so the shell never parses it. The limit
// on CPU time is only a backstop, and `times` reports what the program has used.
const WRAPPER = `ulimit -s "$1" 2>/dev/null || ulimit -s "$(ulimit -Hs)"; ulimit -c 0; ulimit -t "$2" 2>/dev/null; shift 2
"$@" 3>&-; status=$?; times >&3; exit $status`;

/**
 * Runs a program on an input file. A slow program may go on for `overrun` times the limit, to show how slow it is.
 * All three streams are real files: they never fill up, and /dev/stdin opens.
 */
export async function execute(
  program: Launch,
  { input, limits, overrun = 1, files = {}, environment }: RunRequest,
): Promise<Execution> {
  const folder = scratchFolder();
  const [inputFile, work] = [join(folder, "input"), join(folder, "work")];
  mkdirSync(work);
  writeFileSync(inputFile, input);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(work, name), text);
  const streams = [
    openSync(inputFile, "r"),
    ...["stdout", "stderr"].map((name) => openSync(join(folder, `.${name}`), "w+")),
  ];
  const [, stdout, stderr] = streams;
  const isTooMuchOutput = (): boolean =>
    fstatSync(stdout).size > MAX_STDOUT_BYTES || fstatSync(stderr).size > MAX_STDERR_BYTES;
  const family = new Family();
  const start = performance.now();
  // Node reads extra certificates at every start, which would be charged to a JavaScript program.
  const options = {
    cwd: program.cwd ?? work,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...environment },
    windowsHide: true,
  };
  const settings = [limits.memory * 1024, limits.time * overrun + 1].map((value) => String(Math.ceil(value)));
  const child = MEASURES.cpuTime
    ? spawn("/bin/sh", ["-c", WRAPPER, "sh", ...settings, ...program.command], {
        ...options,
        stdio: [...streams, "pipe"],
        detached: true,
      })
    : spawn(program.command[0], program.command.slice(1), { ...options, stdio: streams, shell: program.needsShell });
  family.leader = child.pid;
  let times = "";
  child.stdio[3]?.on("data", (data) => {
    times += data;
  });

  let stoppedFor: Execution["stoppedFor"];
  const endFamily = (): void => family.end(child.exitCode === null && child.signalCode === null);
  const watcher = setInterval(() => {
    if (stoppedFor) return;
    family.watch();
    if (isTooMuchOutput()) stoppedFor = "output";
    else if (family.peakKibibytes > limits.memory * 1024) stoppedFor = "memory";
    else if (family.cpuMilliseconds > limits.time * overrun * 1000) stoppedFor = "time";
    else if (performance.now() - start > limits.wall * 1000) stoppedFor = "wall";
    if (stoppedFor) endFamily();
  }, WATCH_MILLISECONDS);
  process.prependListener("exit", endFamily);

  try {
    const [exitCode] = await once(child, "close");
    const elapsed = performance.now() - start;
    if (isTooMuchOutput()) stoppedFor ??= "output";
    return {
      stdout: tail(stdout, stoppedFor ? 0 : MAX_STDOUT_BYTES),
      stderr: tail(stderr, STDERR_TAIL_BYTES),
      exitCode: exitCode ?? -1,
      milliseconds: Math.round(
        MEASURES.cpuTime && stoppedFor !== "wall" ? Math.max(family.cpuMilliseconds, childrenTime(times)) : elapsed,
      ),
      megabytes: family.peakKibibytes > 0 ? Math.round((family.peakKibibytes / 1024) * 10) / 10 : null,
      stoppedFor,
      crash: CRASHES[exitCode],
      filesWritten: Object.fromEntries(
        readdirSync(work)
          .filter((name) => !(name in files))
          .map((name) => [name, readFileSync(join(work, name), "utf8").slice(0, 1000)]),
      ),
    };
  } finally {
    clearInterval(watcher);
    endFamily();
    process.removeListener("exit", endFamily);
    for (const stream of streams) closeSync(stream);
    rmSync(folder, { recursive: true });
  }
}

/** `times` prints the shell's user and system time, then its children's, each as 0m1.230s. */
function childrenTime(times: string): number {
  const parts = [...times.matchAll(/(\d+)m([\d.,]+)s/g)].slice(2);
  return parts.reduce(
    (sum, [, minutes, seconds]) => sum + (Number(minutes) * 60 + Number(seconds.replace(",", "."))) * 1000,
    0,
  );
}

function tail(descriptor: number, maxBytes: number): string {
  const { size } = fstatSync(descriptor);
  const bytes = Buffer.alloc(Math.min(size, maxBytes));
  return bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, bytes.length, size - bytes.length));
}
