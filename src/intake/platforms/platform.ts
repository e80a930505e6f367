import type { Item } from "../item.js";

/** A file, a folder or an archive that one pupil handed in. */
export interface Work {
  item: Item;
  pupil: string;
  /** The platform's number for the pupil. Without it, namesakes in one folder are one pupil. */
  id?: string;
  /** The item's name without what the platform added, if it added anything; empty if that was all of it. */
  ownName?: string;
  /** Where the platform tells it. */
  surname?: string;
  inMoodle?: MoodleName;
  /** `names` is the file's path inside the item, split at the slashes. */
  attemptOf?(names: string[]): Attempt;
}

export interface MoodleName {
  name: string;
  id?: string;
  /** Then the id may be a group's, which some versions of Moodle would take for a stranger's. */
  mayBeGroup: boolean;
}

export interface Attempt {
  /** The platform's name for the task or assignment. */
  task?: string;
  /** Among a pupil's files of one series, the highest version counts. */
  series?: string;
  version?: number;
}

/** The work in one entry: none if the entry is the platform's own, and undefined if the platform did not make it. */
export type Reader = (entry: Item) => Work[] | undefined;

/** How one platform lays out its download. */
export interface Platform {
  name: string;
  /** How many levels below the download's entries its pupils are. */
  depth: 0 | 1;
  /** Whether the entries of a folder show that it is such a download, and so not one pupil's. */
  isDownload(entries: Item[]): boolean;
  /** For the entries of a folder that holds pupils, from whichever platform. */
  readerOf(entries: Item[]): Reader | undefined | Promise<Reader | undefined>;
}

/** The version number of a draft, which was never handed in. */
export const DRAFT = -1;
