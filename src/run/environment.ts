import { delimiter } from "node:path";

// Settings that would change what a program prints, how it ends or how long it takes.
const UNWANTED =
  /^(FORCE_COLOR|CLICOLOR_FORCE|GCC_COLORS|MALLOC_\w+|NODE_(?!PATH$)\w+|PYTHON(?!(HOME|PATH|USERBASE)$)\w+)$/i;

// All that a contained program inherits, since any other variable may hold a secret.
const NEEDED =
  /^(PATH|PATHEXT|HOME|LANG|LC_\w+|TZ|(DY)?LD_LIBRARY_PATH|NODE_PATH|PYTHON\w+|SYSTEM(ROOT|DRIVE)|WINDIR|COMSPEC|USERPROFILE|(LOCAL)?APPDATA|WINE\w*)$/i;

/** Names are upper-case on Windows, where Path and PATH are one variable. */
export function cleanEnvironment(
  added: Record<string, string> = {},
  isContained: boolean = false,
): Record<string, string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !UNWANTED.test(name) && (!isContained || NEEDED.test(name)),
  );
  return Object.fromEntries(
    [...inherited, ...Object.entries(added)].map(([name, value = ""]) => [
      process.platform === "win32" ? name.toUpperCase() : name,
      value,
    ]),
  );
}

export function temporaryFolderVariables(folder: string): Record<string, string> {
  return { TMPDIR: folder, TMP: folder, TEMP: folder };
}

/** A search path such as PATH, with a folder put first. */
export function prepended(variable: string, folder: string): Record<string, string> {
  return { [variable]: [folder, process.env[variable]].filter(Boolean).join(delimiter) };
}
