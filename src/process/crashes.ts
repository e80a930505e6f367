import { constants } from "node:os";
import type { Crash } from "../judge/runner.js";

const { SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGTRAP } = constants.signals;

const SIGNALS: Record<number, Crash> = {
  [SIGSEGV]: "memory-access",
  [SIGBUS]: "memory-access",
  [SIGABRT]: "abort",
  [SIGFPE]: "arithmetic",
  [SIGILL]: "illegal-instruction",
  [SIGTRAP]: "illegal-instruction",
};

export function crashOfSignal(signal: number): Crash | undefined {
  return signal === 0 ? undefined : (SIGNALS[signal] ?? "killed");
}

/** A shell reports its child's signal as 128 more. */
export function crashBehindShell(exitCode: number): Crash | undefined {
  return SIGNALS[exitCode - 128];
}

// The NTSTATUS values with which Windows ends a process.
const STATUSES: Record<number, Crash> = {
  3221225477: "memory-access",
  3221226356: "memory-access",
  3221225725: "stack-overflow",
  3221225620: "arithmetic",
  3221225621: "arithmetic",
  3221225501: "illegal-instruction",
  3221225622: "illegal-instruction",
  2147483651: "illegal-instruction",
  3221226505: "abort",
  1073741845: "abort",
};

export function crashOfStatus(status: number): Crash | undefined {
  return STATUSES[status];
}

/** A DLL is absent, lacks a function, or is for another processor. */
export function lacksDll(status: number): boolean {
  return [0xc0000135, 0xc0000139, 0xc000007b].includes(status);
}
