// What many builds share is compiled once for each set of flags, and cached.

import { appendFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { chunksOf, readEntry, writeEntry } from "../../run/cache.js";
import { inLane } from "../../run/lane.js";
import { memoize } from "../../run/memoize.js";
import { IS_WINDOWS, succeeded } from "../../run/tools.js";
import { removeTree, scratchFolder } from "../../run/workspace.js";
import { type Compiler, SOURCE_NAMES } from "./compiler.js";

interface Recipe {
  input: string;
  text: string;
  output: string;
  flags: string[];
}

// g++ ignores a precompiled header that was made with other flags of these kinds.
const AFFECTS_HEADER = /^-(O0|g$|fsanitize|D_GLIBCXX)/;
const PATH_VARIABLES = ["CPATH", "CPLUS_INCLUDE_PATH", "GCC_EXEC_PREFIX", "COMPILER_PATH"];
export const WRAPPERS_OBJECT = "wrappers.o";

/** Each method gives the folder that holds the result, or undefined if it cannot be built. */
export class Prebuilt {
  // An error is dropped here: each program is then built without this part, and reports the error if it recurs.
  readonly #made = memoize((recipe) => make(this.compiler, JSON.parse(recipe)).catch(() => undefined));

  constructor(private readonly compiler: Compiler) {}

  /** <bits/stdc++.h> takes most of a compilation. */
  async standardHeader(flags: string[]): Promise<string | undefined> {
    const relevant = flags.filter((flag) => AFFECTS_HEADER.test(flag));
    // MinGW lacks the sanitizers, and would report that only after it has compiled the whole header.
    if (this.compiler.found.isClang || (IS_WINDOWS && relevant.some((flag) => flag !== "-O0"))) return undefined;
    const text = "#include <bits/stdc++.h>\n";
    return this.#make({ input: "all.h", text, output: "bits/stdc++.h.gch", flags: [...relevant, "-x", "c++-header"] });
  }

  async wrappers(text: string): Promise<string | undefined> {
    // Apple's linker cannot wrap.
    if (process.platform === "darwin") return undefined;
    const input = SOURCE_NAMES[this.compiler.language];
    return this.#make({ input, text, output: WRAPPERS_OBJECT, flags: ["-c", "-w"] });
  }

  #make(recipe: Recipe): Promise<string | undefined> {
    return this.#made(JSON.stringify(recipe));
  }
}

/** The compiler reads a copy, so the cache may be emptied at any moment. */
async function make(compiler: Compiler, recipe: Recipe): Promise<string | undefined> {
  const { input, text, output, flags } = recipe;
  const { command, userFlags, banner } = compiler.found;
  const { size, mtimeMs } = statSync(command[0]);
  const key = [recipe, command, banner, size, mtimeMs, userFlags];
  // Headers in the user's own folders can change while the key stays the same.
  const isCacheable =
    !userFlags.some((flag) => /^-(I|i[a-z]|-sysroot)|^@/.test(flag)) &&
    !PATH_VARIABLES.some((name) => process.env[name]);
  const folder = scratchFolder();
  const file = join(folder, output);
  mkdirSync(dirname(file), { recursive: true });
  let isMade = isCacheable && readEntry(key, (chunk) => appendFileSync(file, chunk));
  try {
    if (!isMade) {
      removeTree(file);
      writeFileSync(join(folder, input), text);
      isMade = succeeded(
        await inLane({}, (lane) => compiler.compile(lane, { folder, output, words: [...flags, input] })),
      );
      if (isMade && isCacheable) writeEntry(key, chunksOf(file));
    }
  } finally {
    if (!isMade) removeTree(folder);
  }
  return isMade ? folder : undefined;
}
