// Streams plain lines into the kernel. It never refuses anything: what it cannot take is left for read.ts.
import { MAX_PILLARS, MAX_VALUE, PIECE_BYTES } from "../core/limits.js";
import type { Point } from "../core/room.js";
import { type Kernel, type KernelRoom, newKernelRoom } from "./kernel.js";

export interface ByteSource {
  /** Reads at least one byte, or returns 0 at the end of the input. */
  read(into: Uint8Array, start: number, end: number): number;
}

const LINE_FEED = 10;
const RETURN = 13;
// Fewer unscanned bytes than this may be a line that is cut short; more mean that the scan is stuck.
const MAX_LINE_BYTES = 1024;
// The kernel reads at most this far outside the text.
const MARGIN = 256;
// Five integers between spaces, or between single separators of one kind, after any byte order mark and blanks.
const FIRST_LINE = /^(?:\xef\xbb\xbf)?([\t\n\r ]*\d+(?:(?: +-?\d+){4}| *([\t,;]) *-?\d+(?: *\2 *-?\d+){3})[\t ]*\r?\n)/;
const FIRST_LINE_BYTES = 128;

export class Scanner {
  room: KernelRoom | undefined;
  /** The text up to the first pillar, if `scanRoom` took it. */
  firstLine = "";
  /** Some of the bytes that follow it. */
  afterFirstLine: Uint8Array = new Uint8Array(0);
  /** How many pillars the room has after the last scan, and how many lines that scan passed. */
  pillars = 0;
  lines = 0;

  readonly kernel: Kernel;
  readonly #source: ByteSource;
  readonly #base: number;
  #view: Uint8Array = new Uint8Array(0);
  #start: number;
  #end: number;

  constructor(kernel: Kernel, source: ByteSource) {
    this.kernel = kernel;
    this.#source = source;
    this.#base = this.#start = this.#end = kernel.zeroedInts((PIECE_BYTES + MAX_LINE_BYTES + 2 * MARGIN) / 4) + MARGIN;
  }

  /** Growing the memory empties every view of it. */
  get #bytes(): Uint8Array {
    if (this.#view.length === 0) this.#view = new Uint8Array(this.kernel.memory.buffer);
    return this.#view;
  }

  /** The bytes that have been read and not yet taken. */
  get unread(): Uint8Array {
    return this.#bytes.subarray(this.#start, this.#end);
  }

  /** The room, if the whole input is plain. */
  scanRoom(): KernelRoom | undefined {
    while (this.#end - this.#start < FIRST_LINE_BYTES && this.refill());
    const match = FIRST_LINE.exec(Reflect.apply(String.fromCharCode, null, this.unread.subarray(0, FIRST_LINE_BYTES)));
    if (!match) return undefined;
    const values = (match[1].match(/-?\d+/g) ?? []).map(Number);
    if (values[0] < 1 || values[0] > MAX_PILLARS || values.some((value) => Math.abs(value) > MAX_VALUE))
      return undefined;
    const room = this.makeRoom(values[0], { x: values[1], y: values[2] }, { x: values[3], y: values[4] });
    this.firstLine = match[1];
    this.#start += match[0].length;
    while (this.#end - this.#start < MAX_LINE_BYTES && this.refill());
    this.afterFirstLine = this.unread.slice(0, MAX_LINE_BYTES);
    this.scanPillars(room, 0, false);
    const isOver = this.pillars === room.count && this.#end - this.#start < MAX_LINE_BYTES;
    return isOver && this.unread.every((byte) => byte === 32 || (byte >= 9 && byte <= RETURN)) ? room : undefined;
  }

  makeRoom(count: number, source: Point, target: Point): KernelRoom {
    this.room = newKernelRoom(this.kernel, count, source, target);
    return this.room;
  }

  /** Takes pillar lines until one is not plain, or the input ends. */
  scanPillars({ address, count }: KernelRoom, from: number, tabsArePadding: boolean): void {
    const kernel = this.kernel;
    const scans = [kernel.scanExactLines, kernel.scanSpacedLines, kernel.scanLooseLines];
    this.pillars = from;
    this.lines = 0;
    for (let isLast = false, tolerance = 0; tolerance < scans.length; ) {
      // A last line without its line feed is plain too.
      this.#bytes[this.#end] = isLast ? LINE_FEED : 0;
      this.#bytes[this.#end + 1] = 0;
      this.pillars = scans[tolerance](address, this.pillars, this.#start, tabsArePadding);
      this.lines += kernel.linesScanned.value;
      this.#start = Math.min(this.#end, kernel.scanStop.value);
      if (!isLast && this.#end - this.#start < MAX_LINE_BYTES) {
        isLast = !this.refill();
        tolerance = 0;
      } else {
        tolerance = this.pillars < count ? tolerance + 1 : scans.length;
      }
    }
  }

  /** Marks some unread bytes as taken. */
  skip(length: number): void {
    this.#start += length;
  }

  /** Reads more; fewer than MAX_LINE_BYTES may be unread. Returns false at the end of the input. */
  refill(): boolean {
    this.#bytes.copyWithin(this.#base, this.#start, this.#end);
    this.#end -= this.#start - this.#base;
    this.#start = this.#base;
    const length = this.#source.read(this.#bytes, this.#end, this.#end + PIECE_BYTES);
    this.#end += length;
    return length > 0;
  }
}
