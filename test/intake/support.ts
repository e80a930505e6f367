import assert from "node:assert/strict";
import { sortHandIns } from "../../src/intake/hand-ins.js";
import { Opener } from "../../src/intake/opener.js";
import { folderOf, zipOf } from "../support/class.js";
import { scratchFile, scratchFolder } from "../support/command.js";

export const CPP = '#include <cstdio>\nint main() { puts("5"); }\n';
export const PY = "n = input()\nprint(5)\n";
export const FOREIGN_EXECUTABLE = process.platform === "win32" ? "\x7fELF\0" : "MZ\0\0";

export async function handIns(paths, sorting = {}, scratch = scratchFolder) {
  const opener = new Opener(scratch);
  const named = [];
  for (const path of [paths].flat()) named.push(await opener.open(path));
  return sortHandIns(named, scratch, sorting);
}

/** "pupil: file" for a program, and "pupil: file (reason)" for the rest. */
export const linesOf = (pupils) =>
  pupils.flatMap(({ name, files }) =>
    files.map(
      (file) =>
        `${name}: ${file.name}${file.isSuperseded ? " [superseded]" : ""}${file.fault ? ` (${file.fault.message})` : ""}`,
    ),
  );

export function assertLines(actual, expected) {
  assert.deepEqual(
    actual.map((line, index) => (expected[index]?.test?.(line) ? expected[index] : line)),
    expected,
  );
}

/** The layout must read the same as a folder and as a zip. */
export async function assertLayout(files, expected, sorting) {
  for (const path of [folderOf(files), scratchFile("download.zip", zipOf(files))])
    assertLines(linesOf(await handIns(path, sorting)), expected);
}
