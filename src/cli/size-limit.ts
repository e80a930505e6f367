import { RoomError } from "../core/errors.js";
import { oversizedInput } from "../input/faults.js";
import type { InputFile } from "./input-file.js";

/** The size is the cause of whatever happened to an input that was cut short for it. */
export function withinLimit<T>(source: InputFile, read: () => T): T {
  try {
    const result = read();
    if (!source.isOversized) return result;
  } catch (error) {
    if (!source.isOversized) throw error;
  }
  throw new RoomError(oversizedInput());
}
