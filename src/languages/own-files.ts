import { existsSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { isInside } from "../run/workspace.js";

/** Whether a program may include or import the file at this path. */
export type IsOwn = (path: string) => boolean;

const CODE = /\.(h|hh|hpp|hxx|inc|[it]pp|c|cc|cpp|cxx|py|[cm]?js)$/i;

/**
 * `home` is the folder that is the pupil's alone. A file in a shared folder has none: its own files are the code in and
 * below its folder, except for the programs and folders of `others`.
 */
export function ownFilesOf(file: string, home?: string, others: string[] = []): IsOwn {
  return (path) => {
    const contains = (place: string): boolean => existsSync(place) && isInside(realpathSync(path), realpathSync(place));
    if (home !== undefined) return contains(home);
    return CODE.test(path) && [file, realpathSync(file)].map(dirname).some(contains) && !others.some(contains);
  };
}
