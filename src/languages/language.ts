// What a language gives to the rest of the grader. Nothing outside this folder knows a tool, a flag or a tool's message.

import { UserError } from "../core/errors.js";
import { both, printable, type Wording } from "../core/wording.js";
import type { Key } from "../run/cache.js";
import type { Execution, Limits, Offence, Runner, RunRequest } from "../run/runner.js";
import type { Outcome } from "../run/verdict.js";
import type { IsOwn } from "./own-files.js";
import type { Splice, Syntax } from "./syntax.js";

export type LanguageName = "C++" | "C" | "Python" | "JavaScript";

export interface Source {
  /** The file name in the messages of compilers, checks and tracebacks. It is not the user's file name. */
  name: string;
  text: string;
  language: LanguageName;
  /** How the file was saved. */
  encoding: string;
  /** Absent for JavaScript, and for a text that the parser gave up on. */
  syntax?: Syntax;
}

export interface Settings {
  /** The memory limit, which the stack may use. */
  megabytes: number;
  isOwn: IsOwn;
}

export interface Toolchain {
  open(file: string, settings: Settings): Promise<Submission>;
  /** Finds its tools, or rejects with what to install. The key is absent if they depend on files that we do not know. */
  toolsKey(): Promise<Key | undefined>;
  /** Another way to use the tools, after a right program has failed with this message. */
  nextSetup?(failed: Setup, message: string): Setup | undefined;
  /** The error for tools with which a right program fails. */
  brokenTools(cause: Wording): Error;
  /**
   * A harmless program that reads a process id, a UDP port of this computer and a file's path. It prints "reading",
   * "writing" and "signals" if it may do those to the file and the process, and tries to send a datagram to the port.
   */
  sandboxProbe: string;
}

/** How the tools are used on this computer. Whatever is absent is as at the judge. */
export interface Setup {
  /** The tools do not work in the sandbox. */
  isUncontained?: boolean;
  /** How many standards of the language to go back. */
  older?: number;
  isDynamic?: boolean;
  /** The library's header that includes all others does not compile, so ours is used. */
  hasOurHeader?: boolean;
}

/** A program that has been read, and not yet built. */
export interface Submission {
  /** Absent for an executable, and for a command whose file is no known source. */
  language?: LanguageName;
  /** The language whose check of the computer holds for it. Absent for a command, which has all the user's rights. */
  checkedAs?: LanguageName;
  /** Its files and tools. Absent if it may depend on more, such as chance, the clock or another file. */
  key?: Key;
  /** The paths of its own headers and modules. */
  otherFiles?: string[];
  /** Rejects with a CompileError if the program is at fault, and with anything else if the computer is. */
  build(setup?: Setup): Promise<Program>;
}

export interface Program {
  run: Runner;
  /** Absent for an executable and for a command. */
  source?: Source;
  /** Ways in which this machine's result may differ from the real judge's, to be shown with the score. */
  notes: Wording[];
  /** More such ways, which only its runs show. */
  notesOn?(outcomes: Outcome[], limits: Limits): Wording[];
  symptomsOf(execution: Execution): Symptoms;
  /** By a mistake's code: where the source suggests that it is, and advice in this language's terms. */
  hints?: Partial<Record<string, () => Hint | undefined>>;
  /** Where the source names a file. */
  fileNames?(): FileName[];
  /** Another build of the same text, made once. Undefined if the tools cannot make it. */
  rebuild?(kind: BuildKind): Promise<Build | undefined>;
  /** The line of the forbidden call that it makes on this input. */
  lineOfCall?(offence: Offence, request: RunRequest): Promise<number | undefined>;
  /** The values that this line works with when it fails on this input. */
  valuesAt?(line: number, request: RunRequest): Promise<string | undefined>;
  /** The same program with another text. The file is not changed. Rejects with a CompileError. */
  withText?(text: string): Promise<Program>;
  mutants?: Mutants;
}

export interface Hint {
  line?: number;
  advice?: Wording;
}

export interface FileName {
  name: string;
  line: number;
  /** It stands in a call that opens a file. */
  isOpened: boolean;
  advice?: Wording;
}

/** What the error output of a run says. */
export interface Symptoms {
  fault?: Fault;
  overflow?: { operation: string; type: string; line?: number };
  /** It used the value with which a checked build fills fresh memory. */
  usesFilling?: boolean;
  /** A sort was given a comparison that is not strict, or has left its range. */
  breaksSort?: boolean;
  /** It stopped because its input had ended. */
  lacksInput?: boolean;
  missingFile?: string;
}

export interface Fault extends Hint {
  /** Of the mistake. */
  code: string;
  fact?: Wording;
  /** The stack ran out although no call repeats. */
  isShallow?: boolean;
}

export type BuildKind =
  /** As at the judge, but with the forbidden calls allowed. */
  | "lenient"
  /** With warnings, and with slower ones about unset variables. */
  | "warned"
  | "warnedMore"
  | "unoptimised"
  /** Fresh memory holds zeros, or a pattern. */
  | "zeroed"
  | "filled"
  /** With run-time checks. The light ones are fast enough for a large input. */
  | "checked"
  | "checkedLightly";

export interface Build {
  run: Runner;
  warnings: Warning[];
}

export interface Warning {
  about: "unset" | "no-return" | "large-frame" | "lost-number";
  /** It holds on every path. */
  isCertain: boolean;
  line?: number;
  fact?: Wording;
}

export interface Mutation {
  /** In the order of the text, without overlaps. With none, the mutant is the program itself. */
  splices: Splice[];
}

export interface Case {
  input: string;
  /** The words of the right output, with one space between them. */
  expected: string;
  /** The most CPU time for one run. */
  seconds: number;
  /** Whether an empty line may come before the first word. */
  allowsBlankLine?: boolean;
}

/** Mutants that are ready to run. */
export interface Sieve {
  /** For each mutation, the number of cases that its mutant fails. It stops counting past `most`. */
  misses(mutations: Mutation[], cases: Case[], most: number): Promise<number[]>;
  /** For each case, the statements that the program is known not to reach. */
  skipped?(cases: Case[]): Promise<Set<Syntax>[]>;
}

/** Runs many slightly changed copies of a program cheaply. */
export interface Mutants {
  /** A mutant may be this many times slower than the program. */
  slowdown: number;
  /** A build takes as long as trying this many mutants. */
  buildCost: number;
  /** Groups of at most `size` that can share a build, in the given order. Those that cost too much are left out. */
  batches<T extends Mutation>(mutations: T[], size: number): T[][];
  build(batch: Mutation[], limits: Limits, purpose?: "coverage" | "large input"): Promise<Sieve>;
}

const SHOWN_ERROR_LINES = 15;

/** The fault is the program's, not the machine's or the command's, so the program scores 0. */
export class CompileError extends UserError {
  constructor(
    /** In English. */
    output: string,
    readonly source: Source,
    readonly hint: Hint & { isWindowsOnly?: boolean; isTimeOut?: boolean } = {},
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
