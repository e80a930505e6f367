// An archive is listed first. Its files are written later, and only those that are asked for.
import { closeSync, mkdirSync, openSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type ArchiveEntry, type ArchiveReader, DAMAGED } from "./archive.js";
import type { Item, Member } from "./item.js";
import { readStart } from "./kinds.js";
import { type Budget, FOR_ONE_PUPIL, IN_ALL, MEGABYTE, TOO_LARGE, TOO_MANY_ENTRIES, Unusable } from "./limits.js";
import { Listing } from "./listing.js";
import { safeName, splitPath } from "./names.js";
import { readTar } from "./tar.js";
import { smallestWithin } from "./trim.js";
import { readZip } from "./zip.js";

// Past this many bytes of a path, folders get short names. The deepest path then fits the 1,024 bytes of macOS.
const LONG_PATH = 160;
const SHORT_NAME = 8;

/** By content, since renaming is how some pupils turn one kind of archive into another. */
const entriesOf: ArchiveReader = (file, spend) =>
  (readStart(file, 2).toString() === "PK" ? readZip : readTar)(file, spend);

/** Gives an archive its children, each with a place in a scratch folder. Junk counts towards `mostEntries`. */
export async function listArchive(
  item: Item,
  budget: Budget,
  scratch: () => string,
  mostEntries: number,
): Promise<void> {
  const listing = new Listing(budget);
  let index = 0;
  try {
    for await (const { path, isFolder, size } of entriesOf(item.location, (bytes) => budget.spend("read", bytes))) {
      if (index === mostEntries) throw TOO_MANY_ENTRIES;
      const names = splitPath(path);
      const added = listing.add(!isFolder && names.length === 0 ? ["_"] : names, isFolder);
      if (added && !isFolder) added.member = { archive: item.location, index, size };
      index++;
    }
  } catch (error) {
    throw asFault(error);
  }
  item.children = listing.items;
  place(item, scratch(), 0);
}

function place(parent: Item, folder: string, length: number): void {
  parent.folder = folder;
  const [taken, repeats] = [new Set<string>(), new Map<string, number>()];
  for (const item of parent.children ?? []) {
    // An archive can hold one name twice.
    const count = item.member ? (repeats.get(item.name) ?? 0) + 1 : 0;
    if (item.member) repeats.set(item.name, count);
    const name = safeName(item.name, taken, item.children && length > LONG_PATH ? SHORT_NAME : undefined);
    item.path = `${parent.path}/${item.name}${count > 1 ? ` (${count})` : ""}`;
    item.location = join(folder, name);
    if (item.children) place(item, item.location, length + Buffer.byteLength(name) + 1);
  }
}

/** The packed files that fit in `megabytes`. The others are marked TOO_LARGE. */
export function keepWithin(files: Item[], megabytes: number): Item[] {
  const packed = files.filter(({ member, fault }) => member && !fault);
  const kept = new Set(smallestWithin(packed, megabytes * MEGABYTE));
  for (const file of packed) if (!kept.has(file)) file.fault = TOO_LARGE;
  return [...kept];
}

/** Writes those of the files that are still packed, in one pass over each archive. Errors go in `Item.fault`. */
export async function unpack(files: Item[]): Promise<void> {
  const archives = new Map<string, Map<number, Item>>();
  for (const file of keepWithin(files, IN_ALL.megabytes)) {
    const { archive, index } = file.member as Member;
    archives.set(archive, (archives.get(archive) ?? new Map()).set(index, file));
    file.member = undefined;
  }
  for (const [archive, wanted] of archives) {
    let index = 0;
    try {
      // The listing has paid for this pass.
      for await (const entry of entriesOf(archive, () => {})) {
        const file = wanted.get(index);
        if (file) await write(entry, file.location).catch((error) => (file.fault = asFault(error)));
        if (wanted.delete(index++) && wanted.size === 0) break;
      }
      if (wanted.size > 0) throw new Unusable(DAMAGED);
    } catch (error) {
      for (const file of wanted.values()) file.fault = asFault(error);
    }
  }
}

/** A platform's own file, which is needed before the rest is unpacked. Empty if it cannot be read. */
export async function readText(file: Item): Promise<string> {
  await unpack(keepWithin([file], FOR_ONE_PUPIL.megabytes));
  return file.fault ? "" : readFileSync(file.location, "utf8");
}

async function write(entry: ArchiveEntry, location: string): Promise<void> {
  mkdirSync(dirname(location), { recursive: true });
  const descriptor = openSync(location, "wx", 0o700);
  try {
    for await (const piece of entry.read()) writeFileSync(descriptor, piece);
  } catch (error) {
    unlinkSync(location);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** An error that comes from neither us nor the system is a library's complaint about the archive. */
function asFault(error: unknown): unknown {
  return error instanceof Unusable || (error as NodeJS.ErrnoException).syscall ? error : new Unusable(DAMAGED);
}
