// C functions and system calls of 64-bit Linux, with integers and addresses as arguments, in this thread or a new one.

import koffi from "koffi";
import { memoize } from "../../core/memoize.js";

const libc = koffi.load(null);

type Argument = number | ArrayBufferView;
/** A function of the C library by name, and its arguments. */
export type Call = [string, ...Argument[]];

export const addressOf = (memory: ArrayBufferView): bigint => koffi.address(memory);

function sixArguments(values: Argument[]): bigint[] {
  const words = values.map((value) => (typeof value === "number" ? BigInt(value) : addressOf(value)));
  return [...words, 0n, 0n, 0n, 0n, 0n, 0n].slice(0, 6);
}

const SIX = "int64, int64, int64, int64, int64, int64";

/** Declared at its first use, since not every C library has these functions. */
export const libcFunction = memoize((prototype) => libc.func(prototype));
const symbol = memoize((name): bigint => libcFunction("void *dlsym(void *, const char *)")(null, name));

export function syscall(number: number, ...values: Argument[]): number {
  return process.platform === "linux" ? libcFunction(`int syscall(long, ${SIX})`)(number, ...sixArguments(values)) : -1;
}

// Each holds a ucontext_t, and behind it that context's stack.
const frames: Buffer[] = [];
const [CONTEXT_BYTES, STACK_BYTES] = [1 << 13, 1 << 16];
const [NEXT_CONTEXT_AT, STACK_AT, STACK_SIZE_AT] = [8, 16, 32];
const EXIT_THREAD: Call = ["syscall", process.arch === "x64" ? 60 : 93, 0];

/**
 * A thread that runs JavaScript takes too long to start, so the calls are chained as contexts: when one
 * function returns, the C library goes on to the next. Their results are lost.
 * Returns the error code of starting the thread.
 */
export function callInOwnThread(calls: Call[]): number {
  const steps = [...calls, EXIT_THREAD];
  while (frames.length <= steps.length) frames.push(Buffer.alloc(CONTEXT_BYTES + STACK_BYTES));
  for (const [index, [name, ...values]] of steps.entries()) {
    const frame = frames[index];
    libcFunction("int getcontext(void *)")(frame);
    frame.writeBigUInt64LE(addressOf(frames[index + 1]), NEXT_CONTEXT_AT);
    frame.writeBigUInt64LE(addressOf(frame) + BigInt(CONTEXT_BYTES), STACK_AT);
    frame.writeBigUInt64LE(BigInt(STACK_BYTES), STACK_SIZE_AT);
    libcFunction(`void makecontext(void *, void *, int, ${SIX})`)(frame, symbol(name), 6, ...sixArguments(values));
  }
  const thread = [0n];
  const start = libcFunction("int pthread_create(_Out_ uint64 *, void *, void *, void *)");
  return (
    start(thread, null, symbol("setcontext"), frames[0]) ||
    libcFunction("int pthread_join(uint64, void *)")(thread[0], null)
  );
}
