// One run of a program: writes its input, has a supervisor run it, and reads what it left.

import { randomUUID } from "node:crypto";
import { closeSync, constants, fstatSync, lstatSync, openSync, readdirSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../core/errors.js";
import { both, excerpt } from "../core/wording.js";
import { crashOfShellExit, lacksDll } from "./crashes.js";
import { cleanEnvironment, temporaryFolderVariables } from "./environment.js";
import { inLane } from "./queue.js";
import { acquireRunFolder, releaseRunFolder } from "./run-folders.js";
import { type Execution, FORBIDDEN_MARK, type Offence, type RunRequest } from "./runner.js";
import {
  type Job,
  MAX_STDOUT_BYTES,
  type Measurement,
  type Sandbox,
  SHELL_NAME,
  withReadable,
} from "./supervisor/job.js";

export interface Launch {
  /** On Windows, a string is a whole command line. */
  command: string[] | string;
  /** By default a fresh folder for each run. */
  cwd?: string;
  environment?: Record<string, string>;
  /** The size of an executable's global variables. */
  declaredBytes?: number;
  /** Whether memory counts once it is allocated, or only once it is touched. */
  countsAllocated?: boolean;
  sandbox?: Sandbox;
  isShell?: boolean;
  /** What the program prints on standard error when it is refused memory. */
  outOfMemory?: RegExp;
  /** For a compiler, whose first errors matter most. Otherwise the end is kept, where a crash is reported. */
  keepsStartOfStderr?: boolean;
}

const KEPT_BYTES = 16_000;
// The search for a repair needs every error of a build, and g++'s errors about templates are long.
const KEPT_TOOL_BYTES = 4 << 20;
const KEPT_FILES = { count: 20, bytes: 1000 };
const FORBIDDEN_MARKS = new RegExp(`\\r?\\n${FORBIDDEN_MARK} (\\w+) ([\\w.]+) (\\d+) ([01])\\r?\\n`, "g");
const SHELL_ERROR = new RegExp(`^${SHELL_NAME}: (?:-c: )?(?:(?:line )?\\d+: )?(?:exec: )?(.*)`, "m");

export function execute(launch: Launch, request: RunRequest): Promise<Execution> {
  const constraints = { alone: request.alone, sharesFolder: launch.cwd === process.cwd() };
  return inLane(constraints, (run) => executeWith(run, launch, request));
}

async function executeWith(
  run: (job: Job) => Promise<Measurement>,
  launch: Launch,
  request: RunRequest,
): Promise<Execution> {
  const { input, limits, overrun = 1, files = {} } = request;
  const { command, declaredBytes, sandbox } = launch;
  // Such a program may not even start here, and the real judge refuses it at once.
  if ((declaredBytes ?? 0) > limits.memory * 2 ** 20)
    return { stdout: "", stderr: "", exitCode: 0, milliseconds: 0, megabytes: inMegabytes(declaredBytes ?? 0) };
  const folder = acquireRunFolder();
  try {
    const work = join(folder, "work");
    const stdin = typeof input === "string" ? join(folder, "stdin") : input.file;
    if (typeof input === "string") writeFileSync(stdin, input);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(work, name), text);
    const isContained = sandbox !== undefined && !sandbox.isTool;
    // The sandbox hides the temporary folder and OpenSSL's settings, which Node reads when it starts. A missing
    // file is no error to Node, but NUL, which an AppContainer may not open, is.
    const redirected = sandbox && { ...temporaryFolderVariables(work), OPENSSL_CONF: join(work, "absent.cnf") };
    const job = {
      command,
      folder,
      stdin,
      cwd: launch.cwd ?? work,
      environment: cleanEnvironment({ ...redirected, ...launch.environment, ...request.environment }, isContained),
      limits: { ...limits, time: limits.time * overrun },
      countsAllocated: launch.countsAllocated === true,
      countsInstructions: request.counts,
      // Opening /dev/stdin opens the file anew.
      sandbox: typeof input === "string" ? sandbox : withReadable(sandbox, stdin),
    };
    const execution = collect(folder, await run(job), launch);
    // On a full disk a program prints nothing or fails. This write then throws, so that the program is not blamed.
    if (execution.stoppedFor !== "output" && (execution.stdout === "" || execution.exitCode !== 0))
      writeFileSync(join(folder, randomUUID()), Buffer.alloc(8192, 1), { flag: "wx" });
    throwIfNotStarted(execution);
    return { ...execution, filesWritten: filesIn(work, files) };
  } finally {
    releaseRunFolder(folder);
  }
}

function inMegabytes(bytes: number): number | null {
  return bytes > 0 ? Math.ceil((bytes / 2 ** 20) * 10) / 10 : null;
}

