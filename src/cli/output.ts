import { isatty } from "node:tty";
import { PIECE_BYTES } from "../core/limits.js";
import { STDERR, STDOUT, writeAll } from "./descriptors.js";

function write(descriptor: number, text: string): boolean {
  if (!isatty(descriptor)) return writeAll(descriptor, Buffer.from(text));
  // Only Node's own stream shows Polish letters properly in a Windows console.
  (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
  return true;
}

/** Writes to standard output, and stops quietly if its reader leaves. */
export function printPieces(pieces: Iterable<string>): void {
  for (const piece of pieces) if (!write(STDOUT, piece)) return;
}

export function printLines(lines: Iterable<string>): void {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE_BYTES) continue;
    if (!write(STDOUT, piece)) return;
    piece = "";
  }
  write(STDOUT, piece);
}

export function print(lines: string): void {
  write(STDOUT, `${lines}\n`);
}

export function printToStderr(text: string): void {
  write(STDERR, text);
}
