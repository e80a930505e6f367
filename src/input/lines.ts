// A room may sit on one line of any length, so a longer line than this goes out in parts.
const LONGEST_PART = 1 << 16;

/** Cuts text that arrives in pieces into lines, holding at most LONGEST_PART characters between pieces. */
export class LineSplitter {
  readonly #emit: (part: string, endsLine: boolean) => void;
  #pending = "";
  #afterCarriageReturn = false;

  constructor(emit: (part: string, endsLine: boolean) => void) {
    this.#emit = emit;
  }

  push(piece: string): void {
    if (piece === "") return;
    const text = this.#afterCarriageReturn && piece[0] === "\n" ? piece.slice(1) : piece;
    this.#afterCarriageReturn = piece.endsWith("\r");
    const lines = text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
    lines[0] = this.#pending + lines[0];
    const unfinished = lines.pop() ?? "";
    for (const line of lines) this.#emit(this.#emitLongParts(line), true);
    this.#pending = this.#emitLongParts(unfinished);
  }

  finish(): void {
    this.#emit(this.#pending, true);
  }

  #emitLongParts(line: string): string {
    let rest = line;
    while (rest.length > LONGEST_PART) {
      const cut = lastSeparator(rest.slice(0, LONGEST_PART)) + 1 || LONGEST_PART;
      this.#emit(rest.slice(0, cut), false);
      rest = rest.slice(cut);
    }
    return rest;
  }
}

/** Tries the separators in the order in which they bind, so that no cut falls inside a cell such as "1 000" or "5,0". */
function lastSeparator(text: string): number {
  const semicolon = text.lastIndexOf(";");
  if (semicolon > 0) return semicolon;
  for (let at = text.length - 1; at > 0; at--) {
    if (/\s/.test(text[at]) && text[at + 1] !== ",") return at;
  }
  return text.lastIndexOf(",");
}
