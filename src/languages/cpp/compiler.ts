// Runs a compiler with the real judge's flags (-O3 -static -std=c++20), or with as many of them as it supports.

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { temporaryFolderVariables } from "../../run/environment.js";
import type { Execution } from "../../run/runner.js";
import { sandboxFor } from "../../run/sandbox.js";
import { type Sandbox, withReadable } from "../../run/supervisor/job.js";
import { asciiPath, IS_WINDOWS, runTool } from "../../run/tools.js";
import type { Setup } from "../language.js";
import type { CompiledLanguage, FoundCompiler } from "./find-compiler.js";
import { standInFolder } from "./stand-ins.js";

// Older standards take GNU's dialect, because the headers of an old MinGW break under the strict one.
const STANDARDS = { "C++": ["c++20", "gnu++17", "gnu++14", "gnu++11"], C: ["gnu11"] };
export const SOURCE_NAMES = { "C++": "program.cpp", C: "program.c" };
// clang refuses these, and libc++ has dropped those, where the judge's g++ only warns.
const LIKE_GCC = [
  "-Wno-c++11-narrowing",
  "-Wno-register",
  "-Wno-reserved-user-defined-literal",
  "-D_LIBCPP_ENABLE_CXX17_REMOVED_FEATURES",
];

export interface Compilation {
  folder: string;
  /** The file that it must produce. */
  output: string;
  words: string[];
  isDynamic?: boolean;
  /** Other scratch folders that it must be able to read. */
  reads?: string[];
}

/** After a right program has failed with this message. */
export function nextSetup(language: CompiledLanguage, failed: Setup, message: string): Setup | undefined {
  const { older = 0, isDynamic, hasOurHeader } = failed;
  const isOfStandard = message.includes(`-std=${STANDARDS[language][older]}`);
  const isOfLinking = /-static|cannot find -l|\bld(\.exe)?:|linker command/.test(message);
  if (!isOfStandard && isOfLinking && !isDynamic) return { ...failed, isDynamic: true };
  if (!isOfStandard && !isOfLinking && !hasOurHeader && language === "C++") return { ...failed, hasOurHeader: true };
  return !isOfLinking && older + 1 < STANDARDS[language].length
    ? { ...failed, older: older + 1, hasOurHeader: false }
    : undefined;
}

export class Compiler {
  readonly sandbox: Sandbox | undefined;

  constructor(
    readonly language: CompiledLanguage,
    readonly found: FoundCompiler,
    readonly setup: Setup,
  ) {
    this.sandbox = sandboxFor(found.paths(), setup);
  }

  /** A recent g++ on Linux refuses only what the judge refuses. */
  get isLikeJudge(): boolean {
    return process.platform === "linux" && !this.found.isClang && this.found.version[0] >= 12 && !this.setup.older;
  }

  async compile({ folder, output, words, isDynamic, reads = [] }: Compilation): Promise<Execution> {
    const { language, found, setup } = this;
    const command = [
      ...found.command,
      "-O3",
      ...(isDynamic || setup.isDynamic || process.platform === "darwin" ? [] : ["-static"]),
      `-std=${STANDARDS[language][setup.older ?? 0]}`,
      // Linux's headers define M_PI in any dialect.
      ...(IS_WINDOWS ? ["-D_USE_MATH_DEFINES"] : []),
      ...(found.isClang ? LIKE_GCC : []),
      ...found.userFlags,
      ...words,
      ...[setup.hasOurHeader ? "-I" : "-idirafter", `../${basename(standInFolder())}`],
      ...["-o", output],
    ];
    const temporary = (await asciiPath(folder)) ?? process.env.PUBLIC ?? folder;
    const environment = { ...found.environment, ...temporaryFolderVariables(temporary), CCACHE_DISABLE: "1" };
    const sandbox = withReadable(
      this.sandbox && { ...this.sandbox, isTool: true, mayRemove: true },
      standInFolder(),
      ...reads,
    );
    const result = await runTool({ command, cwd: folder, environment, sandbox });
    const isMade = existsSync(join(folder, output));
    return { ...result, exitCode: result.exitCode || (isMade ? 0 : 1), stderr: result.stderr.replaceAll("\r\n", "\n") };
  }
}
