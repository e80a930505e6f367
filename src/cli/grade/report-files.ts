// An older complete report gives way only to a complete one.

import { existsSync } from "node:fs";
import { extname, resolve } from "node:path";
import { recall, remember } from "../../run/cache.js";
import { isIntact, type Seal, sealOf } from "../../run/stamp.js";
import { removeTree } from "../../run/workspace.js";
import { writeWhole } from "../files.js";

/** The cache tells our incomplete files from all others. Without it, every file counts as complete, and stays. */
function isOursAndIncomplete(file: string): boolean {
  const seal = recall<Seal>(["incomplete", resolve(file)]);
  return seal !== undefined && isIntact(file, seal);
}

function marked(file: string, mark: string): string {
  return file.slice(0, -extname(file).length) + mark + extname(file);
}

/** The name itself, and then those that stand in for it, as far as the first that is free. */
function namesFor(file: string, mark: string): string[] {
  return existsSync(file) ? [file, ...namesFor(marked(file, mark), mark)] : [file];
}

/** Returns the name used. */
export function writeReport(file: string, contents: string | Uint8Array, isIncomplete: boolean): string {
  const names = namesFor(file, "-incomplete");
  const stale = [...new Set([...names, marked(file, "-incomplete")])].filter(isOursAndIncomplete);
  let name = isIncomplete ? (stale[0] ?? names[names.length - 1]) : file;
  try {
    writeWhole(name, contents);
  } catch (error) {
    // Excel locks a file that it shows, and a teacher may well have opened the first marks.
    if (!stale.includes(name)) throw error;
    name = namesFor(file, isIncomplete ? "-incomplete" : "-complete").at(-1) as string;
    writeWhole(name, contents);
  }
  if (isIncomplete) remember(["incomplete", resolve(name)], sealOf(name));
  else for (const other of stale) if (other !== name && other !== file) removeTree(other);
  return name;
}
