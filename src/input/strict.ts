import { RoomError } from "../core/errors.js";
import { CONTEST_PILLARS } from "../core/limits.js";
import type { Room } from "../core/room.js";
import { both, type Wording } from "../core/wording.js";
import { parseRoom } from "./parse.js";

const NUMBER = "(?:0|-?[1-9][0-9]*)";
const HEADER_LINE = new RegExp(`^${NUMBER}(?: ${NUMBER}){4}\n$`);
const PILLAR_LINE = new RegExp(`^${NUMBER}(?: ${NUMBER}){3}\n$`);
const LINE_FEED = 10;
// Twice the longest exact line: enough to see what is wrong with a longer one.
const EXAMINED_LENGTH = 100;

/** No input in the exact format and limits is longer than this. */
export const MAX_EXACT_BYTES = (CONTEST_PILLARS + 2) * EXAMINED_LENGTH;

export const N_OUTSIDE_LIMITS = both("N is outside the statement's limits", "N nie mieści się w limitach zadania");

// The first pattern that matches names the cause.
const VIOLATIONS: [RegExp, Wording][] = [
  [/^\ufeff/, both("a byte order mark", "znacznik BOM")],
  [/\0/, both("a zero byte, as in UTF-16", "bajt zerowy, jak w UTF-16")],
  [
    /\r/,
    both("a carriage return (CR); a line must end with LF only", "znak CR; wiersz musi się kończyć samym znakiem LF"),
  ],
  [/^\s*$/, both("a blank line", "pusty wiersz")],
  [/\t/, both("a tab", "tabulator")],
  [/^ /, both("a space at the start of the line", "spacja na początku wiersza")],
  [/ \n/, both("a space at the end of the line", "spacja na końcu wiersza")],
  [/ {2}/, both("more than one space in a row", "kilka spacji z rzędu")],
  [/\+/, both("a plus sign", "znak plus")],
  [/[^-\d \n]/, both("a character other than a digit, a minus or a space", "znak inny niż cyfra, minus lub spacja")],
  [/(^|[ -])0\d/, both("a leading zero", "zero wiodące")],
  [/-0/, both("a minus before zero", "minus przed zerem")],
];

/** Reads a room only if it has the statement's exact format and limits; otherwise throws a RoomError. */
export function parseStrictly(bytes: Uint8Array): Room {
  let room: Room;
  try {
    room = parseRoom(bytes);
  } catch (error) {
    // The earliest fault is the one to report.
    if (error instanceof RoomError && error.code !== "empty") checkLines(bytes, error.line ?? Number.POSITIVE_INFINITY);
    throw error;
  }
  checkLines(bytes, Number.POSITIVE_INFINITY);
  return room;
}

function checkLines(bytes: Uint8Array, stopLine: number): void {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  for (let start = 0, line = 1; start < bytes.length && line < stopLine; line++) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const text = decoder.decode(bytes.subarray(start, Math.min(end, start + EXAMINED_LENGTH)));
    const pattern = line === 1 ? HEADER_LINE : PILLAR_LINE;
    if (!pattern.test(text)) throw formatError(text, line, pattern.test(`${text}\n`));
    if (line === 1) checkPillarCount(text.split(" ")[0]);
    start = end;
  }
}

function checkPillarCount(text: string): void {
  if (Number(text) >= 1 && Number(text) <= CONTEST_PILLARS) return;
  throw new RoomError({
    code: "out-of-range",
    cause: N_OUTSIDE_LIMITS,
    expected: both(`N must be from 1 to ${CONTEST_PILLARS}`, `N to liczba całkowita od 1 do ${CONTEST_PILLARS}`),
    line: 1,
    text,
  });
}

function formatError(text: string, line: number, lacksOnlyLineFeed: boolean): RoomError {
  const fields = line === 1 ? "N Xs Ys Xf Yf" : "X Y R C";
  const otherwise = lacksOnlyLineFeed
    ? both("no newline at the end of the file", "brak znaku nowego wiersza na końcu pliku")
    : both("a wrong count of numbers in the line", "w wierszu jest za mało lub za dużo liczb");
  return new RoomError({
    code: "format",
    cause: VIOLATIONS.find(([pattern]) => pattern.test(text))?.[1] ?? otherwise,
    expected: both(`${fields}, with single spaces and a final LF`, `${fields}, z pojedynczymi spacjami i LF na końcu`),
    hint: both("filary format rewrites a room in the exact format", "filary format przepisze pokój w ścisłym formacie"),
    line,
    text: text.replace(/\n$/, ""),
  });
}
