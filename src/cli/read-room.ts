import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import { PIECE_BYTES } from "../core/limits.js";
import type { Room } from "../core/room.js";
import { both, type Language } from "../core/wording.js";
import { startKernel } from "../fast/kernel.js";
import { copiedOut, readIntoKernel } from "../fast/read.js";
import { parsePieces } from "../input/parse.js";
import { RoomReader } from "../input/room-reader.js";
import { STDIN } from "./descriptors.js";
import { withFile } from "./failure.js";
import { InputFile } from "./input-file.js";
import { printToStderr } from "./output.js";
import { withinLimit } from "./size-limit.js";

const TYPING_HINT = both(
  "Type or paste a room: N Xs Ys Xf Yf, then N lines X Y R C. (Ctrl-C quits; see filary --help.)",
  "Wpisz lub wklej pokój: N Xs Ys Xf Yf, potem N wierszy X Y R C. (Ctrl-C kończy; zob. filary --help.)",
);

export function readRoom(file: string | undefined, language: Language): Room {
  return withFile(file, () => withInputFile(file, (source) => readRest(source, language)));
}

export function readRest(source: InputFile, language: Language): Room {
  const kernel = source.isDevice ? null : startKernel();
  if (!kernel) return readWithoutKernel(source, language);
  return copiedOut(withinLimit(source, () => readIntoKernel(kernel, source)));
}

export function withInputFile<T>(file: string | undefined, use: (source: InputFile) => T): T {
  const source = new InputFile(file);
  try {
    return use(source);
  } finally {
    if (source.descriptor !== STDIN) closeSync(source.descriptor);
  }
}

export function readWithoutKernel(source: InputFile, language: Language): Room {
  return isatty(source.descriptor) ? readTyped(source, language) : parsePieces(piecesFrom(source));
}

/** Each piece is overwritten by the next. */
export function* piecesFrom(source: InputFile): Iterable<Uint8Array> {
  const buffer = new Uint8Array(PIECE_BYTES);
  for (;;) {
    const length = withinLimit(source, () => source.read(buffer, 0, PIECE_BYTES));
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}

function readTyped(source: InputFile, language: Language): Room {
  printToStderr(`${TYPING_HINT[language]}\n`);
  const reader = new RoomReader();
  const decoder = new TextDecoder();
  for (const piece of piecesFrom(source)) {
    reader.push(decoder.decode(piece, { stream: true }));
    if (reader.isComplete) break;
  }
  return reader.finish();
}
