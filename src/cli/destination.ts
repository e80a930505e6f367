// Resolves an output name to a file, a descriptor or a device, and checks that it is writable.
import {
  accessSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { STDOUT } from "./descriptors.js";
import { IS_A_FOLDER } from "./failure.js";

export interface FileDestination {
  kind: "file";
  /** With symbolic links resolved, so that the rename replaces the target and not the link. */
  path: string;
  existing: Stats | undefined;
}

export type Destination = FileDestination | { kind: "descriptor"; descriptor: number } | { kind: "device" };

const OWN_DESCRIPTORS = new RegExp(`^/(dev|proc/${process.pid}(/task/\\d+)?)/fd$`);

/** Throws if nothing can be written there. */
export function destinationOf(file: string): Destination {
  if (file === "-") return { kind: "descriptor", descriptor: STDOUT };
  if (file === "") throw new UserError(both("the name of the output is empty", "nazwa pliku wynikowego jest pusta"));
  // This throws on a loop of links, so the walk below ends.
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing?.isDirectory() || file.endsWith("/") || file.endsWith(sep)) throw new UserError(IS_A_FOLDER);

  let path = file;
  for (;;) {
    const folder = realpathSync.native(dirname(path));
    // Reopening /dev/stdout would truncate a file that the shell opened for appending.
    if (existing && OWN_DESCRIPTORS.test(folder)) return { kind: "descriptor", descriptor: Number(basename(path)) };
    path = join(folder, basename(path));
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    const link = readlinkSync(path);
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  if (existing && !existing.isFile()) return { kind: "device" };

  accessSync(dirname(path), constants.W_OK);
  if (existing) {
    // Check the mode itself: a rename ignores it, and root can open a read-only file.
    if ((existing.mode & 0o222) === 0) throw new UserError(both("the file is read-only", "plik jest tylko do odczytu"));
    closeSync(openSync(path, "r+"));
  }
  return { kind: "file", path, existing };
}

/** Handles symbolic links, hard links and case-insensitive file systems. */
export function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [first, second].map((file) => statSync(file, { bigint: true }));
    // Some network drives report inode 0 for every file.
    return a.ino === 0n
      ? realpathSync.native(first) === realpathSync.native(second)
      : a.ino === b.ino && a.dev === b.dev;
  } catch {
    return false;
  }
}

/** Whether a shell command mentions the file. A name alone counts, as the command may change its folder first. */
export function isNamedIn(command: string, file: string): boolean {
  const quotedWords = command.match(/(?:"[^"]*"|'[^']*'|\\ |[^\s;&|<>()])+/g) ?? [];
  const words = [...quotedWords, ...command.split(/[\s;&|<>()"'`=]+/)].map((word) => word.replace(/["']|\\(?= )/g, ""));
  const name = basename(file).toLowerCase();
  return words.some((word) => basename(word).toLowerCase() === name || isSameFile(word, file));
}
