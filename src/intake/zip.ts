// A zip's directory. fflate hides what is needed here: raw names, repeated names, links, passwords and checksums.
import { gzipSync, inflateRawSync } from "node:zlib";
import { both } from "../core/wording.js";
import { DAMAGED, type Member, NOT_A_FILE } from "./archive.js";
import { MOST_ENTRIES, TOO_MANY_ENTRIES, Unusable } from "./limits.js";
import { splitPath } from "./names.js";

// Signatures, offsets and codes are those of PKWARE's APPNOTE.TXT.
const END = Buffer.from("PK\x05\x06");
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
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

export function zipMembers(zip: Buffer): Member[] {
  return orDamaged(() => {
    const end = zip.lastIndexOf(END);
    let [count, at] = [zip.readUInt16LE(end + 10), zip.readUInt32LE(end + 16)];
    if (end < 0) throw new Unusable(DAMAGED);
    if (end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR)
      [count, at] = [32, 48].map((offset) => wide(zip, wide(zip, end - 12) + offset));
    if (count > MOST_ENTRIES) throw new Unusable(TOO_MANY_ENTRIES);
    const members: Member[] = [];
    // Some writers let the count wrap round, so the entries themselves say where they end.
    while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
      if (members.push(memberAt(zip, at)) > MOST_ENTRIES) throw new Unusable(TOO_MANY_ENTRIES);
      at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    }
    if (members.length !== count) throw new Unusable(DAMAGED);
    return members;
  });
}

function memberAt(zip: Buffer, at: number): Member {
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
  const fields = extraFields(zip.subarray(nameEnd, nameEnd + zip.readUInt16LE(at + 30)));
  const path = fields.get(UNICODE_PATH_FIELD)?.subarray(5) ?? zip.subarray(at + 46, nameEnd);
  const names = splitPath(path);
  if (/[/\\]$/.test(path.toString("latin1"))) return { names, size: 0 };

  let widened = 0;
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const [value, zip64] = [zip.readUInt32LE(at + offset), fields.get(ZIP64_FIELD)];
    return value === SEE_ZIP64 && zip64 ? wide(zip64, 8 * widened++) : value;
  });
  const read = (): Uint8Array => {
    const method = zip.readUInt16LE(at + 10);
    if ((zip.readUInt16LE(at + 40) & FILE_TYPE) === LINK) throw new Unusable(NOT_A_FILE);
    if (zip.readUInt16LE(at + 8) & 1) throw new Unusable(HAS_PASSWORD);
    if (method !== STORED && method !== DEFLATED) throw new Unusable(OTHER_METHOD);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    const bytes =
      method === STORED || size === 0 ? packed.subarray(0, size) : inflateRawSync(packed, { maxOutputLength: size });
    if (checksum(bytes) !== zip.readUInt32LE(at + 16)) throw new Unusable(DAMAGED);
    return bytes;
  };
  return { names, size, read: () => orDamaged(read) };
}

function extraFields(extra: Buffer): Map<number, Buffer> {
  const fields = new Map<number, Buffer>();
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    fields.set(extra.readUInt16LE(at), extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2)));
  return fields;
}

function wide(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

/** CRC-32, from the end of a gzip stream: zlib.crc32 is newer than Node 20.0. */
function checksum(bytes: Uint8Array): number {
  return gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();
}

/** A read past the end and a stream that does not inflate mean the same to the user. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Unusable ? error : new Unusable(DAMAGED);
  }
}
