// Folders and archives as one tree of files that lie on disk, under names that any system can open.
import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { NOT_A_FILE } from "./archive.js";
import { ARCHIVE, type Item, isArchive } from "./item.js";
import { Allowance, DEEPEST_FOLDER, FOLDERS_TOO_DEEP, Unusable } from "./limits.js";
import { isFolderAt, isLitter } from "./litter.js";
import { byName, decodeName, safeName } from "./names.js";
import { unpack } from "./unpack.js";

/** Opens the paths of one command, which share the limits. It writes only into folders that `scratch` gives. */
export class Opener {
  readonly #scratch: () => string;
  readonly #ignored: string[];
  readonly #allowance = new Allowance();

  /** The `ignored` paths are the command's own, such as its report, and are passed over inside a folder. */
  constructor(scratch: () => string, ignored: string[] = []) {
    this.#scratch = scratch;
    this.#ignored = ignored.map((path) => resolve(path));
  }

  /** Throws if there is no such path; any other fault stays with its item. */
  async open(path: string): Promise<Item> {
    const item: Item = { name: basename(resolve(path)).normalize(), path, location: path };
    const inner = existsSync(path) ? undefined : await this.#findInArchive(path);
    if (inner) return inner;
    if (statSync(path).isDirectory()) this.#list(item, []);
    await this.#unpackAll(item, 1);
    return item;
  }

  async #findInArchive(path: string): Promise<Item | undefined> {
    let archive = path;
    while (!existsSync(archive) && dirname(archive) !== archive) archive = dirname(archive);
    if (!ARCHIVE.test(archive) || !statSync(archive).isFile()) return undefined;
    const find = (item: Item): Item[] =>
      resolve(item.path) === resolve(path) ? [item] : (item.children?.flatMap(find) ?? []);
    return find(await this.open(archive))[0];
  }

  #list(folder: Item, above: string[]): void {
    const { dev, ino } = statSync(folder.location, { bigint: true });
    const identity = `${dev}:${ino}`;
    // A link can lead back to a folder above. Some network drives give every folder the number 0.
    if (ino > 0n && above.includes(identity)) throw new Unusable(NOT_A_FILE);
    if (above.length > DEEPEST_FOLDER) throw new Unusable(FOLDERS_TOO_DEEP);
    const rawNames = readdirSync(folder.location, "buffer");
    this.#allowance.take(rawNames.length, 0);
    folder.children = rawNames.flatMap((raw) => {
      const name = decodeName(raw);
      const location = join(folder.location, raw.toString());
      if (isLitter(name, folder.name, () => isFolderAt(location)) || this.#ignored.includes(resolve(location)))
        return [];
      const item: Item = { name, path: join(folder.path, isUtf8(raw) ? raw.toString() : name), location };
      try {
        if (!isUtf8(raw))
          item.location = this.#alias(Buffer.concat([Buffer.from(resolve(folder.location) + sep), raw]), name);
        const stats = statSync(item.location);
        if (stats.isDirectory()) this.#list(item, [...above, identity]);
        else if (!stats.isFile()) throw new Unusable(NOT_A_FILE);
      } catch (fault) {
        item.fault = fault;
      }
      return item;
    });
  }

  /** Linux's unzip leaves names in a code page, which no string can spell. */
  #alias(target: Buffer, name: string): string {
    const link = join(this.#scratch(), safeName(name, new Set()));
    symlinkSync(target, link);
    return link;
  }

  async #unpackAll(item: Item, depth: number): Promise<void> {
    const isPacked = !item.fault && isArchive(item);
    try {
      if (isPacked) item.children = await unpack(item, depth, this.#allowance, this.#scratch);
    } catch (fault) {
      item.fault = fault;
    }
    item.children?.sort((a, b) => byName(a.name, b.name));
    for (const child of item.children ?? []) await this.#unpackAll(child, depth + Number(isPacked));
  }
}
