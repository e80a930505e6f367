import { createReadStream } from "node:fs";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { DAMAGED } from "./archive.js";
import { Unusable } from "./limits.js";

const CHUNK_BYTES = 1 << 18;
const NOTHING = Buffer.of();

/** Reads a file, gzipped or not, holding one chunk of it. In a gzipped file, going back starts from the beginning. */
export class Cursor {
  readonly file: string;
  position = 0;
  readonly #isGzipped: boolean;
  #stream: Readable | undefined;
  #chunks: AsyncIterator<Buffer> | undefined;
  #chunk: Buffer = NOTHING;
  #chunkEnd = 0;

  constructor(file: string, isGzipped: boolean) {
    this.file = file;
    this.#isGzipped = isGzipped;
  }

  async seek(position: number): Promise<void> {
    if (!this.#stream || position < this.position || (position > this.#chunkEnd && !this.#isGzipped)) {
      this.close();
      this.position = this.#chunkEnd = this.#isGzipped ? 0 : position;
      const stream = createReadStream(this.file, { start: this.position, highWaterMark: CHUNK_BYTES });
      this.#stream = this.#isGzipped ? pipeline(stream, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : stream;
      this.#chunks = this.#stream[Symbol.asyncIterator]();
    }
    while (this.position < position) await this.next(position - this.position);
  }

  /** From one to `most` bytes. */
  async next(most: number): Promise<Buffer> {
    if (await this.isAtEnd()) throw new Unusable(DAMAGED);
    return this.#take(Math.min(most, this.#chunkEnd - this.position));
  }

  async read(length: number): Promise<Buffer> {
    const end = this.position + length;
    if (end <= this.#chunkEnd) return this.#take(length);
    const pieces: Buffer[] = [];
    while (this.position < end) pieces.push(await this.next(end - this.position));
    return Buffer.concat(pieces);
  }

  async isAtEnd(): Promise<boolean> {
    if (this.position === this.#chunkEnd) {
      this.#chunk = (await this.#chunks?.next())?.value ?? NOTHING;
      this.#chunkEnd += this.#chunk.length;
    }
    return this.position === this.#chunkEnd;
  }

  #take(length: number): Buffer {
    const start = this.#chunk.length - (this.#chunkEnd - this.position);
    this.position += length;
    return this.#chunk.subarray(start, start + length);
  }

  /** The next `seek` opens it again. */
  close(): void {
    this.#stream?.destroy();
    this.#stream = this.#chunks = undefined;
    this.#chunk = NOTHING;
  }
}
