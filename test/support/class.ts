// Folders and archives as a class hands them in.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateRawSync, gzipSync } from "node:zlib";
import { scratchFolder } from "./command.js";

/** Contents by path; a path that ends in a slash is an empty folder. */
export function folderOf(files) {
  const folder = scratchFolder();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(join(folder, path.endsWith("/") ? path : dirname(path)), { recursive: true });
    if (!path.endsWith("/")) writeFileSync(join(folder, path), contents);
  }
  return folder;
}

function packed(...fields) {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

/**
 * A zip written field by field, so that a test can give raw names, repeats and lies.
 * `files` is contents by path, or a list of [name, contents, { flags, method, size, crc, mode, extra }].
 */
export function zipOf(files) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [path, contents, told = {}] of Array.isArray(files) ? files : Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(contents)];
    const data = bytes.length > 0 ? deflateRawSync(bytes) : bytes;
    const { flags = 0, method = bytes.length > 0 ? 8 : 0, size = bytes.length, mode = 0, extra = Buffer.of() } = told;
    const crc = told.crc ?? (bytes.length > 0 ? gzipSync(bytes).subarray(-8).readUInt32LE() : 0);
    const common = packed(
      [2, 20],
      [2, flags],
      [2, method],
      [4, 0],
      [4, crc],
      [4, data.length],
      [4, size],
      [2, name.length],
    );
    bodies.push(packed([4, 0x04034b50]), common, packed([2, 0]), name, data);
    const rest = packed([2, extra.length], [6, 0], [2, 0], [2, mode], [4, offset]);
    directory.push(Buffer.concat([packed([4, 0x02014b50], [2, 20]), common, rest, name, extra]));
    offset += 30 + name.length + data.length;
  }
  const [count, list] = [directory.length % 65536, Buffer.concat(directory)];
  const end = packed([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, list.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, list, end]);
}

/** One entry of a tar; a long name takes a GNU header of its own. */
export function tarEntry(path, contents, { size = Buffer.byteLength(contents), type = "0" } = {}) {
  const [name, bytes] = [Buffer.from(path), Buffer.from(contents)];
  const entry = Buffer.alloc(512 + Math.ceil(bytes.length / 512) * 512);
  name.copy(entry, 0, 0, 100);
  entry.write(size.toString(8).padStart(11, "0"), 124);
  entry.write(`        ${type}`, 148);
  const checksum = entry.reduce((sum, byte) => sum + byte);
  entry.write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
  bytes.copy(entry, 512);
  return name.length > 100 ? Buffer.concat([tarEntry("long", name, { type: "L" }), entry]) : entry;
}

export const TAR_END = Buffer.alloc(1024);

/** `files` is as for zipOf. */
export function tarOf(files) {
  const entries = (Array.isArray(files) ? files : Object.entries(files)).map((file) => tarEntry(...file));
  return Buffer.concat([...entries, TAR_END]);
}
