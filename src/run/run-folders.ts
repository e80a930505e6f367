// The folder of one run holds its streams and its empty working folder. Making and removing folders costs as much as
// running a small program, so a folder that the program has left unchanged is reused.
import { lstatSync, mkdirSync, readdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { removeTree, scratchFolder } from "./workspace.js";

const spare: string[] = [];

export function acquireRunFolder(): string {
  const used = spare.pop();
  if (used !== undefined) return used;
  const folder = scratchFolder();
  mkdirSync(join(folder, "work"));
  return folder;
}

export function releaseRunFolder(folder: string): void {
  try {
    const streams = readdirSync(folder).filter((name) => name !== "work");
    for (const name of streams) unlinkSync(join(folder, name));
    const work = join(folder, "work");
    const isUnchanged = readdirSync(work).length === 0 && lstatSync(work).mode === lstatSync(folder).mode;
    if (isUnchanged) return void spare.push(folder);
  } catch {
    // The program has removed something, or Windows still holds it.
  }
  removeTree(folder);
}
