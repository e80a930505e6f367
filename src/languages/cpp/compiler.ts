// Runs a compiler with the real judge's flags (-O3 -static -std=c++20), or with as many of them as it supports.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { excerpt, inEach } from "../../core/wording.js";
import { temporaryFolderVariables } from "../../run/environment.js";
import { shared } from "../../run/queue.js";
import type { Execution } from "../../run/runner.js";
import { unenforced } from "../../run/sandbox.js";
import { type Sandbox, withReadable } from "../../run/supervisor/job.js";
import { asciiPath, IS_WINDOWS, runTool, succeeded } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";
import { brokenCompilerError, type CompiledLanguage, type FoundCompiler } from "./find-compiler.js";

// Older standards take GNU's dialect, because the headers of an old MinGW break under the strict one.
const STANDARDS = { "C++": ["c++20", "gnu++17", "gnu++14", "gnu++11"], C: ["gnu11"] };
export const SOURCE_NAMES = { "C++": "program.cpp", C: "program.c" };
const PROBES = {
  "C++": "#include <cstdio>\nint main() { try { throw 0; } catch (...) { std::puts(new char()); } }\n",
  C: '#include <stdio.h>\nint main(void) { return puts(""); }\n',
};

// Our own <bits/stdc++.h> includes these. It is for a library that has none, such as Apple's.
const STANDARD_HEADERS =
  `algorithm array bit bitset cassert cctype cfloat charconv chrono cinttypes climits cmath compare
complex concepts cstddef cstdint cstdio cstdlib cstring ctime deque exception forward_list fstream functional iomanip
iostream iterator limits list map memory numeric optional queue random ranges regex set span sstream stack stdexcept
string string_view tuple type_traits unordered_map unordered_set utility valarray variant vector`.split(/\s+/);

export interface Compilation {
  folder: string;
  /** The file that it must produce. */
  output: string;
  words: string[];
  isDynamic?: boolean;
  /** Other scratch folders that it must be able to read. */
  reads?: string[];
}

export class Compiler {
  standard: string;
  #isStatic = process.platform !== "darwin";
  readonly #flagSearch = shared(() => this.#findFlags());
  readonly #fallbackHeaders = scratchFolder();

  constructor(
    readonly language: CompiledLanguage,
    readonly found: FoundCompiler,
    private sandbox: Sandbox | undefined,
  ) {
    [this.standard] = STANDARDS[language];
    mkdirSync(join(this.#fallbackHeaders, "bits"));
    const includes = STANDARD_HEADERS.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`);
    writeFileSync(join(this.#fallbackHeaders, "bits", "stdc++.h"), includes.join(""));
  }

  get isOld(): boolean {
    return this.standard !== STANDARDS[this.language][0];
  }

  /** A failure is returned only if the compiler has shown that it can build a trivial program with the same flags. */
  async compile(compilation: Compilation): Promise<Execution> {
    const [standard, wasStatic, sandbox] = [this.standard, this.#isStatic, this.sandbox];
    const result = await this.#run(compilation, standard, wasStatic);
    if (succeeded(result)) return result;
    await this.#flagSearch();
    const isSame = standard === this.standard && wasStatic === this.#isStatic && sandbox === this.sandbox;
    return isSame ? result : this.#run(compilation, this.standard, this.#isStatic);
  }

  /** Falls back to a dynamic link, to older standards, and last to no sandbox, until a trivial program builds. */
  async #findFlags(): Promise<void> {
    const [folder, name] = [scratchFolder(), SOURCE_NAMES[this.language]];
    writeFileSync(join(folder, name), PROBES[this.language]);
    const probe = { folder, output: "probe.exe", words: [name] };
    let stderr = "";
    for (const standard of STANDARDS[this.language]) {
      for (const isStatic of this.#isStatic ? [true, false] : [false]) {
        const result = await this.#run(probe, standard, isStatic);
        if (succeeded(result)) {
          [this.standard, this.#isStatic] = [standard, isStatic];
          return;
        }
        stderr = result.stderr;
        if (stderr.includes(`-std=${standard}`) || result.stoppedFor) break;
      }
      if (!stderr.includes(`-std=${standard}`)) break;
    }
    if (this.sandbox?.isEnforced) {
      this.sandbox = unenforced(this.sandbox);
      return this.#findFlags();
    }
    const lines = stderr.trim().split(/\r?\n/);
    const cause = excerpt(lines.find((line) => /error|undefined|cannot/.test(line)) ?? lines[0], 200);
    const failure = { en: "it cannot build even an empty program", pl: "nie kompiluje nawet pustego programu" };
    throw brokenCompilerError(
      this.language,
      inEach((spoken) => failure[spoken] + (cause && ` (${cause})`)),
    );
  }

  async #run(compilation: Compilation, standard: string, isStatic: boolean): Promise<Execution> {
    const { folder, output, words, isDynamic, reads = [] } = compilation;
    const [compiler, ...compilerWords] = this.found.command;
    const command = [
      compiler,
      ...compilerWords,
      "-O3",
      ...(isStatic && !isDynamic ? ["-static"] : []),
      `-std=${standard}`,
      // Linux's headers define M_PI in any dialect.
      ...(IS_WINDOWS ? ["-D_USE_MATH_DEFINES"] : []),
      ...["-idirafter", `../${basename(this.#fallbackHeaders)}`],
      ...this.found.userFlags,
      ...words,
      ...["-o", output],
    ];
    const temporary = (await asciiPath(folder)) ?? process.env.PUBLIC ?? folder;
    const environment = {
      ...this.found.environment,
      ...temporaryFolderVariables(temporary),
      CCACHE_DISABLE: "1",
    };
    const sandbox = withReadable(
      this.sandbox && { ...this.sandbox, isTool: true, mayRemove: true },
      this.#fallbackHeaders,
      ...reads,
    );
    const result = await runTool({ command, cwd: folder, environment, sandbox });
    const isMade = existsSync(join(folder, output));
    return { ...result, exitCode: result.exitCode || (isMade ? 0 : 1), stderr: result.stderr.replaceAll("\r\n", "\n") };
  }
}
