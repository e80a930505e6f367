// Decoding, sanitising and sorting file names.
import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { DEEPEST_FOLDER } from "./limits.js";

// Windows Explorer zips in the DOS code page, and some other tools in the Windows one.
const CODE_PAGES = ["cp852", "windows-1250"];
const LONGEST_SAFE_NAME = { characters: 64, bytes: 200 };
// No disk holds a longer name, and a listing must not fill the memory with them.
const LONGEST_NAME = 1024;

/** One name, in UTF-8 or else in the code page in which it looks most like Polish. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString().normalize();
  const likeness = (name: string): number => name.split(/[ąćęłńóśźż]/i).length + name.split(/\p{L}/u).length;
  return CODE_PAGES.map((page) => iconv.decode(bytes, page)).sort((a, b) => likeness(b) - likeness(a))[0];
}

/** The names along an archive's path. A root, a drive and `..` are dropped, so it cannot lead outside. */
export function splitPath(path: Buffer): string[] {
  const names = path
    .toString("latin1")
    .replace(/^[a-z]:(?=[/\\])/i, "")
    .split(/[/\\]/)
    .filter((name) => !/^\.{0,2}$/.test(name));
  if (path.length <= LONGEST_NAME && isAscii(path)) return names;
  return names.slice(0, DEEPEST_FOLDER + 1).map((name) => decodeName(Buffer.from(name.slice(-LONGEST_NAME), "latin1")));
}

/**
 * A name that is valid on Windows and differs, ignoring case, from those in `taken`. It is added to `taken`.
 * An ordinary name stays as it is, since sources find their headers and modules by name.
 */
export function safeName(name: string, taken: Set<string>, mostBytes: number = LONGEST_SAFE_NAME.bytes): string {
  const characters = [...name.replace(/[<>:"/\\|?*\p{Cc}]|[. ]$|~(?=\d)/gu, "_")].slice(-LONGEST_SAFE_NAME.characters);
  while (Buffer.byteLength(characters.join("")) > mostBytes) characters.shift();
  const plain = characters
    .join("")
    .replace(/^(?=(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(\.|$))/i, "_");
  let safe = plain;
  for (let copy = taken.size; taken.has(safe.toUpperCase()); copy++) safe = `${copy}_${plain}`;
  taken.add(safe.toUpperCase());
  return safe;
}

/** The order of a Polish file manager: test2 before test10, and Ł between L and M. */
export const byName: (a: string, b: string) => number = new Intl.Collator("pl", { numeric: true }).compare;
