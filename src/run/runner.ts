// A run of a program, as all other folders see it. Tests can pass a plain function as a Runner.

export interface Limits {
  /** Seconds of CPU time. */
  time: number;
  /** Megabytes, of 2^20 bytes. */
  memory: number;
  /** In megabytes; by default all of the memory. On Windows and macOS the linker sets it instead. */
  stack?: number;
  /** Seconds of wall-clock time, not counting those in which the machine kept the program waiting. */
  wall: number;
}

export const INSTRUCTIONS_PER_SECOND = 2e9;

export function limitsFor(time: number, memory: number, wall: number = 2 * time + 1): Limits {
  return { time, memory, wall };
}

export const CONTEST_LIMITS: Limits = limitsFor(1, 256);

export interface RunRequest {
  /** A text, or a file that is read where it lies. */
  input: string | { file: string };
  limits: Limits;
  /** A slow program may go on for this many times the limit, to show how slow it is. */
  overrun?: number;
  /** Waits until no other program runs, and keeps the others waiting. */
  alone?: boolean;
  /** Texts by plain file name, to put in the working folder. That folder is otherwise empty, and fresh for each run. */
  files?: Record<string, string>;
  environment?: Record<string, string>;
  /** Whether to count instructions. Such a run may be much slower, so its time and memory mean nothing. */
  counts?: boolean;
}

export type Crash = "memory-access" | "stack-overflow" | "abort" | "arithmetic" | "illegal-instruction" | "killed";

export type Offence = "process" | "thread" | "stream" | "seek";

/** A program writes this to standard error at such a call, and then the fields below, in order. */
export const FORBIDDEN_MARK = "filary-forbidden-call";

export interface ForbiddenCall {
  offence: Offence;
  name: string;
  line?: number;
  /** The program was ended for it. */
  isFatal: boolean;
}

export interface Execution {
  /** Of a long output, only its start and its end. */
  stdout: string;
  /** Only its last 16 kB. */
  stderr: string;
  exitCode: number;
  crash?: Crash;
  /** CPU time. */
  milliseconds: number;
  /** The peak; null where it could not be measured. */
  megabytes: number | null;
  /** The peak of its address space, which is what the real judge limits. */
  allocatedMegabytes?: number | null;
  instructions?: number;
  /** Its last call that the real judge does not allow. */
  forbidden?: ForbiddenCall;
  /** Set if the program did not end by itself; "wall" means that it mostly slept. */
  stoppedFor?: "time" | "wall" | "memory" | "output";
  /** The start of each file that the program made in its working folder, by name. */
  filesWritten?: Record<string, string>;
}

/** Any number of calls may be pending; they queue for the cores. It rejects only if the machine is at fault. */
export type Runner = (request: RunRequest) => Promise<Execution>;
