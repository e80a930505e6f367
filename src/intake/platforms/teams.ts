// Submitted files/PUPIL/ASSIGNMENT/Version 1/, and drafts in Working files/PUPIL/ASSIGNMENT/ beside it.

import { resolve } from "node:path";
import type { Item } from "../item.js";
import { isFullName, stemOf } from "../people.js";
import { type Attempt, DRAFT, type Platform } from "./platform.js";

const SUBMITTED = /^(submitted files|przesłane pliki)$/i;
const WORKING = /^(working files|pliki robocze)$/i;
const VERSION = /^(?:version|wersja) (\d+)$/i;

export const teams: Platform = {
  name: "Teams",
  depth: 1,
  isDownload: (entries) => entries.some(holdsPupils),
  readerOf: () => (entry) => {
    if (!holdsPupils(entry)) return undefined;
    return entry.children?.map((item) => ({
      item,
      pupil: stemOf(item),
      // Folders with other names may be two classes.
      id: hasTeamsName(entry) ? undefined : resolve(entry.path),
      attemptOf: (names) => attemptOf(names.slice(0, -1), entry),
    }));
  },
};

function hasTeamsName({ name }: Item): boolean {
  return SUBMITTED.test(name) || WORKING.test(name);
}

/** Recognises the folder by its name or, if it was renamed, by its structure. */
function holdsPupils(folder: Item): boolean {
  if (!folder.children) return false;
  if (hasTeamsName(folder)) return true;
  const isPerson = ({ name }: Item): boolean => isFullName(name);
  const assignments = folder.children.flatMap((pupil) => pupil.children ?? []);
  const versions = assignments.flatMap((assignment) => assignment.children ?? []);
  // Pupils number their own attempts too, but then their names stand at another level.
  if (!folder.children.some(isPerson) && [folder, ...assignments].some(isPerson)) return false;
  return versions.length > 0 && versions.every(({ name }) => VERSION.test(name));
}

function attemptOf(folders: string[], top: Item): Attempt {
  const series = VERSION.test(folders[0] ?? "") ? undefined : folders[0];
  const version = Number(VERSION.exec(folders[series ? 1 : 0] ?? "")?.[1] ?? 0);
  // A task name can exclude a file from grading, so set it only if the folder has the name that Teams gives it.
  return { task: hasTeamsName(top) ? series : undefined, series, version: WORKING.test(top.name) ? DRAFT : version };
}
