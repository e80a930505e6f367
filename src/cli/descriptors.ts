// Blocking reads and writes on descriptors. Node's streams would cost more start-up time than solving does.
import { readSync, writeSync } from "node:fs";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const RETRY_MILLISECONDS = 2;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whether `writeAll` failed on standard output, in which case the message must not name a file. */
export function isAboutStandardOutput(error: unknown): boolean {
  return (error as { descriptor?: number } | undefined)?.descriptor === STDOUT;
}

/** Waits if a non-blocking descriptor was not ready, and rethrows any other error. */
function waitToRetry(error: unknown): void {
  if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
}

/** Reads at least one byte, or returns 0 at the end of the input. */
export function readSome(descriptor: number, into: Uint8Array, start: number, end: number): number {
  for (;;) {
    try {
      return readSync(descriptor, into, start, end - start, null);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === "EOF") return 0;
      waitToRetry(error);
    }
  }
}

/** Writes everything, or returns false if the reader closes the pipe, as `head` does. */
export function writeAll(descriptor: number, bytes: Uint8Array): boolean {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written, bytes.length - written);
    } catch (error) {
      if (["EPIPE", "EOF", "ECONNRESET"].includes(errorCode(error) ?? "")) return false;
      waitToRetry(Object.assign(error as Error, { descriptor }));
    }
  }
  return true;
}
