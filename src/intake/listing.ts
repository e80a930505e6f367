import type { Item } from "./item.js";
import { isJunk } from "./junk.js";
import { type Budget, DEEPEST_FOLDER, FOLDERS_TOO_DEEP, IN_ALL, TOO_MANY_ENTRIES } from "./limits.js";
import { trim, weightOf } from "./trim.js";

/** The tree of one folder or archive, built from paths in any order. It never holds more than the limit. */
export class Listing {
  readonly items: Item[] = [];
  readonly #budget: Budget;
  readonly #subfolders = new WeakMap<Item[], Map<string, Item>>();
  #count = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /**
   * Returns the item, whose path and location the caller sets; undefined for junk, or inside a folder that is over
   * a limit. The parent folders of junk are still added, so that a pupil who handed in only junk is listed.
   */
  add(names: string[], isFolder: boolean): Item | undefined {
    let item: Item | undefined;
    for (const [depth, name] of names.entries()) {
      if (item && depth === DEEPEST_FOLDER) Object.assign(item, { children: undefined, fault: FOLDERS_TOO_DEEP });
      const siblings: Item[] | undefined = item ? item.children : this.items;
      if (!siblings) return undefined;
      const holdsMore = isFolder || depth < names.length - 1;
      const known: Item | undefined = holdsMore ? this.#subfolders.get(siblings)?.get(name) : undefined;
      if (!known && isJunk(name, () => holdsMore)) return undefined;
      item = known ?? this.#append(siblings, name, holdsMore);
    }
    return item?.fault ? undefined : item;
  }

  #append(siblings: Item[], name: string, isFolder: boolean): Item {
    this.#budget.spend("entries", 1);
    const item: Item = { name, path: "", location: "", children: isFolder ? [] : undefined };
    siblings.push(item);
    if (isFolder) this.#subfolders.set(siblings, (this.#subfolders.get(siblings) ?? new Map()).set(name, item));
    if (++this.#count > IN_ALL.entries) {
      if (!trim(this.items, IN_ALL.entries, TOO_MANY_ENTRIES)) throw TOO_MANY_ENTRIES;
      this.#count = weightOf(this.items);
    }
    return item;
  }
}
