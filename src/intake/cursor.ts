import { createReadStream } from "node:fs";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { DAMAGED } from "./archive.js";
import { Unusable } from "./limits.js";

const CHUNK_BYTES = 1 << 18;

/** Reads a file, gzipped or not, holding one chunk of it. In a gzipped file, going back starts from the beginning. */
export class Cursor {
  readonly file: string;
  position = 0;
  readonly #isGzipped: boolean;
  #stream: Readable | undefined;
  #chunks: AsyncIterator<Buffer> | undefined;
  #chunk: Buffer = Buffer.of();

  constructor(file: string, isGzipped: boolean) {
    this.file = file;
    this.#isGzipped = isGzipped;
  }

  async seek(position: number): Promise<void> {
    const isFar = position > this.position + this.#chunk.length;
    if (!this.#stream || position < this.position || (isFar && !this.#isGzipped)) {
      this.close();
      this.position = this.#isGzipped ? 0 : position;
      const stream = createReadStream(this.file, { start: this.position, highWaterMark: CHUNK_BYTES });
      this.#stream = this.#isGzipped ? pipeline(stream, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : stream;
      this.#chunks = this.#stream[Symbol.asyncIterator]();
    }
    while (this.position < position) await this.next(position - this.position);
  }

  /** From one to `most` bytes. */
  async next(most: number): Promise<Buffer> {
    if (this.#chunk.length === 0 && (await this.isAtEnd())) throw new Unusable(DAMAGED);
    const piece = this.#chunk.subarray(0, most);
    this.#chunk = this.#chunk.subarray(piece.length);
    this.position += piece.length;
    return piece;
  }

  async read(length: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for (const end = this.position + length; this.position < end; ) pieces.push(await this.next(end - this.position));
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }

  async isAtEnd(): Promise<boolean> {
    if (this.#chunk.length === 0) this.#chunk = (await this.#chunks?.next())?.value ?? this.#chunk;
    return this.#chunk.length === 0;
  }

  /** The next `seek` opens it again. */
  close(): void {
    this.#stream?.destroy();
    this.#stream = undefined;
    this.#chunk = Buffer.of();
  }
}
