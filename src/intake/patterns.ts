import { existsSync } from "node:fs";
import { basename, normalize, sep } from "node:path";
import { escapePath, globSync } from "tinyglobby";
import { isFolderAt, isJunk } from "./junk.js";
import { byName } from "./names.js";

/** Expands `*`, which the shells of Windows leave alone, and drops the junk files that it matches. */
export function expandPatterns(names: string[]): string[] {
  const paths = [...new Set(names.flatMap(expand))];
  return paths.length > 1 ? paths.filter((path) => !isJunk(basename(path), () => isFolderAt(path))) : paths;
}

/** A pattern that matches nothing stays, to be reported as a missing file. */
function expand(name: string): string[] {
  const fixed = /^(?:[^*]*[/\\])?(?=[^/\\]*\*)/.exec(name)?.[0];
  if (fixed === undefined || existsSync(name)) return [name];
  const pattern = name.slice(fixed.length).replaceAll(sep, "/").split("*").map(escapePath).join("*");
  const found = globSync(pattern, {
    cwd: fixed || ".",
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: false,
  });
  return found.length > 0 ? found.map((path) => normalize(fixed + path.replace(/\/$/, ""))).sort(byName) : [name];
}
