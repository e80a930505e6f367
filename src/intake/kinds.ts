// Classifies one handed-in file, without looking at the others.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { extname } from "node:path";
import { both, type Wording } from "../core/wording.js";
import { decode } from "../input/decoder.js";
import type { LanguageName } from "../languages/language.js";
import { languageOf } from "../languages/recognise.js";
import type { Item } from "./item.js";
import { PASTED_TEXT } from "./pasted.js";

export type Kind =
  | { is: "source"; language: LanguageName; text: string }
  /** An executable that this system can start. */
  | { is: "executable" }
  /** A program that only --run can start; `run` is the usual command. */
  | { is: "foreign"; reason: Wording; run: string }
  /** Part of a project, reported only if no source came with it. */
  | { is: "side"; reason: Wording }
  | { is: "document" | "unknown"; reason: Wording }
  | { is: "unreadable"; fault: unknown };

const EXAMINED_BYTES = 1 << 17;

// With an unknown extension, such as .ccp or a short surname, require a pattern that no other language has.
const SURE_SIGNS = /^#include|\binput\(\)\.split\(|\bsys\.stdin\b/m;

const FOREIGN: Record<string, [language: string, run: string]> = {
  ".pas": ["Pascal", "instantfpc"],
  ".pp": ["Pascal", "instantfpc"],
  ".java": ["Java", "java"],
  ".jar": ["Java", "java -jar"],
  ".cs": ["C#", "dotnet run"],
  ".go": ["Go", "go run"],
  ".rs": ["Rust", "rust-script"],
  ".swift": ["Swift", "swift"],
  ".scala": ["Scala", "scala"],
  ".hs": ["Haskell", "runghc"],
  ".ml": ["OCaml", "ocaml"],
  ".rb": ["Ruby", "ruby"],
  ".php": ["PHP", "php"],
  ".pl": ["Perl", "perl"],
  ".lua": ["Lua", "lua"],
  ".ts": ["TypeScript", "tsx"],
  ".sh": ["sh", "sh"],
};

const DOCUMENTS: [RegExp, Wording][] = [
  [
    PASTED_TEXT,
    both("pasted text, with no program that we recognise", "wklejony tekst, w którym nie rozpoznajemy programu"),
  ],
  [
    /\.(docx?|odt|rtf|pdf|pages|pptx?|odp|xlsx?|ods|csv|html?|md|ipynb)$/i,
    both("a document, not a source file", "to dokument, a nie plik z kodem"),
  ],
  [/\.(png|jpe?g|gif|bmp|heic|webp|svg)$/i, both("a picture, not a source file", "to obrazek, a nie plik z kodem")],
  [/\.(lnk|url|webloc|gdoc)$/i, both("a shortcut, not the file itself", "to skrót, a nie sam plik")],
  [
    /\.(rar|7z|gz|xz|bz2)$/i,
    both("an archive that we do not open; unpack it first", "takich archiwów nie otwieramy; najpierw je rozpakuj"),
  ],
  [/\.(in|out|ans)$/i, both("test data, not a program", "to dane testowe, a nie program")],
  [/(\.bak|\.save|\.orig|~)$/i, both("an editor's backup copy", "to kopia zapasowa z edytora")],
];

export const PROJECT_FILE = /\.(cbp|dev|sln|vcxproj|pyproj|iml|workspace|code-workspace)$/i;
export const HEADER = /\.(h|hh|hpp|hxx)$/i;
const SIDE_FILE =
  /\.(depend|layout|cscope_file_list|filters|user|o|obj|gch|pdb|ilk|idb|tlog|pyc)$|^package(-lock)?\.json$/i;
const PROJECT_PART = both("part of a project, without its source file", "to część projektu, ale bez pliku z kodem");

const EXECUTABLE_STARTS: [RegExp, platform: string, system: Wording][] = [
  [/^4d5a/, "win32", both("Windows", "Windowsa")],
  [/^7f454c46/, "linux", both("Linux", "Linuksa")],
  [/^cffaedfe/, "darwin", both("macOS", "macOS")],
];

function isSideFile(name: string): boolean {
  return [PROJECT_FILE, HEADER, SIDE_FILE].some((pattern) => pattern.test(name));
}

/** False for "anna.lis", where ".lis" is a surname and not an extension. */
export function hasKnownEnding(name: string): boolean {
  const isProgram = languageOf(name) !== undefined || extname(name).toLowerCase() in FOREIGN || /\.exe$/i.test(name);
  return isProgram || isSideFile(name) || DOCUMENTS.some(([pattern]) => pattern.test(name));
}

/** A script is run through its `#!` line only if the user has named the file directly. */
export function kindOf({ name, location, fault }: Item, isNamed: boolean): Kind {
  if (fault) return { is: "unreadable", fault };
  if (isSideFile(name)) return { is: "side", reason: PROJECT_PART };
  try {
    const { size, mode } = statSync(location);
    const bytes = readStart(location, Math.min(size, EXAMINED_BYTES));
    const kind = executableKind(name, bytes) ?? textKind(name, bytes);
    const isScript = isNamed && (mode & 0o111) !== 0 && bytes.toString("latin1", 0, 2) === "#!";
    return isScript && kind.is !== "source" ? { is: "executable" } : kind;
  } catch (error) {
    return { is: "unreadable", fault: error };
  }
}

function executableKind(name: string, bytes: Buffer): Kind | undefined {
  const start = bytes.includes(0) ? bytes.toString("hex", 0, 4) : "";
  const found = EXECUTABLE_STARTS.find(([pattern]) => pattern.test(start));
  if (found?.[1] === process.platform && !/\.(dll|so)$/i.test(name)) return { is: "executable" };
  if (!found && !/\.exe$/i.test(name)) return undefined;
  const { en, pl } = (found ?? EXECUTABLE_STARTS[0])[2];
  const reason = both(
    `an executable for ${en}, which does not run here; the source file is needed`,
    `to plik wykonywalny dla ${pl}, który tu nie działa; potrzebny jest plik z kodem`,
  );
  return { is: "unknown", reason };
}

function textKind(name: string, bytes: Buffer): Kind {
  const document = DOCUMENTS.find(([pattern]) => pattern.test(name));
  if (document) return { is: "document", reason: document[1] };
  const [foreign, run] = FOREIGN[extname(name.toLowerCase().replace(/\.txt$/, ""))] ?? [];
  if (run) {
    const reason = both(`${foreign} is not a language that we run`, `nie uruchamiamy programów w języku ${foreign}`);
    return { is: "foreign", reason, run };
  }
  const { text } = decode(bytes);
  const language = languageOf(name, text) ?? (SURE_SIGNS.test(text) ? languageOf("", text) : undefined);
  if (language) return { is: "source", language, text };
  if (bytes.length === 0) return { is: "unknown", reason: both("the file is empty", "plik jest pusty") };
  const reason = both(
    'no program that we recognise; if it is one, use --run "COMMAND"',
    'nie rozpoznajemy tu programu; jeśli to program, użyj --run "POLECENIE"',
  );
  return { is: "unknown", reason };
}

export function readStart(file: string, length: number): Buffer {
  const [descriptor, bytes] = [openSync(file, "r"), Buffer.alloc(length)];
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
