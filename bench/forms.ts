// One room's text, saved in other ordinary ways.
import { Random } from "../src/task/random.js";

type Form = (text: string) => string | Uint8Array;

function mixed(text: string): string {
  const random = new Random(1);
  const blanks = (): string => random.pick([" ", " ", "  ", "\t", "\t\t", " \t"]);
  const lineEnd = (): string => random.pick(["", "", blanks()]) + random.pick(["\n", "\r\n", "\n\n"]);
  return `\ufeff${text.replace(/[ \n]/g, (gap) => (gap === " " ? blanks() : lineEnd() + random.pick(["", blanks()])))}`;
}

/** Spaces, tabs, blank lines and a byte order mark. */
export const BLANK_FORMS: Record<string, Form> = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  BOM: (text) => `\ufeff${text}`,
  "end spaces": (text) => text.replaceAll("\n", " \n"),
  "two spaces": (text) => text.replaceAll(" ", "  "),
  aligned: (text) => text.replace(/\S+/g, (number) => number.padStart(11)),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "blank lines": (text) => text.replaceAll("\n", "\n\n"),
  "random mix": mixed,
};

export const OTHER_FORMS: Record<string, Form> = {
  title: (text) => `Pokój 1\n${text}`,
  semicolons: (text) => text.replaceAll(" ", ";").replaceAll("\n", ";\r\n"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "one line": (text) => text.replaceAll("\n", " "),
  "one per line": (text) => text.replaceAll(" ", "\n"),
  decimals: (text) => text.replace(/\d+/g, "$&.0"),
};
