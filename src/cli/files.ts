import {
  accessSync,
  constants,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { UserError } from "../core/errors.js";
import { both, printable } from "../core/wording.js";
import { IS_A_FOLDER, withFile } from "./failure.js";
import { printPieces } from "./output.js";

/** Writes beside the file and renames, so that it appears whole or not at all. */
export function writeWhole(file: string, contents: string | Uint8Array): void {
  withFile(file, () => {
    // Renaming would replace a link or a device instead of writing to it.
    if (existsSync(file) && !statSync(file).isFile()) return writeFileSync(file, contents);
    const real = existsSync(file) ? realpathSync(file) : file;
    const partial = `${real}.${process.pid}.part`;
    try {
      writeFileSync(partial, contents, { flag: "wx" });
      renameSync(partial, real);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/** To the file if one is named, and otherwise to standard output. */
export function deliver(pieces: Iterable<string>, file: string | undefined): void {
  if (file === undefined) printPieces(pieces);
  else writeWhole(file, [...pieces].join(""));
}

export function refuseFolder(file: string): void {
  if (statSync(file).isDirectory()) throw new UserError(IS_A_FOLDER);
}

/** Fails before long work whose result could not be saved, or would replace `input`. */
export function checkOutput(file: string, input?: string): void {
  withFile(file, () => {
    accessSync(dirname(file), constants.W_OK);
    if (!existsSync(file)) return;
    refuseFolder(file);
    if (input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(file)) {
      throw new UserError(both("the output would replace the input", "wynik zastąpiłby plik wejściowy"));
    }
  });
}

export function byExtension<T>(file: string, choices: Record<string, T>): T {
  const choice = Object.entries(choices).find(([extension]) => file.toLowerCase().endsWith(extension))?.[1];
  if (choice !== undefined) return choice;
  const [name, known] = [printable(file), Object.keys(choices).join(", ")];
  throw new UserError(
    both(`${name}: the name must end in one of ${known}`, `${name}: nazwa musi mieć jedną z końcówek ${known}`),
  );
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

/** The order of a file manager: test2 before test10. */
export function byName(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}

/** Replaces a folder by the wanted files in it, and expands `*`, which the shells of Windows leave alone. */
export function expandNames(names: string[], isWanted: (file: string) => boolean): string[] {
  return names.flatMap((name) => {
    const isPattern = !existsSync(name) && basename(name).includes("*");
    if (!isPattern && !(existsSync(name) && statSync(name).isDirectory())) return name;
    const folder = isPattern ? dirname(name) : name;
    const pattern = new RegExp(
      `^${basename(name)
        .replace(/[^\w*]/g, "\\$&")
        .replaceAll("*", ".*")}$`,
      "i",
    );
    const entries = withFile(folder, () => readdirSync(folder)).filter((entry) =>
      isPattern ? pattern.test(entry) : isWanted(entry),
    );
    const files = entries
      .sort(byName)
      .map((entry) => join(folder, entry))
      .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
    if (files.length > 0) return files;
    throw new UserError(
      both(
        `${printable(name)}: no fitting file in this folder`,
        `${printable(name)}: w tym folderze nie ma pasujących plików`,
      ),
    );
  });
}
