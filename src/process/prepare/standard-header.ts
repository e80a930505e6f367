// <bits/stdc++.h> takes most of a compilation, so it is compiled once for each set of flags, and cached.
import { appendFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { chunksOf, readEntry, writeEntry } from "../cache.js";
import { inLane } from "../lanes.js";
import { removeFolder, scratchFolder } from "../workspace.js";
import type { Compiler } from "./compiler.js";
import { IS_WINDOWS, remembered, succeeded } from "./tools.js";

const OUTPUT = "bits/stdc++.h.gch";
// g++ passes over a precompiled header that was made with other flags of these kinds.
const MATTERS = /^-(O0|g$|fsanitize|D_GLIBCXX)/;
const PATH_VARIABLES = ["CPATH", "CPLUS_INCLUDE_PATH", "GCC_EXEC_PREFIX", "COMPILER_PATH"];

/** For a build with these further flags, the flags that use the compiled header; none if it cannot be had. */
export function standardHeaderOf(compiler: Compiler): (flags: string[]) => Promise<string[]> {
  // After a fault each program compiles the header itself, and meets the fault in its own name.
  const prepared = remembered((flags) => prepare(compiler, JSON.parse(flags)).catch(() => []));
  return async (flags) => {
    const own = flags.filter((flag) => MATTERS.test(flag));
    // MinGW lacks most checks, and would compile the header before it says so.
    if (compiler.found.isClang || (IS_WINDOWS && own.some((flag) => flag !== "-O0"))) return [];
    return prepared(JSON.stringify(own));
  };
}

/** The compiler reads a copy, so the cache may be emptied at any moment. */
async function prepare(compiler: Compiler, flags: string[]): Promise<string[]> {
  const { command, userFlags, banner } = compiler.found;
  const { size, mtimeMs } = statSync(command[0]);
  const key = ["header", command, banner, size, mtimeMs, userFlags, flags];
  // Headers in the user's own folders can change unseen.
  const mayKeep =
    !userFlags.some((flag) => /^-(I|i[a-z]|-sysroot)|^@/.test(flag)) &&
    !PATH_VARIABLES.some((name) => process.env[name]);
  const folder = scratchFolder();
  const file = join(folder, OUTPUT);
  mkdirSync(join(folder, "bits"));
  let isMade = mayKeep && readEntry(key, (chunk) => appendFileSync(file, chunk));
  try {
    if (!isMade) {
      removeFolder(file);
      writeFileSync(join(folder, "all.h"), "#include <bits/stdc++.h>\n");
      const words = [...flags, "-x", "c++-header", "all.h"];
      isMade = succeeded(await inLane({}, (lane) => compiler.compile(lane, { folder, output: OUTPUT, words })));
      if (isMade && mayKeep) writeEntry(key, chunksOf(file));
    }
  } finally {
    if (!isMade) removeFolder(folder);
  }
  return isMade ? ["-I", `../${basename(folder)}`] : [];
}
