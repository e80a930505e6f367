// Streams clean input through the WebAssembly kernel. It never refuses anything: at the first line that is
// not clean, it hands what it has to the tolerant reader.
import { MAX_PILLARS, MAX_VALUE, PIECE_BYTES } from "../core/limits.js";
import type { CleanStart } from "../input/room-reader.js";
import type { Kernel } from "./kernel.js";

export interface ByteSource {
  readonly isOversized: boolean;
  /** Reads at least one byte, or returns 0 at the end of the input. */
  read(into: Uint8Array, start: number, end: number): number;
}

export interface Handover {
  start?: CleanStart;
  /** Bytes taken from the source but not consumed. */
  unread: Uint8Array;
}

const LINE_FEED = 10;
// No clean line is this long, and the scanner looks no further outside the text.
const MARGIN = 128;

/** The answer, or the point from which the tolerant reader must go on. */
export function solveClean(kernel: Kernel, source: ByteSource): number | Handover {
  const base = kernel.zeroedInts((PIECE_BYTES + 3 * MARGIN) / 4) + MARGIN;
  let bytes = new Uint8Array(kernel.memory.buffer);
  let start = base;
  let end = base;
  const refill = (): boolean => {
    bytes.copyWithin(base, start, end);
    end -= start - base;
    start = base;
    const length = source.read(bytes, end, end + PIECE_BYTES);
    end += length;
    return length > 0;
  };

  while (end - base < MARGIN && refill());
  const headerEnd = bytes.subarray(base, Math.min(end, base + MARGIN)).indexOf(LINE_FEED) + base;
  const header = headerEnd < base ? null : cleanHeader(bytes.subarray(base, headerEnd));
  if (!header) return { unread: bytes.subarray(base, end) };
  start = headerEnd + 1;

  const [count, sourceX, sourceY, targetX, targetY] = header;
  const columns = kernel.zeroedInts(4 * count);
  const room = kernel.newRoom(count, sourceX, sourceY, targetX, targetY, columns);
  // Memory may have grown, which detaches the old view.
  bytes = new Uint8Array(kernel.memory.buffer);

  let pillarsRead = 0;
  while (!source.isOversized) {
    pillarsRead = kernel.scanPillars(room, pillarsRead, start, end);
    start = kernel.scanStop.value;
    if (end - start >= MARGIN) break;
    if (refill()) continue;
    // A last line without its line feed is clean too.
    bytes[end] = LINE_FEED;
    pillarsRead = kernel.scanPillars(room, pillarsRead, start, end + 1);
    start = Math.min(end, kernel.scanStop.value);
    if (pillarsRead === count && bytes.subarray(start, end).every(isLineEnd)) return kernel.leastCost(room);
    break;
  }

  const [x, y, radius, cost] = [0, 1, 2, 3].map(
    (k) => new Int32Array(kernel.memory.buffer, columns + 4 * k * count, count),
  );
  const partRoom = {
    count,
    source: { x: sourceX, y: sourceY },
    target: { x: targetX, y: targetY },
    x,
    y,
    radius,
    cost,
  };
  return { start: { room: partRoom, pillarsRead }, unread: bytes.subarray(start, end) };
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === 13;
}

function cleanHeader(line: Uint8Array): number[] | null {
  const text = String.fromCharCode(...line);
  const words = (text.endsWith("\r") ? text.slice(0, -1) : text).split(" ");
  const values = words.map(Number);
  const isClean = values.every((value, i) => String(value | 0) === words[i] && Math.abs(value) <= MAX_VALUE);
  return isClean && values.length === 5 && values[0] >= 0 && values[0] <= MAX_PILLARS ? values : null;
}
