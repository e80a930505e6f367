// How much a download may hold. docs/class.md states the same figures.
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";

export const MEGABYTE = 2 ** 20;
export const FOR_ONE_PUPIL = { megabytes: 100, entries: 2000, programs: 100 };
export const IN_ALL = { megabytes: 512, entries: 20_000, programs: 1000 };
/** A nested archive usually belongs to one pupil, so reading it stops after this many entries. */
export const MOST_INNER_ENTRIES = 100_000;
export const DEEPEST_ARCHIVE = 4;
export const DEEPEST_FOLDER = 32;
/** Any one of these uses up the whole budget of one named path. */
const BUDGET = { read: 4096 * MEGABYTE, written: 1024 * MEGABYTE, entries: 250_000, archives: 8000 };

/** A file that cannot be used as it was handed in. Any other read error is a problem with this machine. */
export class Unusable extends UserError {}

export const TOO_LARGE = new Unusable(
  both(
    `too large to unpack: the limit is ${FOR_ONE_PUPIL.megabytes} MB for one pupil, and ${IN_ALL.megabytes} MB in all`,
    `za dużo do rozpakowania: limit to ${FOR_ONE_PUPIL.megabytes} MB na ucznia i ${IN_ALL.megabytes} MB łącznie`,
  ),
);
export const TOO_MANY_ENTRIES = new Unusable(
  both(
    `too many files and folders: the limit is ${FOR_ONE_PUPIL.entries} for one pupil, and ${IN_ALL.entries} in all`,
    `za dużo plików i folderów: limit to ${FOR_ONE_PUPIL.entries} na ucznia i ${IN_ALL.entries} łącznie`,
  ),
);
export const TOO_MANY_PROGRAMS = new Unusable(
  both(
    `too many programs: the limit is ${FOR_ONE_PUPIL.programs} for one pupil, and ${IN_ALL.programs} in all`,
    `za dużo programów: limit to ${FOR_ONE_PUPIL.programs} na ucznia i ${IN_ALL.programs} łącznie`,
  ),
);
export const NESTED_TOO_DEEP = new Unusable(
  both(
    `archives are nested more than ${DEEPEST_ARCHIVE} deep`,
    `archiwa są zagnieżdżone na więcej niż ${DEEPEST_ARCHIVE} poziomach`,
  ),
);
export const FOLDERS_TOO_DEEP = new Unusable(
  both(
    `folders are nested more than ${DEEPEST_FOLDER} deep`,
    `foldery są zagnieżdżone na więcej niż ${DEEPEST_FOLDER} poziomach`,
  ),
);
const OVER_BUDGET = new Unusable(
  both("too large to look through; name a smaller part", "za dużo do przejrzenia; podaj mniejszą część"),
);

/** Bounds the work of looking through folders and archives, which is done before we know whose they are. */
export class Budget {
  #left: number;
  readonly #whole: Budget | undefined;

  constructor(left: number, whole?: Budget) {
    this.#left = left;
    this.#whole = whole;
  }

  spend(what: keyof typeof BUDGET, amount: number): void {
    const cost = amount / BUDGET[what];
    if (cost > this.#left) throw OVER_BUDGET;
    for (let budget: Budget | undefined = this; budget; budget = budget.#whole) budget.#left -= cost;
  }

  half(): Budget {
    return new Budget(this.#left / 2, this);
  }

  /** Yields a budget for each consumer in turn. Half is reserved in equal shares, so none can starve the rest. */
  *share<T>(consumers: T[]): Iterable<[T, Budget]> {
    const reserved = this.#left / (2 * consumers.length);
    for (const [index, consumer] of consumers.entries())
      yield [consumer, new Budget(this.#left - reserved * (consumers.length - 1 - index), this)];
  }
}
