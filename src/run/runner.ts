// All that judging knows about running a program. src/process/ supplies it, and tests can pass a plain function.

import { UserError } from "../core/errors.js";
import { both, printable, type Wording } from "../core/wording.js";
import type { ForbiddenCall } from "../languages/forbidden.js";
import type { Syntax } from "../languages/syntax.js";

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
  input: string;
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
  /** Ends the run, which then rejects. */
  signal?: AbortSignal;
}

export type Crash = "memory-access" | "stack-overflow" | "abort" | "arithmetic" | "illegal-instruction" | "killed";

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
  /** CPU time without the system's share, which the real judge does not count. */
  userMilliseconds?: number;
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

export type ProgrammingLanguage = "C++" | "C" | "Python" | "JavaScript";

export interface Source {
  /** The file name in the messages of compilers, checks and tracebacks. It is not the user's file name. */
  name: string;
  text: string;
  language: ProgrammingLanguage;
  /** How the file was saved. */
  encoding: "UTF-8" | "UTF-16" | "Windows-1250";
  /** Absent for JavaScript, and for a text that the parser gave up on. */
  syntax?: Syntax;
}

export interface Program {
  run: Runner;
  /** Absent for an executable, and for a command whose file is no known source. */
  source?: Source;
  /** Ways in which this machine's result may differ from the real judge's, to be shown with the score. */
  notes: Wording[];
  /**
   * C and C++ only: another build, with more flags after the judge's own. It is linked dynamically where that runs,
   * and limited by resident memory. It has no `run` if it does not compile, as when the compiler lacks a flag.
   * Without a `text`, it may also make the calls that the judge forbids.
   */
  rebuild?(flags: string[], text?: string): Promise<{ run?: Runner; messages: string }>;
  /** The same program with another text. The file is not changed. Rejects with a CompileError. */
  withText?(text: string): Promise<Program>;
}

export type Editable = Program & Required<Pick<Program, "withText">> & { source: Required<Source> };

/** Tools disagree on line numbers if a line ends in a lone CR, so such a source is not edited. */
export function isEditable(program: Program): program is Editable {
  return Boolean(program.withText && program.source?.syntax && !/\r(?!\n)/.test(program.source.text));
}

const SHOWN_ERROR_LINES = 15;

/** The fault is the program's, not the machine's or the command's, so the program scores 0. */
export class CompileError extends UserError {
  constructor(
    /** The compiler's output, in English. */
    readonly output: string,
    readonly source: Source,
  ) {
    const shown = output
      .split("\n")
      .slice(0, SHOWN_ERROR_LINES)
      .map((line) => printable(line.replaceAll("\t", " ").slice(0, 300)))
      .join("\n")
      .trimEnd();
    super(both(`compile error:\n${shown}`, `błąd kompilacji:\n${shown}`));
  }
}
