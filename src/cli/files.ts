import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { UserError } from "../core/errors.js";
import { both, printable } from "../core/wording.js";
import { withFile } from "./failure.js";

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

/** Fails before long work whose result could not be saved, or would replace `input`. */
export function checkOutput(file: string, input?: string): void {
  withFile(file, () => {
    accessSync(dirname(file), constants.W_OK);
    if (!existsSync(file)) return;
    if (statSync(file).isDirectory()) throw Object.assign(new Error(file), { code: "EISDIR" });
    if (input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(file)) {
      throw new UserError(both("the output would replace the input", "wynik zastąpiłby plik wejściowy"));
    }
  });
}

export function byExtension<T>(file: string, choices: Record<string, T>): T {
  const choice = choices[extname(file).toLowerCase()];
  if (choice !== undefined) return choice;
  const [name, known] = [printable(file), Object.keys(choices).join(", ")];
  throw new UserError(
    both(`${name}: the name must end in one of ${known}`, `${name}: nazwa musi mieć jedną z końcówek ${known}`),
  );
}
