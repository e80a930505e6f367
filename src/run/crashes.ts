import { constants } from "node:os";
import type { Crash } from "./runner.js";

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

/** A shell whose child was ended by a signal exits with 128 plus the signal's number. */
export function crashOfShellExit(exitCode: number): Crash | undefined {
  return SIGNALS[exitCode - 128];
}

// The NTSTATUS values with which Windows ends a process.
const STATUSES = new Map<number, Crash>([
  [0xc0000005, "memory-access"], // ACCESS_VIOLATION
  [0xc0000374, "memory-access"], // HEAP_CORRUPTION
  [0xc00000fd, "stack-overflow"], // STACK_OVERFLOW
  [0xc0000094, "arithmetic"], // INTEGER_DIVIDE_BY_ZERO
  [0xc0000095, "arithmetic"], // INTEGER_OVERFLOW
  [0xc000001d, "illegal-instruction"], // ILLEGAL_INSTRUCTION
  [0xc0000096, "illegal-instruction"], // PRIVILEGED_INSTRUCTION
  [0x80000003, "illegal-instruction"], // BREAKPOINT
  [0xc0000409, "abort"], // STACK_BUFFER_OVERRUN, which abort() also uses
  [0x40000015, "abort"], // FATAL_APP_EXIT
]);

export function crashOfStatus(status: number): Crash | undefined {
  return STATUSES.get(status);
}

/** A DLL is absent, lacks a function, is for another processor, or may not be read. */
export function lacksDll(status: number): boolean {
  return [0xc0000135, 0xc0000139, 0xc000007b, 0xc0000022].includes(status);
}
