// A room may sit on one line of any length, so a longer line than this goes out in parts.
const LONGEST_PART = 1 << 16;

const LONG_BLANK = 1 << 12;

/** `lineEnds` is how many line ends follow the part: 0 within a line, and above 1 before blank lines. */
type Emit = (part: string, lineEnds: number) => void;

/** Cuts text that arrives in pieces into lines, holding at most LONGEST_PART characters between pieces. */
export class LineSplitter {
  readonly #emit: Emit;
  #pending = "";
  #afterCarriageReturn = false;

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  push(piece: string): void {
    if (piece === "") return;
    const text = this.#afterCarriageReturn && piece[0] === "\n" ? piece.slice(1) : piece;
    this.#afterCarriageReturn = piece.endsWith("\r");
    if (text.length > LONG_BLANK && !/[^\r\n]/.test(text)) {
      this.#skipLineEnds(text);
      return;
    }
    const lines = text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
    lines[0] = this.#pending + lines[0];
    const unfinished = lines.pop() ?? "";
    for (const line of lines) this.#emit(this.#emitLongParts(line), 1);
    this.#pending = this.#emitLongParts(unfinished);
  }

  finish(): void {
    this.#emit(this.#pending, 1);
  }

  /** Millions of empty lines would otherwise delay the limit on the input's size. */
  #skipLineEnds(text: string): void {
    this.#emit(this.#pending, text.includes("\r") ? text.replaceAll("\r\n", "\n").length : text.length);
    this.#pending = "";
  }

  #emitLongParts(line: string): string {
    let rest = line;
    while (rest.length > LONGEST_PART) {
      const cut = lastSeparator(rest.slice(0, LONGEST_PART)) + 1 || LONGEST_PART;
      this.#emit(rest.slice(0, cut), 0);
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
