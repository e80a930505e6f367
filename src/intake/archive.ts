// What the readers of zip and tar have in common.
import { both } from "../core/wording.js";
import type { Cursor } from "./cursor.js";
import type { Budget } from "./limits.js";

/** A file in an archive. */
export interface Member {
  archive: Cursor;
  /** An archive's members are quickest to read in this order. */
  offset: number;
  /** Bytes once unpacked; `read` never gives more. */
  size: number;
  /** Throws if this file cannot be extracted; other members may still be readable. */
  read(): AsyncIterable<Buffer>;
}

/** Calls `add` with the path of each entry in turn; a folder comes without a member. */
export type ArchiveReader = (
  archive: Cursor,
  budget: Budget,
  add: (path: Buffer, member?: Member) => void,
) => Promise<void>;

export const DAMAGED = both(
  "the archive is damaged or incomplete; download it again",
  "archiwum jest uszkodzone albo niepełne; pobierz je ponownie",
);
export const NOT_A_FILE = both(
  "a link or a device, not an ordinary file",
  "to dowiązanie albo urządzenie, a nie zwykły plik",
);
