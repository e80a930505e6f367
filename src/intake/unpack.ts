import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Member } from "./archive.js";
import type { Item } from "./item.js";
import {
  type Allowance,
  DEEPEST_ARCHIVE,
  DEEPEST_FOLDER,
  FOLDERS_TOO_DEEP,
  MOST_BYTES,
  NESTED_TOO_DEEP,
  TOO_LARGE,
  Unusable,
} from "./limits.js";
import { isLitter } from "./litter.js";
import { safeName } from "./names.js";
import { tarMembers } from "./tar.js";
import { zipMembers } from "./zip.js";

/** Writes an archive's files into a scratch folder and gives its top items. The limits are checked before any is written. */
export async function unpack(
  archive: Item,
  depth: number,
  allowance: Allowance,
  scratch: () => string,
): Promise<Item[]> {
  if (depth > DEEPEST_ARCHIVE) throw new Unusable(NESTED_TOO_DEEP);
  if (statSync(archive.location).size > MOST_BYTES) throw new Unusable(TOO_LARGE);
  const bytes = readFileSync(archive.location);
  // By content, since renaming is how some pupils turn one kind of archive into another.
  const isZip = bytes.toString("latin1", 0, 2) === "PK";
  const members = (isZip ? zipMembers(bytes) : await tarMembers(bytes, allowance.bytes)).map(withoutLitter);
  if (members.some(({ names }) => names.length > DEEPEST_FOLDER)) throw new Unusable(FOLDERS_TOO_DEEP);
  const folders = new Set(members.flatMap(foldersOn));
  const files = members.filter(({ read }) => read);
  allowance.take(
    folders.size + files.length,
    files.reduce((sum, { size }) => sum + size, 0),
  );
  return write(members, archive.path, scratch());
}

/** Litter leaves the folder that held it, which may be all that a pupil handed in. */
function withoutLitter(member: Member): Member {
  const start = member.names.findIndex((name, index) =>
    isLitter(name, member.names[index - 1], () => index < member.names.length - 1),
  );
  return start < 0 ? member : { names: member.names.slice(0, start), size: 0 };
}

function foldersOn({ names, read }: Member): string[] {
  return (read ? names.slice(0, -1) : names).map((_, index) => names.slice(0, index + 1).join("/"));
}

function write(members: Member[], path: string, location: string): Item[] {
  const [items, taken, repeats] = [[] as Item[], new Set<string>(), new Map<string, number>()];
  const add = (name: string, shown: string): Item => {
    items.push({ name, path: `${path}/${shown}`, location: join(location, safeName(name, taken)) });
    return items[items.length - 1];
  };
  const folders = new Map<string, Member[]>();
  for (const { names, size, read } of members) {
    const [name = "_", ...rest] = names;
    if (read && rest.length === 0) {
      // An archive can hold one name twice.
      const count = (repeats.get(name) ?? 0) + 1;
      repeats.set(name, count);
      const file = add(name, count > 1 ? `${name} (${count})` : name);
      try {
        writeFileSync(file.location, read(), { flag: "wx", mode: 0o700 });
      } catch (fault) {
        file.fault = fault;
      }
    } else if (names.length > 0) {
      if (!folders.has(name)) folders.set(name, []);
      folders.get(name)?.push({ names: rest, size, read });
    }
  }
  for (const [name, inside] of folders) {
    const folder = add(name, name);
    mkdirSync(folder.location);
    folder.children = write(inside, folder.path, folder.location);
  }
  return items;
}
