// Files that are slow to make, kept between runs. An entry starts with the digest of the rest, and is put in place
// whole. Whatever goes wrong here costs only time, so nothing throws.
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
import { removeFolder } from "./workspace.js";

const MOST_BYTES = 2 ** 30;
const MOST_ENTRIES = 1000;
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

/** Each chunk is overwritten by the next. */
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

/** What `take` was given is sound only if the result is true. */
export function readEntry(key: unknown[], take: (chunk: Buffer) => void): boolean {
  const hash = createHash("sha1");
  let digest: string | undefined;
  try {
    for (const chunk of chunksOf(pathOf(key), DIGEST_BYTES)) {
      if (digest === undefined) digest = chunk.toString("hex");
      else {
        hash.update(chunk);
        take(chunk);
      }
    }
  } catch {
    return false;
  }
  try {
    utimesSync(pathOf(key), new Date(), new Date());
  } catch {
    // A read-only cache can still be read.
  }
  return digest === hash.digest("hex");
}

/** Returns whether it was kept. */
export function writeEntry(key: unknown[], chunks: Iterable<Buffer>): boolean {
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
    dropOldest();
    return true;
  } catch {
    if (draft) removeFolder(draft);
    return false;
  }
}

function dropOldest(): void {
  const entries = readdirSync(cacheFolder())
    .filter((name) => ENTRY.test(name))
    .map((name) => join(cacheFolder(), name))
    .map((path) => ({ path, ...(statSync(path, { throwIfNoEntry: false }) ?? { size: 0, mtimeMs: 0 }) }))
    .sort((a, b) => b.mtimeMs - a.mtimeMs);
  let bytes = 0;
  for (const [index, { path, size }] of entries.entries()) {
    bytes += size;
    if (bytes > MOST_BYTES || index >= MOST_ENTRIES) removeFolder(path);
  }
}

export function readText(key: unknown[]): string | undefined {
  const decoder = new StringDecoder();
  let text = "";
  const isSound = readEntry(key, (chunk) => {
    text += decoder.write(chunk);
  });
  return isSound ? text : undefined;
}

export function writeText(key: unknown[], text: string): void {
  writeEntry(key, [Buffer.from(text)]);
}
