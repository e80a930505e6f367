import { isatty } from "node:tty";
import { UserError } from "../core/errors.js";
import { PIECE_BYTES } from "../core/limits.js";
import { both } from "../core/wording.js";
import { STDERR, STDOUT, writeAll } from "./descriptors.js";

const NOT_FOR_A_TERMINAL = both(
  "this output is not text; name a file with -o, or redirect it",
  "ten wynik nie jest tekstem; podaj plik po -o albo przekieruj wyjście",
);

let printsTo = STDOUT;

/** Reserves standard output for `-o -`. From now on, messages go to standard error. */
export function reserveStandardOutput(): void {
  printsTo = STDERR;
}

/** Returns false if the reader has closed the pipe. */
export function write(descriptor: number, contents: string | Uint8Array): boolean {
  const isText = typeof contents === "string";
  if (descriptor > STDERR || !isatty(descriptor))
    return writeAll(descriptor, isText ? Buffer.from(contents) : contents);
  if (!isText) throw new UserError(NOT_FOR_A_TERMINAL);
  // Only Node's own stream shows Polish letters properly in a Windows console.
  (descriptor === STDOUT ? process.stdout : process.stderr).write(contents);
  return true;
}

/** Writes to standard output, and stops quietly if the reader closes the pipe. */
export function printPieces(pieces: Iterable<string>): void {
  for (const piece of pieces) if (!write(printsTo, piece)) return;
}

export function printLines(lines: Iterable<string>): void {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE_BYTES) continue;
    if (!write(printsTo, piece)) return;
    piece = "";
  }
  write(printsTo, piece);
}

export function print(lines: string): void {
  write(printsTo, `${lines}\n`);
}

export function printToStderr(text: string): void {
  try {
    write(STDERR, text);
  } catch {
    // There is nowhere left to report this.
  }
}
