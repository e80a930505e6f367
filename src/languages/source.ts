import { readFileSync, statSync } from "node:fs";
import { UserError } from "../core/errors.js";
import { MAX_SOURCE_KIB } from "../core/limits.js";
import { both, type Wording } from "../core/wording.js";
import { decode } from "../input/decoder.js";
import { CompileError, type Source } from "./language.js";

const MAX_SOURCE_MEGABYTES = 16;

/** A source's text, however an editor on a Polish Windows has saved it. */
export function readSource(file: string): Pick<Source, "text" | "encoding"> {
  if (statSync(file).size > MAX_SOURCE_MEGABYTES << 20)
    throw new UserError(
      both(
        `a source file may be at most ${MAX_SOURCE_MEGABYTES} MB`,
        `plik z kodem może mieć najwyżej ${MAX_SOURCE_MEGABYTES} MB`,
      ),
    );
  return decode(readFileSync(file));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const DOCUMENTS: [RegExp, Wording][] = [
  [/^PK.*word\/document/s, both("a Word document", "dokument Worda")],
  [/^PK.*opendocument/s, both("a LibreOffice document", "dokument LibreOffice")],
  [/^PK\p{Cc}/u, both("a zip archive", "archiwum zip")],
  [/^\{\\rtf/, both("an RTF document", "dokument RTF")],
  [/^%PDF/, both("a PDF document", "dokument PDF")],
  [/^\s*\{\s*"(cells|metadata|nbformat)"/, both("a Jupyter notebook", "notatnik Jupytera")],
];

/** The kind of document that was renamed to look like a source. */
export function documentIn(text: string): Wording | undefined {
  return DOCUMENTS.find(([start]) => start.test(text))?.[1];
}

export function refuseLongSource(source: Source): void {
  if (Buffer.byteLength(source.text) <= MAX_SOURCE_KIB * 1024 || documentIn(source.text)) return;
  const advice = both(
    `The judge accepts at most ${MAX_SOURCE_KIB} KiB of code. Remove what is not needed.`,
    `Sprawdzarka przyjmuje najwyżej ${MAX_SOURCE_KIB} KiB kodu. Usuń to, co niepotrzebne.`,
  );
  throw new CompileError(`error: the source is larger than ${MAX_SOURCE_KIB} KiB`, source, { advice });
}

export const SEVERAL_FILES = both(
  "The program is made of several files, and the real judge takes only one. Put all its code in one file before you submit.",
  "Program składa się z kilku plików, a prawdziwa sprawdzarka przyjmuje tylko jeden. Przed wysłaniem przenieś cały kod do jednego pliku.",
);
