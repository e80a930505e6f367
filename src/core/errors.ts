import { both, excerpt, inEach, type Language, type Wording } from "./wording.js";

/** An error that the user can fix. It is shown as a message, never as a stack trace. */
export class UserError extends Error {
  readonly #wording: Wording;

  constructor(wording: Wording) {
    super(wording.en);
    this.#wording = wording;
  }

  /** The message in English ("en") or Polish ("pl"). */
  messageIn(language: Language): string {
    return this.#wording[language];
  }
}

export type RoomErrorCode =
  | "empty"
  | "binary"
  | "too-large"
  | "not-an-integer"
  | "out-of-range"
  | "line-length"
  | "too-few-pillars"
  | "too-many-pillars"
  | "format"
  | "not-a-room";

export interface RoomFault {
  code: RoomErrorCode;
  cause: Wording;
  expected: Wording;
  line?: number | undefined;
  text?: string | undefined;
  hint?: Wording | undefined;
}

/** Why some text, bytes or object is not a room. */
export class RoomError extends UserError {
  override readonly name = "RoomError";
  readonly code: RoomErrorCode;
  /** Counted from 1; null where no single line is at fault. */
  readonly line: number | null;
  readonly reason: string;
  /** The offending text, shortened, with control characters escaped. */
  readonly text: string | null;
  readonly expected: string;
  /** A likely fix, where there is a clear one. */
  readonly hint: string | null;

  constructor(fault: RoomFault) {
    super(inEach((language) => describe(fault, language)));
    this.code = fault.code;
    this.line = fault.line ?? null;
    this.reason = fault.cause.en;
    this.text = fault.text === undefined ? null : excerpt(fault.text);
    this.expected = fault.expected.en;
    this.hint = fault.hint?.en ?? null;
  }
}

function describe({ line, cause, text, expected, hint }: RoomFault, language: Language): string {
  const place = line === undefined ? "" : both(`line ${line}: `, `wiersz ${line}: `)[language];
  const lines = [place + cause[language]];
  if (text !== undefined) lines.push(both("  found:    ", "  jest:       ")[language] + excerpt(text));
  lines.push(both("  expected: ", "  oczekiwano: ")[language] + expected[language]);
  if (hint) lines.push(both("  hint:     ", "  rada:       ")[language] + hint[language]);
  return lines.join("\n");
}
