// Folders and archives as one tree of files, under names that any system can open.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { listFolder } from "./folder.js";
import { ARCHIVE, filesIn, type Item } from "./item.js";
import { withoutLeftovers } from "./junk.js";
import {
  Budget,
  DEEPEST_ARCHIVE,
  FOR_ONE_PUPIL,
  MEGABYTE,
  MOST_INNER_ENTRIES,
  NESTED_TOO_DEEP,
  TOO_LARGE,
} from "./limits.js";
import { byName } from "./names.js";
import { smallestWithin } from "./trim.js";
import { listArchive, unpack } from "./unpack.js";

/** Opens the paths of one command. It writes only into folders that `scratch` gives. */
export class Opener {
  readonly #scratch: () => string;
  readonly #ignored: string[];
  /** Each path may use half of what is left. */
  readonly #budget = new Budget(2);

  /** The `ignored` paths are the command's own, such as its report, and are skipped inside a folder. */
  constructor(scratch: () => string, ignored: string[] = []) {
    this.#scratch = scratch;
    this.#ignored = ignored.map((path) => resolve(path));
  }

  /** Files in archives stay there until `unpack`. Throws if there is no such path; other errors go in `Item.fault`. */
  async open(path: string): Promise<Item> {
    const item: Item = { name: basename(resolve(path)).normalize(), path, location: path };
    const inner = existsSync(path) ? undefined : await this.#findInArchive(path);
    if (inner) return inner;
    const budget = this.#budget.half();
    if (statSync(path).isDirectory())
      await keepFault(item, () => listFolder(item, budget, this.#scratch, this.#ignored));
    await this.#openArchives(item, budget, 1);
    tidy(item);
    return item;
  }

  async #findInArchive(path: string): Promise<Item | undefined> {
    let archive = path;
    while (!existsSync(archive) && dirname(archive) !== archive) archive = dirname(archive);
    if (!ARCHIVE.test(archive) || !statSync(archive).isFile()) return undefined;
    const isWanted = (item: Item): boolean => resolve(item.path) === resolve(path);
    const parentsIn = (item: Item): Item[] =>
      item.children?.some(isWanted) ? [item] : (item.children?.flatMap(parentsIn) ?? []);
    const [parent] = parentsIn(await this.open(archive));
    const item = parent?.children?.find(isWanted);
    // A source needs the headers and modules around it.
    if (item && !item.children)
      await unpack(smallestWithin(filesIn(parent), FOR_ONE_PUPIL.megabytes * MEGABYTE).slice(0, FOR_ONE_PUPIL.entries));
    return item;
  }

  async #openArchives(root: Item, budget: Budget, depth: number): Promise<void> {
    await forEachArchive(root, budget.half(), ({ member }, part) => {
      if (depth > DEEPEST_ARCHIVE) throw NESTED_TOO_DEEP;
      if (member && member.size > FOR_ONE_PUPIL.megabytes * MEGABYTE) throw TOO_LARGE;
      part.spend("archives", 1);
      part.spend("written", member?.size ?? 0);
    });
    await unpack(filesIn(root).filter(isUnopened));
    await forEachArchive(root, budget, async (archive, part) => {
      await listArchive(archive, part, this.#scratch, archive === root ? Number.POSITIVE_INFINITY : MOST_INNER_ENTRIES);
      await this.#openArchives(archive, part, depth + 1);
    });
  }
}

function isUnopened({ name, children, fault }: Item): boolean {
  return ARCHIVE.test(name) && !children && !fault;
}

/** The budget is shared folder by folder, so a pupil with many archives has no more of it than one with few. */
async function forEachArchive(
  item: Item,
  budget: Budget,
  act: (archive: Item, part: Budget) => unknown,
): Promise<void> {
  const holders = item.children?.filter((child) => filesIn(child).some(isUnopened)) ?? [];
  if (isUnopened(item)) await keepFault(item, () => act(item, budget));
  for (const [child, part] of budget.share(holders)) await forEachArchive(child, part, act);
}

async function keepFault(item: Item, act: () => unknown): Promise<void> {
  try {
    await act();
  } catch (fault) {
    item.fault = fault;
  }
}

function tidy(item: Item): void {
  item.children &&= withoutLeftovers(item.name, item.children).sort((a, b) => byName(a.name, b.name));
  item.children?.forEach(tidy);
}
