import type { Room } from "../core/room.js";

const PILLARS_PER_PIECE = 4096;
const MAX_FIELD_LENGTH = "-2147483648 ".length;
const [NEWLINE, SPACE, MINUS, ZERO] = [..."\n -0"].map((character) => character.charCodeAt(0));

/** The room in the statement's exact format, in pieces of whole lines. */
export function* formatPieces({ count, source, target, x, y, radius, cost }: Room): Iterable<string> {
  yield `${count} ${source.x} ${source.y} ${target.x} ${target.y}\n`;
  const columns = [x, y, radius, cost];
  const bytes = new Uint8Array(Math.min(count, PILLARS_PER_PIECE) * columns.length * MAX_FIELD_LENGTH);
  for (let start = 0; start < count; start += PILLARS_PER_PIECE)
    yield new TextDecoder().decode(writeLines(columns, start, Math.min(count, start + PILLARS_PER_PIECE), bytes));
}

/** Writes backwards from the end of `bytes`, since the lowest digit comes first. Several times faster than joining strings. */
function writeLines(columns: Int32Array[], start: number, end: number, bytes: Uint8Array): Uint8Array {
  let at = bytes.length;
  for (let pillar = end - 1; pillar >= start; pillar--) {
    for (let field = columns.length - 1; field >= 0; field--) {
      const value = columns[field][pillar];
      bytes[--at] = field === columns.length - 1 ? NEWLINE : SPACE;
      let rest = Math.abs(value);
      do {
        bytes[--at] = ZERO + (rest % 10);
        rest = (rest / 10) | 0;
      } while (rest > 0);
      if (value < 0) bytes[--at] = MINUS;
    }
  }
  return bytes.subarray(at);
}

export function formatRoom(room: Room): string {
  return [...formatPieces(room)].join("");
}
