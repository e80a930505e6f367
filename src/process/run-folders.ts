// The folder of one run holds its streams and its empty working folder. Making and removing folders costs as much as
// running a small program, so one that the program has left as it was is used again.
import { lstatSync, mkdirSync, readdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { STREAMS } from "./supervisor/job.js";
import { removeFolder, scratchFolder } from "./workspace.js";

const spare: string[] = [];

export function runFolder(): string {
  const used = spare.pop();
  if (used !== undefined) return used;
  const folder = scratchFolder();
  mkdirSync(join(folder, "work"));
  return folder;
}

export function releaseRunFolder(folder: string): void {
  try {
    for (const name of STREAMS) unlinkSync(join(folder, name));
    const work = join(folder, "work");
    const isAsMade =
      readdirSync(folder).length === 1 &&
      readdirSync(work).length === 0 &&
      lstatSync(work).mode === lstatSync(folder).mode;
    if (isAsMade) return void spare.push(folder);
  } catch {
    // The program has removed something, or Windows still holds it.
  }
  removeFolder(folder);
}
