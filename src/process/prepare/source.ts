import { readFileSync, statSync } from "node:fs";
import iconv from "iconv-lite";
import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import type { Source } from "../../judge/runner.js";

const MAX_SOURCE_MEGABYTES = 16;

/** A source's text, however an editor on a Polish Windows has saved it. */
export function readSource(file: string): Pick<Source, "text" | "encoding"> {
  if (statSync(file).size > MAX_SOURCE_MEGABYTES << 20)
    throw new UserError(
      both(`a source may have at most ${MAX_SOURCE_MEGABYTES} MB`, `kod może mieć najwyżej ${MAX_SOURCE_MEGABYTES} MB`),
    );
  const bytes = readFileSync(file);
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && bytes[3] === 0))
    return { text: iconv.decode(bytes, "utf16le"), encoding: "UTF-16" };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && bytes[2] === 0))
    return { text: iconv.decode(bytes, "utf16be"), encoding: "UTF-16" };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "UTF-8" };
  } catch {
    return { text: iconv.decode(bytes, "windows-1250"), encoding: "Windows-1250" };
  }
}
