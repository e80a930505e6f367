// How much a download may hold. docs/class.md states the same figures.
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";

const MOST_MEGABYTES = 512;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
export const MOST_ENTRIES = 20_000;
export const DEEPEST_ARCHIVE = 4;
export const DEEPEST_FOLDER = 32;
export const MOST_PROGRAMS = 1000;

/** A file that cannot be used as it was handed in. Any other error while reading is the machine's. */
export class Unusable extends UserError {}

export const TOO_LARGE = both(
  `too large: archives may hold ${MOST_MEGABYTES} MB in all, once unpacked`,
  `za duże archiwum: po rozpakowaniu wszystko może zajmować najwyżej ${MOST_MEGABYTES} MB`,
);
export const TOO_MANY_ENTRIES = both(
  `too many files: the limit is ${MOST_ENTRIES} files and folders`,
  `za dużo plików: limit to ${MOST_ENTRIES} plików i folderów`,
);
export const TOO_MANY_PROGRAMS = both(
  `more than ${MOST_PROGRAMS} programs; name a smaller folder`,
  `ponad ${MOST_PROGRAMS} programów; podaj mniejszy folder`,
);
export const NESTED_TOO_DEEP = both(
  `archives are nested more than ${DEEPEST_ARCHIVE} deep`,
  `archiwa są zagnieżdżone na więcej niż ${DEEPEST_ARCHIVE} poziomach`,
);
export const FOLDERS_TOO_DEEP = both(
  `folders are nested more than ${DEEPEST_FOLDER} deep`,
  `foldery są zagnieżdżone na więcej niż ${DEEPEST_FOLDER} poziomach`,
);

/** What is left of the limits for one command. */
export class Allowance {
  bytes = MOST_BYTES;
  #entries = MOST_ENTRIES;

  /** Takes all or nothing, so that one pupil's huge archive leaves room for the others. */
  take(entries: number, bytes: number): void {
    if (entries > this.#entries) throw new Unusable(TOO_MANY_ENTRIES);
    if (bytes > this.bytes) throw new Unusable(TOO_LARGE);
    this.#entries -= entries;
    this.bytes -= bytes;
  }
}
