// The messages between the grader and a supervisor, and the interface that posix.ts and windows.ts implement.
import { join } from "node:path";
import type { Wording } from "../../core/wording.js";
import type { Crash, Execution, Limits } from "../runner.js";

export const MAX_STDOUT_BYTES = 16 << 20;
export const MAX_STDERR_BYTES = 256 << 20;
/** The $0 of our shells, which begins their own error messages. */
export const SHELL_NAME = "filary-shell";

export interface Sandbox {
  /** What any program may read and run: the system, and the compiler or the interpreter. */
  tools: string[];
  /** This program's own files and folders, besides its working folder. */
  readable: string[];
  /** False where the system's protection does not work. The limit on files holds all the same. */
  isEnforced: boolean;
  /** A compiler gets more disk space, and all our environment variables. */
  isTool?: boolean;
  /** Whether it may remove files. A graded program may not: an open, removed file would escape the limit on files. */
  mayRemove?: boolean;
}

export function withReadable(sandbox: Sandbox | undefined, ...paths: string[]): Sandbox | undefined {
  return sandbox && { ...sandbox, readable: [...sandbox.readable, ...paths] };
}

export interface Job {
  /** On Windows, a string is a whole command line. */
  command: string[] | string;
  /** It gets the files stdout and stderr, which unlike pipes never fill up. */
  folder: string;
  stdin: string;
  cwd: string;
  environment: Record<string, string>;
  limits: Limits;
  /** Whether memory counts once it is allocated, or only once it is touched. */
  countsAllocated: boolean;
  countsInstructions?: boolean;
  /** What is left of the budget. */
  mostCost?: number;
  sandbox?: Sandbox;
  /** On Windows, the name of the AppContainer that it runs in. */
  container?: string;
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
  instructions?: number;
}

export interface Measurement extends Ending, Pick<Execution, "stoppedFor"> {
  /** The milliseconds in which it computed or slept, with those that watching it took. */
  cost: number;
}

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

export function streamsOf({ stdin, folder }: Job): string[] {
  return [stdin, join(folder, "stdout"), join(folder, "stderr")];
}
