// fflate, which writes our zips, hides what reading needs: raw names, repeated names, links, passwords and checksums.
import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import crc32 from "crc-32";
import { type Entry, fromRandomAccessReaderPromise, RandomAccessReader, type ZipFile } from "yauzl";
import { both } from "../core/wording.js";
import { type ArchiveReader, DAMAGED, NOT_A_FILE } from "./archive.js";
import { Unusable } from "./limits.js";

const UNICODE_PATH_FIELD = 0x7075;
const [FILE_TYPE, LINK] = [0o170000, 0o120000];
// The records after the directory: 56 and 20 bytes for zip64, then 22.
const END_BYTES = 98;

const HAS_PASSWORD = both(
  "the archive needs a password; unpack it first",
  "archiwum wymaga hasła; najpierw je rozpakuj",
);
const OTHER_METHOD = both(
  "packed by an unusual method; unpack the archive first",
  "plik spakowano nietypową metodą; najpierw rozpakuj archiwum",
);

// With these checks on, one bad name or size would cost the whole archive.
const OPTIONS = { decodeStrings: false, validateEntrySizes: false };

export const readZip: ArchiveReader = async function* (file, spend) {
  const descriptor = openSync(file, "r");
  try {
    const zip = await fromRandomAccessReaderPromise(readerOf(file, descriptor), statSync(file).size, OPTIONS);
    allowForOverflow(zip);
    for await (const entry of zip.eachEntry()) {
      // An entry takes about as long to process as a 512-byte tar header.
      spend(512 + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength);
      const path = entry.extraFields.find(({ id }) => id === UNICODE_PATH_FIELD)?.data.subarray(5) ?? entry.fileNameRaw;
      const isFolder = /[/\\]$/.test(path.toString("latin1"));
      yield { path, isFolder, size: entry.uncompressedSize, read: () => contents(zip, entry) };
      allowForOverflow(zip);
    }
  } finally {
    closeSync(descriptor);
  }
};

/** yauzl's own reader crashes the process on an offset past 2^53, and is slow on a long directory. */
function readerOf(file: string, descriptor: number): RandomAccessReader {
  const reader = new (class extends RandomAccessReader {})();
  reader._readStreamForRange = (start, end) => createReadStream(file, { start, end: end - 1 });
  reader.read = (into, at, length, position, done) => {
    try {
      setImmediate(done, readSync(descriptor, into, at, length, position) < length ? new Unusable(DAMAGED) : null);
    } catch (error) {
      setImmediate(done, error as Error);
    }
  };
  return reader;
}

/** Some writers let the 16-bit count of entries overflow, and yauzl would skip the rest without an error. */
function allowForOverflow(zip: ZipFile): void {
  const unread = zip.fileSize - Number(zip.readEntryCursor) - zip.comment.length;
  if (zip.entriesRead === zip.entryCount && unread > END_BYTES) zip.entryCount += 2 ** 16;
}

async function* contents(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK) throw new Unusable(NOT_A_FILE);
  if (!entry.canDecodeFileData()) throw new Unusable(entry.isEncrypted() ? HAS_PASSWORD : OTHER_METHOD);
  let [length, checksum] = [0, 0];
  for await (const piece of entry.uncompressedSize > 0 ? await zip.openReadStreamPromise(entry) : []) {
    [length, checksum] = [length + piece.length, crc32.buf(piece, checksum)];
    if (length > entry.uncompressedSize) break;
    yield piece;
  }
  if (length !== entry.uncompressedSize || checksum >>> 0 !== entry.crc32) throw new Unusable(DAMAGED);
}
