// Listing a folder on disk.
import { isUtf8 } from "node:buffer";
import { opendirSync, statSync, symlinkSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { both } from "../core/wording.js";
import { NOT_A_FILE } from "./archive.js";
import type { Item } from "./item.js";
import { type Budget, Unusable } from "./limits.js";
import { Listing } from "./listing.js";
import { decodeName, safeName } from "./names.js";

const PATH_TOO_LONG = both("the path is too long for this system", "ścieżka jest za długa dla tego systemu");

/** Sets `root.children`, skipping the `ignored` absolute paths. */
export function listFolder(root: Item, budget: Budget, scratch: () => string, ignored: string[]): void {
  const listing = new Listing(budget);
  const walk = (folder: Item, names: string[], above: string[]): void => {
    folder.folder = folder.location;
    for (const raw of namesIn(folder.location)) {
      const name = decodeName(raw);
      const spelling = isUtf8(raw) ? raw.toString() : name;
      if (ignored.includes(resolve(folder.location, spelling))) continue;
      const { identity, ...found } = examine(
        () => (isUtf8(raw) ? join(folder.location, spelling) : alias(folder, raw, scratch())),
        above,
      );
      const item = listing.add([...names, name], identity !== undefined);
      if (item) Object.assign(item, { path: join(folder.path, spelling), ...found });
      else if (folder !== root && !listing.add(names, true)) return;
      try {
        if (item && identity !== undefined) walk(item, [...names, name], [...above, identity]);
      } catch (error) {
        // Unusable means that a limit on the whole listing was exceeded, so stop.
        if (!item || error instanceof Unusable) throw error;
        Object.assign(item, { children: undefined, fault: error });
      }
    }
  };
  walk(root, [], [examine(() => root.location, []).identity ?? ""]);
  root.children = listing.items;
}

function* namesIn(location: string): Iterable<Buffer> {
  const folder = opendirSync(location, { encoding: "buffer" as BufferEncoding });
  try {
    for (let entry = folder.readSync(); entry; entry = folder.readSync()) yield Buffer.from(entry.name);
  } finally {
    folder.closeSync();
  }
}

/** Only a folder has an identity. */
function examine(locate: () => string, above: string[]): { location?: string; identity?: string; fault?: unknown } {
  try {
    const location = locate();
    const stats = statSync(location, { bigint: true });
    const identity = `${stats.dev}:${stats.ino}`;
    if (stats.isFile()) return { location };
    // A link can lead back to a folder above. Some network drives report inode 0 for every folder.
    const isLoop = stats.ino > 0n && above.includes(identity);
    return stats.isDirectory() && !isLoop ? { location, identity } : { fault: new Unusable(NOT_A_FILE) };
  } catch (error) {
    return { fault: (error as NodeJS.ErrnoException).code === "ENAMETOOLONG" ? new Unusable(PATH_TOO_LONG) : error };
  }
}

/** Linux's unzip can leave names that are not UTF-8. A string path cannot open those, so use a symbolic link. */
function alias(folder: Item, raw: Buffer, scratch: string): string {
  const link = join(scratch, safeName(decodeName(raw), new Set()));
  symlinkSync(Buffer.concat([Buffer.from(resolve(folder.location) + sep), raw]), link);
  return link;
}
