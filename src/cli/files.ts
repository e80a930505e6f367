import { existsSync, mkdtempSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { UserError } from "../core/errors.js";
import { both, inEach, printable } from "../core/wording.js";
import { STDOUT } from "./descriptors.js";
import { destinationOf, isNamedIn, isSameFile } from "./destination.js";
import { Drafts, yieldToSignals } from "./drafts.js";
import { IS_A_FOLDER, withFile } from "./failure.js";
import { printPieces, reserveStandardOutput, write } from "./output.js";

/** The file appears whole or not at all, and keeps its mode and its links. "-" is standard output. */
export function writeWhole(file: string, contents: string | Uint8Array): void {
  withFile(file, () => {
    const destination = destinationOf(file);
    if (destination.kind === "descriptor") return void write(destination.descriptor, contents);
    if (destination.kind === "device") return writeFileSync(file, contents);
    const drafts = new Drafts();
    try {
      drafts.add(file, destination, contents);
      drafts.publish();
    } finally {
      drafts.close();
    }
  });
}

/** Writes all the files or none, creating the folder if necessary. Returns the number of files. */
export async function writeSet(
  folder: string,
  files: Iterable<{ name: string; text: string | Uint8Array }>,
): Promise<number> {
  if (folder === "-" || folder === "") {
    throw new UserError(both("these files need the name of a folder", "te pliki wymagają nazwy folderu"));
  }
  const drafts = new Drafts();
  try {
    withFile(plainName(folder), () => drafts.makeFolder(folder));
    let count = 0;
    for (const { name, text } of files) {
      const file = join(folder, name);
      withFile(file, () => {
        drafts.makeFolder(dirname(file));
        const destination = destinationOf(file);
        if (destination.kind !== "file")
          throw new UserError(both("this is not an ordinary file", "to nie jest zwykły plik"));
        drafts.add(file, destination, text);
      });
      count++;
      await yieldToSignals();
    }
    drafts.publish();
    return count;
  } finally {
    drafts.close();
  }
}

/** Plain text: to the file if one is named, and otherwise to standard output. */
export function writeTextOutput(pieces: Iterable<string>, file: string | undefined): void {
  if (file === undefined) printPieces(pieces);
  else writeWhole(plainName(file), [...pieces].join(""));
}

export function refuseFolder(file: string): void {
  if (statSync(file).isDirectory()) throw new UserError(IS_A_FOLDER);
}

/** True of "-", /dev/stdout and the like. */
export function isStandardOutput(file: string): boolean {
  const destination = withFile(file, () => destinationOf(file));
  return destination.kind === "descriptor" && destination.descriptor === STDOUT;
}

/**
 * Fails before long work whose result could not be saved, or would replace an input or a file that the shell
 * command `run` names. If the file is standard output, whatever is printed from now on goes to standard error.
 */
export function checkOutput(
  file: string,
  inputs: string | readonly (string | undefined)[] = [],
  run: string = "",
): void {
  if (isStandardOutput(file)) reserveStandardOutput();
  withFile(file, () => {
    const destination = destinationOf(file);
    if (destination.kind !== "file" || !destination.existing) return;
    if ([inputs].flat().some((input) => input !== undefined && isSameFile(input, file))) {
      throw new UserError(both("the output would replace the input", "wynik zastąpiłby plik wejściowy"));
    }
    if (isNamedIn(run, file)) {
      throw new UserError(
        both("the output would replace a file that --run names", "wynik zastąpiłby plik podany w --run"),
      );
    }
  });
}

/** As a key for `byExtension`: any name that does not match OTHER_FORMATS. */
export const PLAIN = "";

// A desktop opens these with a program that expects more than plain text.
const OTHER_FORMATS =
  /\.(pdf|rtf|epub|(doc|xls|ppt)x?|od[tspg]|x?html?|xml|json|svg|png|gif|jpe?g|bmp|webp|tiff?|zip|rar|7z|tar|t?gz|xz|bz2|exe)$/i;

/** Picks a choice by the file's extension. Standard output has none, and gets the first choice. */
export function byExtension<T>(file: string, choices: Record<string, T>): T {
  const fits = (extension: string): boolean =>
    extension === PLAIN ? !OTHER_FORMATS.test(file) : file.toLowerCase().endsWith(extension);
  const choice = Object.entries(choices).find(([extension]) => fits(extension))?.[1];
  if (choice !== undefined) return choice;
  if (isStandardOutput(file)) return Object.values(choices)[0];
  const [known, asked] = [Object.keys(choices).join(", "), file.match(OTHER_FORMATS)?.[0].toLowerCase()];
  const problem =
    PLAIN in choices
      ? both(
          `this command does not write ${asked} files; choose another name`,
          `to polecenie nie zapisuje plików ${asked}; wybierz inną nazwę`,
        )
      : both(`the name must end in one of ${known}`, `nazwa musi mieć jedną z końcówek ${known}`);
  const advice =
    asked === ".pdf" && ".html" in choices
      ? both(
          ". For a PDF, write an .html file and print it in a browser",
          ". Żeby mieć PDF, zapisz plik .html i wydrukuj go w przeglądarce",
        )
      : both("", "");
  throw new UserError(inEach((language) => `${printable(file)}: ${problem[language]}${advice[language]}`));
}

/** For plain text or a folder. Returns the name, or throws if its extension implies another format. */
export function plainName(name: string): string {
  return byExtension(name, { [PLAIN]: name });
}

let keptFolder: string | undefined;

/** Saves a file that outlives the command, for the user to look at, and returns its path. */
export function keepInTemporaryFolder(name: string, contents: string): string {
  keptFolder ??= mkdtempSync(join(tmpdir(), "filary-"));
  // Two tests from different folders can share a name.
  const path = join(existsSync(join(keptFolder, name)) ? mkdtempSync(join(keptFolder, "more-")) : keptFolder, name);
  writeWhole(path, contents);
  return path;
}
