import { RoomError } from "../core/errors.js";
import { oversizedInput } from "../input/faults.js";
import type { InputFile } from "./input-file.js";

/** An oversized input is truncated, so report its size instead of any result or parse error. */
export function withinLimit<T>(source: InputFile, read: () => T): T {
  try {
    const result = read();
    if (!source.isOversized) return result;
  } catch (error) {
    if (!source.isOversized) throw error;
  }
  throw new RoomError(oversizedInput());
}
