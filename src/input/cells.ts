// How one line falls into cells, and which cells are integers.

/** Splits plain integers between spaces and tabs without making strings; null for any other line. */
export function plainIntegers(line: string): number[] | null {
  const values: number[] = [];
  for (let at = 0; at < line.length; at++) {
    let code = line.charCodeAt(at);
    if (code === 32 || code === 9) continue;
    const isNegative = code === 45;
    if (isNegative) at++;
    const start = at;
    let value = 0;
    for (; at < line.length; at++) {
      code = line.charCodeAt(at);
      if (code < 48 || code > 57) break;
      value = value * 10 + (code - 48);
    }
    if (at === start || at - start > 10 || (at < line.length && code !== 32 && code !== 9)) return null;
    values.push(isNegative ? 0 - value : value);
  }
  return values;
}

/** Replaces look-alikes by a space or a minus. Ctrl-Z is the end-of-file mark of DOS. */
export function normalised(line: string): string {
  return line
    .replace(/[^\S ]|[\u200b\u200e\u200f\u2060]|\cZ/g, " ")
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-")
    .trim();
}

/** Whether commas part the cells of this line, as opposed to the decimal comma of "5 -9 2,5 100". */
export function isCommaSeparated(line: string): boolean {
  return line.includes(",") && !line.includes(";") && !/[^ ,] +[^ ,]/.test(line.replace(/"[^"]*"/g, "q"));
}

/** The cells of a normalised line, less the empty ones at its ends. */
export function splitCells(line: string, commasSeparate: boolean): string[] {
  const cells = rawCells(line, commasSeparate).map((cell) =>
    cell
      .trim()
      .replace(/^"([^"]*)"$/, "$1")
      .trim(),
  );
  const first = cells.findIndex((cell) => cell !== "");
  return first < 0 ? [] : cells.slice(first, cells.findLastIndex((cell) => cell !== "") + 1);
}

function rawCells(line: string, commasSeparate: boolean): string[] {
  // A spreadsheet that was given whole lines keeps each of them in one cell.
  const content = line.replace(/(?<![ ,;])[ ,;]+$/, "").replace(/^"([^",;]*)"$/, "$1");
  if (content.includes(";")) return content.split(";");
  if (!commasSeparate || !content.includes(",")) return content.split(/ +/);
  return content.includes('"')
    ? (`${content},`.match(/(?: *"[^"]*" *|[^,]*),/g) ?? []).map(withoutLast)
    : content.split(",");
}

function withoutLast(text: string): string {
  return text.slice(0, -1);
}

/** "1.000" and "1,000" are one to some and a thousand to others. */
export const AMBIGUOUS_THOUSAND = /^[+-]?[1-9]\d{0,2}[.,]000$/;

/** The cell's value, or NaN if it is not plainly an integer. A value too long to be exact is far out of range. */
export function integerIn(cell: string): number {
  const digits = /^([+-]?(?:\d+|\d{1,3}(?: \d{3})+))(?:[.,]0+)?$/.exec(cell)?.[1];
  return digits === undefined || AMBIGUOUS_THOUSAND.test(cell) ? Number.NaN : Number(digits.replaceAll(" ", ""));
}

/** A title has text that is no number, and is not a first line with a typo in it. */
export function isTitle(line: string): boolean {
  const words = line.split(/[ ,;"]+/).filter((word) => word !== "");
  const numberLike = words.filter((word) => /^[+-]?\d/.test(word)).length;
  if (numberLike >= 4 && 2 * numberLike > words.length) return false;
  return words.some((word) => !/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(word));
}

export function isCodeFence(line: string): boolean {
  return /^(`{3,}|~{3,})$/.test(line);
}

export function isColumnHeading(cells: string[]): boolean {
  return /^x(_?i)? y(_?i)? r(_?i)? c(_?i)?$/i.test(cells.join(" "));
}
