// Files that are slow to make, kept between runs. An entry starts with the digest of the rest, and appears by an
// atomic rename. A damaged, full or read-only cache must cost only time, so reading and writing an entry never throw.
import { createHash, randomUUID } from "node:crypto";
import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { removeTree } from "./workspace.js";

const MAX_BYTES = 2 ** 30;
const MAX_ENTRIES = 1000;
const DIGEST_BYTES = 20;
const CHUNK_BYTES = 1 << 20;
// Nothing else in the folder is ours to remove. The longer name is that of an entry being written.
const ENTRY = /^v1-[\da-f]{40}(-[\da-f-]{36})?$/;

function cacheFolder(): string {
  const { FILARY_CACHE, LOCALAPPDATA, XDG_CACHE_HOME = "" } = process.env;
  if (FILARY_CACHE) return FILARY_CACHE;
  if (process.platform === "win32") return join(LOCALAPPDATA ?? homedir(), "magiczne-filary", "cache");
  const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : usual, "magiczne-filary");
}

/** `key` lists all that the entry depends on. */
function pathOf(key: unknown[]): string {
  return join(cacheFolder(), `v1-${createHash("sha1").update(JSON.stringify(key)).digest("hex")}`);
}

/** The chunks share one buffer, so each is valid only until the next is read. */
export function* chunksOf(file: string, firstBytes: number = CHUNK_BYTES): Iterable<Buffer> {
  if (!statSync(file).isFile()) return;
  const [descriptor, buffer] = [openSync(file, "r"), Buffer.allocUnsafe(CHUNK_BYTES)];
  try {
    for (let count = readSync(descriptor, buffer, 0, firstBytes, null); count > 0; count = readSync(descriptor, buffer))
      yield buffer.subarray(0, count);
  } finally {
    closeSync(descriptor);
  }
}

/** Returns whether the entry is intact. If not, discard the chunks that `onChunk` was given. */
export function readEntry(key: unknown[], onChunk: (chunk: Buffer) => void): boolean {
  const hash = createHash("sha1");
  let digest: string | undefined;
  try {
    for (const chunk of chunksOf(pathOf(key), DIGEST_BYTES)) {
      if (digest === undefined) digest = chunk.toString("hex");
      else {
        hash.update(chunk);
        onChunk(chunk);
      }
    }
  } catch {
    return false;
  }
  try {
    // Marks the entry as recently used.
    utimesSync(pathOf(key), new Date(), new Date());
  } catch {
    // A read-only cache can still be read.
  }
  return digest === hash.digest("hex");
}

export function writeEntry(key: unknown[], chunks: Iterable<Buffer>): void {
  let draft = "";
  try {
    draft = `${pathOf(key)}-${randomUUID()}`;
    mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
    const [descriptor, hash] = [openSync(draft, "wx"), createHash("sha1")];
    try {
      writeFileSync(descriptor, Buffer.alloc(DIGEST_BYTES));
      for (const chunk of chunks) {
        hash.update(chunk);
        writeFileSync(descriptor, chunk);
      }
      writeSync(descriptor, hash.digest(), 0, DIGEST_BYTES, 0);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, pathOf(key));
    evictLeastRecentlyUsed();
  } catch {
    if (draft) removeTree(draft);
  }
}

function evictLeastRecentlyUsed(): void {
  const entries = readdirSync(cacheFolder())
    .filter((name) => ENTRY.test(name))
    .map((name) => join(cacheFolder(), name))
    .map((path) => ({ path, ...(statSync(path, { throwIfNoEntry: false }) ?? { size: 0, mtimeMs: 0 }) }))
    .sort((a, b) => b.mtimeMs - a.mtimeMs);
  let bytes = 0;
  for (const [index, { path, size }] of entries.entries()) {
    bytes += size;
    if (bytes > MAX_BYTES || index >= MAX_ENTRIES) removeTree(path);
  }
}

export function readText(key: unknown[]): string | undefined {
  const decoder = new StringDecoder();
  let text = "";
  const isIntact = readEntry(key, (chunk) => {
    text += decoder.write(chunk);
  });
  return isIntact ? text : undefined;
}

export function writeText(key: unknown[], text: string): void {
  writeEntry(key, [Buffer.from(text)]);
}
