// Resolves the paths on the command line to pupils and their programs.

import { resolve } from "node:path";
import { UserError } from "../../core/errors.js";
import { both, type Language } from "../../core/wording.js";
import { type HandIn, type PupilFiles, sortHandIns } from "../../intake/hand-ins.js";
import { type Item, isArchive } from "../../intake/item.js";
import { Opener } from "../../intake/opener.js";
import { expandPatterns } from "../../intake/patterns.js";
import { isWorksheet } from "../../intake/worksheet.js";
import { type IsOwn, ownFilesOf } from "../../languages/own-files.js";
import { scratchFolder } from "../../run/workspace.js";
import { aboutFile } from "../failure.js";
import { NO_PROGRAM } from "../run-options.js";
import type { GradeOptions } from "./options.js";

export interface Programs {
  pupils: PupilFiles[];
  /** Whether the user named anything but one file. */
  isClass: boolean;
  /** The path shown in reports. If the only argument is an archive, it is relative to that archive. */
  pathOf(file: HandIn): string;
}

const A_WORKSHEET = both(
  "this is Moodle's grading worksheet; to have it filled in, put --gradebook before it",
  "to arkusz ocen z Moodle; aby go wypełnić, wpisz przed nim --gradebook",
);

export async function findPrograms(
  names: string[],
  { run, output, tests, gradebook, pupilLevel }: GradeOptions,
  language: Language,
): Promise<Programs> {
  if (names.length === 0) {
    if (run === undefined) throw new UserError(NO_PROGRAM);
    return { pupils: [{ name: run, files: [{ path: run, name: run }] }], isClass: false, pathOf: () => run };
  }
  const opener = new Opener(
    scratchFolder,
    [output, tests, gradebook].flat().filter((path) => path !== undefined),
  );
  const paths = expandPatterns(names).filter((path) => !gradebook || resolve(path) !== resolve(gradebook));
  const named: Item[] = [];
  for (const path of paths) {
    try {
      if (isWorksheet(path)) throw new UserError(A_WORKSHEET);
      named.push(await opener.open(path));
    } catch (error) {
      throw aboutFile(error, path);
    }
  }
  const [first] = named;
  // Among several paths, a damaged archive affects only its own pupil. Alone, it is an error.
  if (named.length === 1 && first.fault) throw aboutFile(first.fault, first.path);
  const pupils = await sortHandIns(named, scratchFolder, { hasCommand: run !== undefined, pupilLevel, language });
  if (pupils.length === 0)
    throw aboutFile(new UserError(both("there is no file to grade here", "nie ma tu plików do oceny")), names[0]);
  const isClass = named.length > 1 || first.children !== undefined || first.path !== names[0];
  const prefix = named.length === 1 && isArchive(first) ? first.path.length + 1 : 0;
  if (!isClass && run !== undefined) pupils[0].files[0].fault = undefined;
  return { pupils, isClass, pathOf: ({ path }) => path.slice(prefix) };
}

export function ownFiles(file: HandIn, pupils: PupilFiles[]): IsOwn | undefined {
  const classmates = pupils.filter(({ files }) => !files.includes(file)).flatMap(({ files }) => files);
  const theirs = classmates.flatMap(
    ({ home, location, fault, isShareable }) => home ?? (fault || isShareable ? undefined : location) ?? [],
  );
  return file.location === undefined ? undefined : ownFilesOf(file.location, file.home, theirs);
}
