// What the readers of zip and tar have in common.
import { both } from "../core/wording.js";

export interface Member {
  /** The names along its path. */
  names: string[];
  /** Bytes once unpacked; `read` never gives more. */
  size: number;
  /** Absent for a folder. It throws if this one file cannot be had. */
  read?: () => Uint8Array;
}

export const DAMAGED = both(
  "the archive is damaged or incomplete; download it again",
  "archiwum jest uszkodzone albo niepełne; pobierz je ponownie",
);
export const NOT_A_FILE = both(
  "a link or a device, not an ordinary file",
  "to dowiązanie albo urządzenie, a nie zwykły plik",
);
