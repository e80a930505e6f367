// A streaming reader of tar headers. modern-tar would corrupt names that are not in UTF-8.
import { type ArchiveReader, DAMAGED, NOT_A_FILE } from "./archive.js";
import type { Cursor } from "./cursor.js";
import { Unusable } from "./limits.js";

// Offsets and type flags are those of POSIX's ustar and pax, with GNU's long names.
const BLOCK = 512;
const SPACE = 32;
const FILE_TYPES = ["0", "7", "\0"];
const [FOLDER, PAX, LONG_NAME] = ["5", "x", "L"];
const SKIPPED_TYPES = ["g", "K", "V"];
const LONGEST_EXTENSION = 1 << 20;

export const readTar: ArchiveReader = async (archive, budget, add) => {
  let longPath: Buffer | undefined;
  await archive.seek(0);
  for (
    let header = await archive.read(BLOCK);
    header[0] !== 0 || header.some(Boolean);
    header = await archive.read(BLOCK)
  ) {
    const [offset, size, type] = [archive.position, octal(header, 124, 12), String.fromCharCode(header[156])];
    if (!hasValidChecksum(header)) throw new Unusable(DAMAGED);
    budget.spend("read", BLOCK + size);
    if (type === PAX || type === LONG_NAME) {
      if (size > LONGEST_EXTENSION) throw new Unusable(DAMAGED);
      const extension = await archive.read(size);
      longPath = type === PAX ? (paxPath(extension) ?? longPath) : field(extension, 0, size);
    } else if (!SKIPPED_TYPES.includes(type)) {
      const read = (): AsyncIterable<Buffer> => contents(archive, type, offset, size);
      add(longPath ?? pathIn(header), type === FOLDER ? undefined : { archive, offset, size, read });
      longPath = undefined;
    }
    if (size > 0) await archive.seek(offset + Math.ceil(size / BLOCK) * BLOCK);
  }
  // The checksum of a gzip stream is at its end.
  while (!(await archive.isAtEnd())) budget.spend("read", (await archive.next(Number.POSITIVE_INFINITY)).length);
};

async function* contents(archive: Cursor, type: string, offset: number, size: number): AsyncIterable<Buffer> {
  if (!FILE_TYPES.includes(type)) throw new Unusable(NOT_A_FILE);
  await archive.seek(offset);
  while (archive.position < offset + size) yield await archive.next(offset + size - archive.position);
}

function field(header: Buffer, start: number, length: number): Buffer {
  const end = header.indexOf(0, start);
  return header.subarray(start, end < 0 ? start + length : Math.min(end, start + length));
}

function octal(header: Buffer, start: number, length: number): number {
  let value = 0;
  for (let at = start; at < start + length && header[at] !== 0; at++)
    if (header[at] !== SPACE) value = 8 * value + (header[at] & 7);
  return value;
}

/** The sum of the header's bytes, with spaces in place of the sum itself. */
function hasValidChecksum(header: Buffer): boolean {
  let sum = 0;
  for (let at = 0; at < BLOCK; at += 4) sum += header[at] + header[at + 1] + header[at + 2] + header[at + 3];
  for (let at = 148; at < 156; at++) sum += SPACE - header[at];
  return sum === octal(header, 148, 8);
}

function pathIn(header: Buffer): Buffer {
  const hasPrefix = header[345] !== 0 && header.toString("latin1", 257, 263) === "ustar\0";
  const name = field(header, 0, 100);
  return hasPrefix ? Buffer.concat([field(header, 345, 155), Buffer.from("/"), name]) : name;
}

function paxPath(records: Buffer): Buffer | undefined {
  const path = /(?:^|\n)\d+ path=([^\n]*)/.exec(records.toString("latin1"))?.[1];
  return path === undefined ? undefined : Buffer.from(path, "latin1");
}
