// The messages between the grader and a supervisor, and the interface that posix.ts and windows.ts implement.
import type { Wording } from "../../core/wording.js";
import type { Crash, Execution, Limits } from "../runner.js";

/** Files in the job's folder. Unlike pipes they never fill up, and /dev/stdin opens. */
export const STREAMS = ["stdin", "stdout", "stderr"] as const;
export const MAX_STDOUT_BYTES = 16 << 20;
export const MAX_STDERR_BYTES = 256 << 20;
/** The $0 of our shells, which begins their own error messages. */
export const SHELL_NAME = "filary-shell";

export interface Sandbox {
  /** Files and folders, besides the program's own working folder. */
  readable: string[];
  /** False where the system's protection does not work. The limit on files holds all the same. */
  isEnforced: boolean;
  /** A compiler gets more disk space, and all our environment variables. */
  isTool?: boolean;
  /** Whether it may remove files. A graded program may not: an open, removed file would escape the limit on files. */
  mayRemove?: boolean;
}

export interface Job {
  /** On Windows, a string is a whole command line. */
  command: string[] | string;
  folder: string;
  cwd: string;
  environment: Record<string, string>;
  limits: Limits;
  /** Whether memory counts once it is allocated, or only once it is touched. */
  countsAllocated: boolean;
  countsInstructions?: boolean;
  sandbox?: Sandbox;
}

export interface Usage {
  milliseconds: number;
  /** The peak so far; 0 if unknown. */
  bytes: number;
}

export interface Ending extends Usage {
  exitCode: number;
  crash?: Crash;
  /** The peak of what it had allocated, touched or not; 0 if unknown. */
  allocatedBytes: number;
  /** CPU time without the system's share. */
  userMilliseconds: number;
  instructions?: number;
}

export type Measurement = Ending & Pick<Execution, "stoppedFor">;
export type Reply = { measurement: Measurement } | { fault: Wording | { code?: string; message: string } };

/** A started program, with every process that it starts in turn. */
export interface Child {
  /** Returns when the program has ended, or after about that long. */
  waitUpTo(milliseconds: number): Promise<boolean>;
  /** `isBusy`: it runs or waits for a core, and so does not sleep. */
  sample(): Usage & { isBusy: boolean };
  /** Ends whatever still runs. Call it once. */
  finish(): Ending;
}
