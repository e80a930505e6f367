import { fstatSync, openSync } from "node:fs";
import { MAX_INPUT_BYTES } from "../core/limits.js";
import { readSome, STDIN } from "./descriptors.js";

/** A file, or standard input where the name is absent or "-". */
export class InputFile {
  readonly descriptor: number;
  /** A terminal, or something like /dev/null. */
  readonly isDevice: boolean = false;
  readonly #knownSize: number = 0;
  #bytesRead = 0;
  #hasEnded = false;

  constructor(file: string | undefined) {
    this.descriptor = file === undefined || file === "-" ? STDIN : openSync(file, "r");
    try {
      const stats = fstatSync(this.descriptor);
      this.isDevice = stats.isCharacterDevice();
      this.#knownSize = stats.size;
    } catch {
      // An inherited Windows handle may refuse this and still be readable. A real error appears at the first read.
    }
  }

  get isOversized(): boolean {
    return this.#knownSize > MAX_INPUT_BYTES || this.#bytesRead > MAX_INPUT_BYTES;
  }

  /** An oversized input ends early. */
  read(into: Uint8Array, start: number, end: number): number {
    const length = this.#hasEnded || this.isOversized ? 0 : readSome(this.descriptor, into, start, end);
    this.#hasEnded = length === 0;
    this.#bytesRead += length;
    return length;
  }
}
