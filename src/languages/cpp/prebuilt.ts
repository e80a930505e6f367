// What many builds share is compiled once for each set of flags, and cached.

import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { memoize } from "../../core/memoize.js";
import { CachedFile, ourBuild } from "../../run/cache.js";
import { IS_WINDOWS, succeeded } from "../../run/tools.js";
import { removeTree } from "../../run/workspace.js";
import { type Compiler, SOURCE_NAMES } from "./compiler.js";
import type { Wrapping } from "./judge-rules.js";

// g++ ignores a precompiled header that was made with other flags of these kinds.
const AFFECTS_HEADER = /^-(O0|g\d?$|fsanitize|D_GLIBCXX)/;
const WRAPPERS_OBJECT = "wrappers.o";

export class Prebuilt {
  readonly #files = memoize((recipe): CachedFile<boolean> => {
    const [input, text, output, flags] = JSON.parse(recipe);
    const { key } = this.compiler.found;
    return new CachedFile(
      key && [key, this.compiler.setup, recipe, this.compiler.setup.hasOurHeader && ourBuild()],
      output,
      async (folder) => {
        writeFileSync(join(folder, input), text);
        // An error is dropped here: each program is then built without this part, and reports the error if it recurs.
        const isMade = await this.compiler
          .compile({ folder, output, words: [...flags, input] })
          .then(succeeded, () => false);
        if (!isMade) removeTree(join(folder, output));
        return isMade;
      },
    );
  });

  constructor(readonly compiler: Compiler) {}

  /** <bits/stdc++.h> takes most of a compilation. `compile` is given the folder that has it precompiled, if any has. */
  withStandardHeader<T>(text: string, flags: string[], compile: (folder?: string) => Promise<T>): Promise<T> {
    const { language, found } = this.compiler;
    const relevant = flags.filter((flag) => AFFECTS_HEADER.test(flag));
    // After anything else, g++ no longer takes a precompiled header.
    const isFirst = /^#\s*include\s*<bits\/stdc\+\+\.h>/.test(text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "").trimStart());
    // MinGW lacks the sanitizers, and would report that only after it has compiled the whole header.
    if (language !== "C++" || !isFirst || found.isClang || (IS_WINDOWS && relevant.some((flag) => flag !== "-O0")))
      return compile();
    const recipe = ["all.h", "#include <bits/stdc++.h>\n", "bits/stdc++.h.gch", [...relevant, "-x", "c++-header"]];
    return this.#files(JSON.stringify(recipe)).use(({ folder, facts: isMade }) => compile(isMade ? folder : undefined));
  }

  /** Copies their object file into the folder, and gives the linker's words for it: none if it cannot be built. */
  async addWrappers({ text, flag }: Wrapping, to: string): Promise<string[]> {
    // Apple's linker cannot wrap.
    if (process.platform === "darwin") return [];
    const recipe = [SOURCE_NAMES[this.compiler.language], text, WRAPPERS_OBJECT, ["-c", "-w"]];
    return this.#files(JSON.stringify(recipe)).use(async ({ folder, facts: isMade }) => {
      if (isMade) copyFileSync(join(folder, WRAPPERS_OBJECT), join(to, WRAPPERS_OBJECT));
      return isMade ? [flag, WRAPPERS_OBJECT] : [];
    });
  }
}
