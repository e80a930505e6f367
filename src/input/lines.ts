import { isBlank } from "./cells.js";

/** A room may be on one line of any length, so a line longer than this is passed on in parts. */
export const MAX_PART_LENGTH = 1 << 16;

const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

export interface LineSink {
  /** `endsLine` is false where a long line was cut between two cells. */
  part(text: string, endsLine: boolean): void;
  /** Whole blank lines. One by one, millions of them would take many seconds. */
  emptyLines(count: number, length: number): void;
  /** Text with no place to cut it. */
  wordTooLong(start: string): never;
}

/** Cuts text that arrives in pieces into lines, holding at most MAX_PART_LENGTH characters between pieces. */
export class LineSplitter {
  readonly #sink: LineSink;
  #pending = "";
  #afterCarriageReturn = false;

  constructor(sink: LineSink) {
    this.#sink = sink;
  }

  push(piece: string): void {
    if (piece === "") return;
    let text = this.#afterCarriageReturn && piece[0] === "\n" ? piece.slice(1) : piece;
    this.#afterCarriageReturn = piece.endsWith("\r");
    if (isBlank(text)) text = this.#skipEmptyLines(text);
    const lines = text.split(LINE_END);
    lines[0] = this.#pending + lines[0];
    const unfinished = lines.pop() ?? "";
    for (const line of lines) this.#sink.part(this.#sendLongParts(line), true);
    this.#pending = this.#sendLongParts(unfinished);
  }

  /** Call it after a line end, if the next piece is not the text that follows. */
  restart(): void {
    this.#afterCarriageReturn = false;
  }

  finish(): void {
    this.#sink.part(this.#pending, true);
  }

  /** Returns what follows the last line end. */
  #skipEmptyLines(text: string): string {
    const firstEnd = text.search(LINE_END);
    if (firstEnd < 0) return text;
    this.#sink.part(this.#sendLongParts(this.#pending + text.slice(0, firstEnd)), true);
    this.#pending = "";
    let lineEnds = 0;
    let rest = 0;
    for (let at = firstEnd, previous = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029) {
        if (code !== 10 || previous !== 13) lineEnds++;
        rest = at + 1;
      }
      previous = code;
    }
    this.#sink.emptyLines(lineEnds - 1, rest - firstEnd);
    return text.slice(rest);
  }

  #sendLongParts(line: string): string {
    let rest = line;
    while (rest.length > MAX_PART_LENGTH) {
      const start = rest.slice(0, MAX_PART_LENGTH);
      const cut = placeToCut(start) || this.#sink.wordTooLong(start);
      this.#sink.part(rest.slice(0, cut), false);
      rest = rest.slice(cut);
    }
    return rest;
  }
}

// The strongest separator comes first, so that no cut falls inside a cell such as "1 000" or "5,0". A cut needs a value
// on each side of the separator where possible, or it could hide an empty cell.
const CUTS = [/^.*[^\s;]\s?;(?=\s?[^\s;])/s, /^.*\S\t(?=\S)/s, /^.*\s(?=[^,])/s, /^.*[^,],(?=[^,])/s, /^.*[\s,;]/s];

/** 0 if there is none. */
function placeToCut(text: string): number {
  if (isBlank(text)) return text.length;
  return CUTS.reduce((cut, pattern) => cut || (pattern.exec(text)?.[0].length ?? 0), 0);
}
