import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import { RoomError } from "../core/errors.js";
import { PIECE_BYTES } from "../core/limits.js";
import type { Room } from "../core/room.js";
import { both, type Language } from "../core/wording.js";
import type { Handover } from "../fast/clean-path.js";
import { oversizedInput } from "../input/faults.js";
import { parsePieces } from "../input/parse.js";
import { RoomReader } from "../input/room-reader.js";
import { STDIN } from "./descriptors.js";
import { withFile } from "./failure.js";
import { printToStderr } from "./output.js";
import { Source } from "./source.js";

const TYPING_HINT = both(
  "Type or paste a room: N Xs Ys Xf Yf, then N lines X Y R C. (Ctrl-C quits; see filary --help.)",
  "Wpisz lub wklej pokój: N Xs Ys Xf Yf, potem N wierszy X Y R C. (Ctrl-C kończy; zob. filary --help.)",
);

export function readRoom(file: string | undefined, language: Language): Room {
  return withFile(file, () => withSource(file, (source) => readRest(source, language)));
}

export function withSource<T>(file: string | undefined, use: (source: Source) => T): T {
  const source = new Source(file);
  try {
    return use(source);
  } finally {
    if (source.descriptor !== STDIN) closeSync(source.descriptor);
  }
}

export function readRest(source: Source, language: Language, handover?: Handover): Room {
  if (isatty(source.descriptor)) return readTyped(source, language);
  return parsePieces(piecesFrom(source, handover?.unread), handover?.start);
}

/** Each piece is overwritten by the next. */
export function* piecesFrom(source: Source, first: Uint8Array = new Uint8Array(0)): Iterable<Uint8Array> {
  const buffer = new Uint8Array(PIECE_BYTES);
  for (let piece = first; ; ) {
    if (source.isOversized) throw new RoomError(oversizedInput());
    yield piece;
    piece = buffer.subarray(0, source.read(buffer, 0, PIECE_BYTES));
    if (piece.length === 0) return;
  }
}

function readTyped(source: Source, language: Language): Room {
  printToStderr(`${TYPING_HINT[language]}\n`);
  const reader = new RoomReader();
  const decoder = new TextDecoder();
  for (const piece of piecesFrom(source)) {
    reader.push(decoder.decode(piece, { stream: true }));
    if (reader.isComplete) break;
  }
  return reader.finish();
}
