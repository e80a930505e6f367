// Values and files that are slow to make, kept between runs under a key that lists all that they depend on.
// A damaged, full, vanishing or read-only cache must cost only time, so nothing here throws for it.

import { randomUUID } from "node:crypto";
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { once } from "../core/memoize.js";
import { supervisorScript } from "./lane.js";
import { shared } from "./queue.js";
import { digestOf, isIntact, type Seal, sealOf } from "./stamp.js";
import { removeTree, scratchFolder } from "./workspace.js";

export type Key = unknown[];

const MAX_BYTES = 2 ** 30;
const MAX_ENTRIES = 5000;
// Results quote pupils' work, so they are not kept for ever.
const MAX_MILLISECONDS = 30 * 24 * 3600 * 1000;
// Nothing else in the folder is ours to remove. The longer name is that of a draft, or of a file's folder.
const ENTRY = /^v\d+-[\da-f]{40}(-[\da-f-]{36})?$/;

/** For the key of whatever depends on our own code. */
export const ourBuild = once((): string[] =>
  [supervisorScript(), join(supervisorScript(), "../program.cjs")].map((file) => digestOf(readFileSync(file))),
);

function cacheFolder(): string {
  const { FILARY_CACHE, LOCALAPPDATA, XDG_CACHE_HOME = "" } = process.env;
  if (FILARY_CACHE) return FILARY_CACHE;
  if (process.platform === "win32") return join(LOCALAPPDATA ?? homedir(), "magiczne-filary", "cache");
  const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : usual, "magiczne-filary");
}

function pathOf(key: Key): string {
  return resolve(cacheFolder(), `v2-${digestOf(JSON.stringify(key))}`);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function markUsed(path: string): void {
  attempt(() => utimesSync(path, new Date(), new Date()));
}

/** An entry is a digest on one line, and then the JSON that has it. */
export function recall<T>(key: Key): T | undefined {
  const path = pathOf(key);
  const [digest, json] = attempt(() => (statSync(path).isFile() ? readFileSync(path, "utf8") : ""))?.split("\n") ?? [];
  if (json === undefined || digest !== digestOf(json)) return undefined;
  markUsed(path);
  return JSON.parse(json);
}

export function remember(key: Key, value: unknown): void {
  const [draft, json] = [`${pathOf(key)}-${randomUUID()}`, JSON.stringify(value)];
  attempt(() => {
    mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
    writeFileSync(draft, `${digestOf(json)}\n${json}`, { mode: 0o600 });
    renameSync(draft, pathOf(key));
    evictLeastRecentlyUsed();
  });
  attempt(() => unlinkSync(draft));
}

export function forget(key: Key): void {
  attempt(() => unlinkSync(pathOf(key)));
}

export function cached<T>(key: Key, compute: () => T): T {
  const known = recall<T>(key);
  if (known !== undefined) return known;
  const value = compute();
  remember(key, value);
  return value;
}

function evictLeastRecentlyUsed(): void {
  const entries = readdirSync(cacheFolder())
    .filter((name) => ENTRY.test(name))
    .map((name) => join(cacheFolder(), name))
    .map((path) => ({ path, used: attempt(() => statSync(path).mtimeMs) ?? 0 }))
    .sort((a, b) => b.used - a.used);
  let bytes = 0;
  for (const [index, { path, used }] of entries.entries()) {
    bytes += attempt(() => sizeOf(path)) ?? 0;
    if (bytes > MAX_BYTES || index >= MAX_ENTRIES || Date.now() - used > MAX_MILLISECONDS) removeTree(path);
  }
}

function sizeOf(path: string): number {
  const stats = lstatSync(path);
  return stats.isDirectory() ? readdirSync(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0) : stats.size;
}

export interface MadeFile<Facts> {
  /** It holds the file under its name, and is never given to another file. */
  folder: string;
  facts: Facts;
  seal: Seal;
}

/** A large file that is used where it lies in the cache. */
export class CachedFile<Facts> {
  #round = 0;
  readonly #made = shared((round) => this.#make(round === "0" ? this.key : undefined));

  constructor(
    /** Without one, the file is made for this process alone. */
    private readonly key: Key | undefined,
    private readonly name: string,
    /** Writes the file into the folder, and gives what else is to be kept with it. */
    private readonly write: (folder: string) => Promise<Facts>,
  ) {}

  /** If the cache's copy has changed or gone by the end of `work`, that is done again with a copy of our own. */
  async use<T>(work: (made: MadeFile<Facts>) => Promise<T>): Promise<T> {
    const round = this.#round;
    const made = await this.#made(String(round));
    const result = work(made);
    await result.catch(() => {});
    if (round > 0 || !made.seal.digest || isIntact(join(made.folder, this.name), made.seal)) return result;
    this.#round = 1;
    return this.use(work);
  }

  async #make(key: Key | undefined): Promise<MadeFile<Facts>> {
    const known = key && recall<MadeFile<Facts>>(key);
    if (known) {
      const { stamp } = known.seal;
      // The cache may have been moved or copied.
      known.folder = resolve(cacheFolder(), basename(known.folder));
      if (isIntact(join(known.folder, this.name), known.seal)) {
        if (known.seal.stamp !== stamp) remember(key, known);
        markUsed(known.folder);
        return known;
      }
      removeTree(known.folder);
    }
    const scratch = scratchFolder();
    mkdirSync(dirname(join(scratch, this.name)), { recursive: true });
    const facts = await this.write(scratch);
    const folder = (key && this.#copyToCache(scratch, key)) ?? scratch;
    const made = { folder, facts, seal: sealOf(join(folder, this.name)) };
    if (key && folder !== scratch) remember(key, made);
    return made;
  }

  #copyToCache(scratch: string, key: Key): string | undefined {
    const folder = `${pathOf(key)}-${randomUUID()}`;
    const isCopied = attempt(() => {
      mkdirSync(dirname(join(folder, this.name)), { recursive: true, mode: 0o700 });
      copyFileSync(join(scratch, this.name), join(folder, this.name));
      return true;
    });
    removeTree(isCopied ? scratch : folder);
    return isCopied ? folder : undefined;
  }
}
