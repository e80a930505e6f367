// What a line or a cell holds; separators.ts decides where a cell ends.

/** Only white space, line ends, and the separators and quotes of empty cells. Ctrl-Z is the end-of-file mark of DOS. */
export function isBlank(text: string): boolean {
  return !/[^\s\u0085\u200b\u200e\u200f\u2060\cZ,;"]/.test(text);
}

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

/** Replaces look-alikes by a space or a minus. U+02D9 is how Windows-1250 reads the Polish console's no-break space. */
export function normalised(line: string): string {
  return line
    .replace(/[^\S \t]|[\u02d9\u200b\u200e\u200f\u2060]|\cZ/g, " ")
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-")
    .trim();
}

/** Where a comment starts, or −1. It needs a blank before it, as "1#0" is a typo; "#N/A" and "###" are cells. */
export function commentStart(line: string): number {
  return line.search(/^##|(?<![^ \t])(?:\/\/|#(?!##|N\/[AD]|[^ \ta-z]+[!?]))/);
}

/** "1.000" and "1,000" mean one in some countries and a thousand in others. */
export const AMBIGUOUS_THOUSAND = /^[+-]?[1-9]\d{0,2}[.,]000$/;

/** The cell's value, or NaN if it is not clearly an integer. A value that loses digits here is out of range anyway. */
export function integerIn(cell: string): number {
  const digits = /^([+-]?(?:\d+|\d{1,3}(?: \d{3})+))(?:[.,]0+)?$/.exec(cell)?.[1];
  return digits === undefined || AMBIGUOUS_THOUSAND.test(cell) ? Number.NaN : Number(digits.replaceAll(" ", ""));
}

function wordsOf(line: string): string[] {
  return line.split(/[ \t,;"]+/).filter((word) => word !== "");
}

function startsLikeNumber(word: string): boolean {
  return /^[+\u00ad-]?\d/.test(word);
}

/**
 * A title has a word that is not a number. But if the first five words start like numbers, or most words and at least
 * four do, it is a room's first line with a typo or a note, and must be reported, not skipped.
 */
export function isTitle(line: string): boolean {
  const words = wordsOf(line);
  const numberLike = words.filter(startsLikeNumber).length;
  if (numberLike >= 4 && (2 * numberLike > words.length || words.slice(0, 5).every(startsLikeNumber))) return false;
  return words.some((word) => !/^[+\u00ad-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(word));
}

/** Only words, such as "X Y R C". */
export function isHeading(line: string): boolean {
  return !wordsOf(line).some(startsLikeNumber) && /[a-z]/i.test(line);
}

export function isCodeFence(line: string): boolean {
  return /^(`{3,}|~{3,})$/.test(line);
}
