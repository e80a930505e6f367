// A zip's directory. fflate hides what is needed here: raw names, repeated names, links, passwords and checksums.
import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createInflateRaw } from "node:zlib";
import { both } from "../core/wording.js";
import { type ArchiveReader, DAMAGED, type Member, NOT_A_FILE } from "./archive.js";
import type { Cursor } from "./cursor.js";
import { Unusable } from "./limits.js";

// Signatures, offsets and codes are those of PKWARE's APPNOTE.TXT.
const END = Buffer.from("PK\x05\x06");
const LONGEST_END = 1 << 17;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = Buffer.from("PK\x01\x02");
const ZIP64_FIELD = 0x0001;
const UNICODE_PATH_FIELD = 0x7075;
const SEE_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const [FILE_TYPE, LINK] = [0o170000, 0o120000];

const HAS_PASSWORD = both(
  "the archive needs a password; unpack it first",
  "archiwum wymaga hasła; najpierw je rozpakuj",
);
const OTHER_METHOD = both(
  "packed by an unusual method; unpack the archive first",
  "plik spakowano nietypową metodą; najpierw rozpakuj archiwum",
);

export const readZip: ArchiveReader = async (archive, budget, add) => {
  const [count, start] = await findDirectory(archive);
  await archive.seek(start);
  let found = 0;
  // Some writers let the 16-bit count overflow, so read until the signature no longer matches.
  for (; DIRECTORY_ENTRY.equals(await archive.read(4)); found++) {
    const entry = Buffer.concat([DIRECTORY_ENTRY, await archive.read(42)]);
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((at) => entry.readUInt16LE(at));
    const rest = await archive.read(nameLength + extraLength + commentLength);
    // An entry takes about as long to process as a 512-byte tar header.
    budget.spend("read", 512 + rest.length);
    const fields = extraFields(rest.subarray(nameLength, nameLength + extraLength));
    const path = fields.get(UNICODE_PATH_FIELD)?.subarray(5) ?? rest.subarray(0, nameLength);
    add(path, /[/\\]$/.test(path.toString("latin1")) ? undefined : memberOf(archive, entry, fields.get(ZIP64_FIELD)));
  }
  if ((found - count) % 2 ** 16 !== 0) throw new Unusable(DAMAGED);
};

async function findDirectory(archive: Cursor): Promise<[count: number, start: number]> {
  const { size } = statSync(archive.file);
  await archive.seek(Math.max(0, size - LONGEST_END));
  const tail = await archive.read(size - archive.position);
  const end = tail.lastIndexOf(END);
  if (end < 0) throw new Unusable(DAMAGED);
  if (end < 20 || tail.readUInt32LE(end - 20) !== ZIP64_LOCATOR)
    return [tail.readUInt16LE(end + 10), tail.readUInt32LE(end + 16)];
  await archive.seek(readUInt64(tail, end - 12));
  const record = await archive.read(56);
  return [readUInt64(record, 32), readUInt64(record, 48)];
}

function memberOf(archive: Cursor, entry: Buffer, zip64: Buffer | undefined): Member {
  let zip64Index = 0;
  const [size, packedSize, offset] = [24, 20, 42].map((at) => {
    const value = entry.readUInt32LE(at);
    return value === SEE_ZIP64 && zip64 ? readUInt64(zip64, 8 * zip64Index++) : value;
  });
  const [flags, method, mode] = [8, 10, 40].map((at) => entry.readUInt16LE(at));
  const checksum = entry.readUInt32LE(16);
  async function* read(): AsyncIterable<Buffer> {
    if ((mode & FILE_TYPE) === LINK) throw new Unusable(NOT_A_FILE);
    if (flags & 1) throw new Unusable(HAS_PASSWORD);
    if (method !== STORED && method !== DEFLATED) throw new Unusable(OTHER_METHOD);
    let [length, crc] = [0, 0];
    if (size > 0) {
      await archive.seek(offset);
      const header = await archive.read(30);
      const start = archive.position + header.readUInt16LE(26) + header.readUInt16LE(28);
      const packed = createReadStream(archive.file, { start, end: start + packedSize - 1 });
      for await (const piece of method === STORED ? packed : pipeline(packed, createInflateRaw(), () => {})) {
        [length, crc] = [length + piece.length, crc32(piece, crc)];
        if (length > size) break;
        yield piece;
      }
    }
    if (length !== size || crc !== checksum) throw new Unusable(DAMAGED);
  }
  return { archive, offset, size, read };
}

function extraFields(extra: Buffer): Map<number, Buffer> {
  const fields = new Map<number, Buffer>();
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    fields.set(extra.readUInt16LE(at), extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2)));
  return fields;
}

function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

// zlib.crc32 is newer than Node 20.0.
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Buffer, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
