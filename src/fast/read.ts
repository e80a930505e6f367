// Reads a room in any form into the kernel. The tolerant reader takes each line that stops the scanner, and then the
// scanner continues, so that a title or a comment does not slow down the lines after it.
import { PIECE_BYTES } from "../core/limits.js";
import type { Room } from "../core/room.js";
import { Decoder, utf16Decoder } from "../input/decoder.js";
import { RoomReader } from "../input/room-reader.js";
import type { Kernel, KernelRoom } from "./kernel.js";
import { type ByteSource, Scanner } from "./scanner.js";
import { textSource } from "./sources.js";

const LINE_FEED = 10;
const RETURN = 13;

/** Throws the same RoomError as the tolerant reader alone. */
export function readIntoKernel(kernel: Kernel, source: ByteSource): KernelRoom {
  const scanner = new Scanner(kernel, source);
  return scanner.scanRoom() ?? readOn(scanner);
}

/** Continues after `scanRoom` has failed. */
export function readOn(scanner: Scanner): KernelRoom {
  const utf16 = scanner.room ? undefined : utf16Decoder(scanner.unread);
  return utf16 ? readTextIntoKernel(scanner.kernel, decodedPieces(scanner, utf16)) : alternate(scanner);
}

export function readTextIntoKernel(kernel: Kernel, pieces: Iterable<string>): KernelRoom {
  const scanner = new Scanner(kernel, textSource(pieces));
  return scanner.scanRoom() ?? alternate(scanner);
}

/** A copy that stays valid when the kernel is used again. */
export function copiedOut({ count, source, target, x, y, radius, cost }: KernelRoom): Room {
  return { source, target, count, x: x.slice(), y: y.slice(), radius: radius.slice(), cost: cost.slice() };
}

function alternate(scanner: Scanner): KernelRoom {
  const reader = new RoomReader((count, source, target) => scanner.room ?? scanner.makeRoom(count, source, target));
  const decoder = new Decoder(false);
  if (scanner.room) {
    reader.push(scanner.firstLine);
    if (scanner.pillars > 0) reader.sampleScanned(String.fromCharCode(...scanner.afterFirstLine));
    reader.skipTo(scanner.pillars, scanner.lines);
  }
  // Switching takes time, so each time that the scanner reads nothing, the reader gets more bytes.
  for (let minBytes = 1; scanner.unread.length > 0 || scanner.refill(); ) {
    const unread = scanner.unread;
    const length = lineEndAfter(unread, minBytes - 1);
    reader.push(decoder.push(unread.subarray(0, length ?? unread.length), length !== undefined));
    scanner.skip(length ?? unread.length);
    minBytes = Math.min(4 * minBytes, PIECE_BYTES / 2);
    const from = reader.nextPillar;
    if (length === undefined || from === undefined || !scanner.room) continue;
    scanner.scanPillars(scanner.room, from, reader.tabsArePadding);
    reader.skipTo(scanner.pillars, scanner.lines);
    if (scanner.pillars > from) minBytes = 1;
  }
  reader.push(decoder.push(new Uint8Array(0), true));
  return reader.finish() as KernelRoom;
}

/** The position after the first line end from `start` on. A final CR does not count, since an LF may follow. */
function lineEndAfter(bytes: Uint8Array, start: number): number | undefined {
  for (let at = start; at < bytes.length; at++) {
    if (bytes[at] === LINE_FEED) return at + 1;
    if (bytes[at] === RETURN && at + 1 < bytes.length && bytes[at + 1] !== LINE_FEED) return at + 1;
  }
  return undefined;
}

function* decodedPieces(scanner: Scanner, decoder: TextDecoder): Iterable<string> {
  do {
    yield decoder.decode(scanner.unread, { stream: true });
    scanner.skip(scanner.unread.length);
  } while (scanner.refill());
  yield decoder.decode();
}