function collect(folder: string, measurement: Measurement, launch: Launch): Execution {
  const { exitCode, milliseconds, bytes, allocatedBytes, instructions } = measurement;
  const stderr = launch.keepsStartOfStderr
    ? readPart(join(folder, "stderr"), KEPT_TOOL_BYTES, "start")
    : readPart(join(folder, "stderr"), KEPT_BYTES, "end");
  const stoppedFor =
    measurement.stoppedFor ?? (exitCode !== 0 && launch.outOfMemory?.test(stderr) ? "memory" : undefined);
  // Microsoft's abort() is a plain exit with code 3.
  const isAbort = process.platform === "win32" && exitCode === 3 && /assertion|terminate|runtime/i.test(stderr);
  const inferred = isAbort ? "abort" : launch.isShell ? crashOfShellExit(exitCode) : undefined;
  const [, offence, name, line, isFatal] = [...stderr.matchAll(FORBIDDEN_MARKS)].at(-1) ?? [];
  return {
    stdout: stoppedFor ? readPart(join(folder, "stdout"), KEPT_BYTES, "start") : readOutput(join(folder, "stdout")),
    stderr: stderr.replace(FORBIDDEN_MARKS, ""),
    forbidden: name
      ? { offence: offence as Offence, name, line: Number(line) || undefined, isFatal: isFatal === "1" }
      : undefined,
    exitCode,
    crash: measurement.crash ?? inferred,
    milliseconds: Math.round(milliseconds),
    megabytes: inMegabytes(Math.max(bytes, launch.declaredBytes ?? 0)),
    allocatedMegabytes: inMegabytes(allocatedBytes),
    instructions,
    stoppedFor,
  };
}

/** The exit code is not enough, since a program may itself return 127. Our shell's error message must be there too. */
function throwIfNotStarted({ exitCode, stderr }: Execution): void {
  const shellError = [2, 126, 127].includes(exitCode) && SHELL_ERROR.exec(stderr)?.[1];
  if (shellError) {
    const cause = excerpt(shellError, 300);
    throw new UserError(both(`the program cannot be started: ${cause}`, `nie można uruchomić programu: ${cause}`));
  }
  if (lacksDll(exitCode))
    throw new UserError(
      both(
        "the program cannot start, because a DLL that it needs is missing or incompatible (often libstdc++-6.dll); grade its source instead, or add the compiler's bin folder to PATH",
        "programu nie da się uruchomić, bo brakuje mu pasującej biblioteki DLL (zwykle libstdc++-6.dll); oceń plik z kodem źródłowym albo dodaj folder bin kompilatora do PATH",
      ),
    );
}

function filesIn(work: string, given: Record<string, string>): Record<string, string> {
  let names: string[] = [];
  try {
    names = readdirSync(work, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? [entry.name] : []));
  } catch {
    // The program has removed its own folder.
  }
  const made = names.filter((name) => !Object.hasOwn(given, name)).slice(0, KEPT_FILES.count);
  return Object.fromEntries(made.map((name) => [name, readPart(join(work, name), KEPT_FILES.bytes, "start")]));
}

/** Of a long output only the two ends are kept. Long runs of white space are shortened, which changes no verdict. */
function readOutput(file: string): string {
  const start = readPart(file, KEPT_BYTES, "start");
  if ((lstatSync(file, { throwIfNoEntry: false })?.size ?? 0) <= KEPT_BYTES) return start;
  // Every answer fits in a few bytes, so an output that starts with many others is wrong whatever follows.
  if (start.replace(/\s/g, "").length > 100) return `${start}\n…\n${readPart(file, KEPT_BYTES, "end")}`;
  const collapsed = readPart(file, MAX_STDOUT_BYTES, "start").replace(/([ \t\r\n]{20})[ \t\r\n]+/g, "$1");
  // Copied, since V8 keeps the whole string in memory for a slice of it.
  return Buffer.from(collapsed.slice(0, KEPT_BYTES)).toString();
}

function readPart(file: string, maxBytes: number, part: "start" | "end"): string {
  let descriptor: number;
  try {
    // The program may have put a pipe or a link in its place.
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
  } catch (error) {
    // The program may have removed the file, locked it or named it in another encoding.
    if (/^(ENOENT|ENOTDIR|EACCES|ELOOP|ENXIO|EISDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return "";
    throw error;
  }
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return "";
    const { size } = stats;
    const bytes = Buffer.alloc(Math.min(size, maxBytes));
    const count = readSync(descriptor, bytes, 0, bytes.length, part === "start" ? 0 : size - bytes.length);
    return bytes.toString("utf8", 0, count);
  } finally {
    closeSync(descriptor);
  }
}
