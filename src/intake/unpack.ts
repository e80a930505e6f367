// An archive is listed first. Its files are written later, and only those that are asked for.
import { closeSync, mkdirSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DAMAGED, type Member } from "./archive.js";
import { Cursor } from "./cursor.js";
import type { Item } from "./item.js";
import { readStart } from "./kinds.js";
import { type Budget, IN_ALL, MEGABYTE, TOO_LARGE, TOO_MANY_ENTRIES, Unusable } from "./limits.js";
import { Listing } from "./listing.js";
import { safeName, splitPath } from "./names.js";
import { readTar } from "./tar.js";
import { smallestWithin } from "./trim.js";
import { readZip } from "./zip.js";

// Past this many bytes of a path, folders get short names. The deepest path then fits the 1,024 bytes of macOS.
const LONG_PATH = 160;
const SHORT_NAME = 8;

/** Gives an archive its children, each with a place in a scratch folder. Junk counts towards `mostEntries`. */
export async function listArchive(
  item: Item,
  budget: Budget,
  scratch: () => string,
  mostEntries: number,
): Promise<void> {
  // By content, since renaming is how some pupils turn one kind of archive into another.
  const start = readStart(item.location, 2).toString("latin1");
  const [archive, listing] = [new Cursor(item.location, start === "\x1f\x8b"), new Listing(budget)];
  let entries = 0;
  try {
    await (start === "PK" ? readZip : readTar)(archive, budget, (path, member) => {
      if (++entries > mostEntries) throw TOO_MANY_ENTRIES;
      const names = splitPath(path);
      const added = listing.add(member && names.length === 0 ? ["_"] : names, !member);
      if (added) added.member = member;
    });
  } catch (error) {
    throw asFault(error);
  } finally {
    archive.close();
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
  const archives = new Map<Cursor, [Item, Member][]>();
  for (const file of keepWithin(files, IN_ALL.megabytes)) {
    const member = file.member as Member;
    if (!archives.get(member.archive)?.push([file, member])) archives.set(member.archive, [[file, member]]);
    file.member = undefined;
  }
  for (const [archive, members] of archives) {
    for (const [file, member] of members.sort((a, b) => a[1].offset - b[1].offset)) {
      try {
        await write(member, file.location);
      } catch (error) {
        file.fault = asFault(error);
      }
    }
    archive.close();
  }
}

async function write(member: Member, location: string): Promise<void> {
  mkdirSync(dirname(location), { recursive: true });
  const descriptor = openSync(location, "wx", 0o700);
  try {
    for await (const piece of member.read()) writeFileSync(descriptor, piece);
  } catch (error) {
    unlinkSync(location);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** A bad offset and a zlib error are both reported as a damaged archive. */
function asFault(error: unknown): unknown {
  const { code = "" } = error as NodeJS.ErrnoException;
  return error instanceof RangeError || code.startsWith("Z_") ? new Unusable(DAMAGED) : error;
}
