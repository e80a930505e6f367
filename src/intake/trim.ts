// Brings a tree of files within a limit by dropping its largest folders.
import type { Item } from "./item.js";
import type { Unusable } from "./limits.js";

const PARTS = 8;

type Weigh = (item: Item) => number;

export function weightOf(items: Item[], weigh: Weigh = () => 1): number {
  return items.reduce((sum, item) => sum + weigh(item) + weightOf(item.children ?? [], weigh), 0);
}

/**
 * While the items weigh more than `most`, replaces the contents of a folder by `fault`: the deepest folder on the
 * heaviest path that holds an eighth of the weight. Returns false if there is no such folder.
 */
export function trim(items: Item[], most: number, fault: Unusable, weigh?: Weigh): boolean {
  for (let total = weightOf(items, weigh); total > most; total = weightOf(items, weigh)) {
    let folder: Item | undefined;
    // A folder that has lost PARTS subfolders is dropped whole; otherwise a huge tree would be listed in full.
    for (let level = items; level.filter((item) => item.fault === fault).length < PARTS; ) {
      const weights = level.map(({ children = [] }) => weightOf(children, weigh));
      const heaviest = weights.reduce((a, b) => Math.max(a, b), 0);
      if (heaviest <= total / PARTS) break;
      folder = level[weights.indexOf(heaviest)];
      level = folder.children ?? [];
    }
    if (!folder) return false;
    Object.assign(folder, { children: undefined, fault });
  }
  return true;
}

/** The files that fit in `bytes` once unpacked, smallest first, so that sources come before videos. */
export function smallestWithin(files: Item[], bytes: number): Item[] {
  const sizeOf = ({ member }: Item): number => member?.size ?? 0;
  let sum = 0;
  return files
    .toSorted((a, b) => sizeOf(a) - sizeOf(b))
    .filter((file) => {
      sum += sizeOf(file);
      return sum <= bytes;
    });
}
