// What the readers of zip and tar have in common.
import { both } from "../core/wording.js";

export interface ArchiveEntry {
  path: Buffer;
  isFolder: boolean;
  /** Bytes once unpacked; `read` never gives more. */
  size: number;
  /** Valid until the next entry. Throws if this file cannot be extracted; others may still be readable. */
  read(): AsyncIterable<Uint8Array>;
}

/** `spend` is told the work done, in bytes, and may throw to stop it. */
export type ArchiveReader = (file: string, spend: (bytes: number) => void) => AsyncIterable<ArchiveEntry>;

export const DAMAGED = both(
  "the archive is damaged or incomplete; download it again",
  "archiwum jest uszkodzone albo niepełne; pobierz je ponownie",
);
export const NOT_A_FILE = both(
  "a link or a device, not an ordinary file",
  "to dowiązanie albo urządzenie, a nie zwykły plik",
);
