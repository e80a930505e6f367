// Whether a failed build is the fault of the program or of the computer.

import { statfsSync } from "node:fs";
import { UserError } from "../../core/errors.js";
import { both, excerpt, inEach, type Wording } from "../../core/wording.js";
import type { Execution } from "../../run/runner.js";
import { TOOL_LIMITS } from "../../run/tools.js";
import { scratchRoot } from "../../run/workspace.js";
import { CompileError, type Source } from "../language.js";
import { onlyAtTheJudge } from "../messages.js";
import { JUDGE_EXECUTABLE_MEGABYTES } from "./build.js";
import { compileErrorIn, mayCompileAtJudge } from "./compile-errors.js";
import type { Compiler } from "./compiler.js";
import { brokenCompilerError, howToInstall } from "./find-compiler.js";

const MACHINE_FAULT =
  /No space left on device|Disk quota exceeded|File size limit exceeded|internal compiler error|Killed signal|[Cc]annot allocate memory|out of memory allocating|Resource temporarily unavailable|Cannot create temporary file|cannot open output file|cannot execute/;

// With less free space than this, a compiler may have failed on a full disk, and been unable to write its error.
const MIN_FREE_BYTES = 32 << 20;

const LARGE_EXECUTABLE = both(
  "The judge accepts an executable of at most 10 MiB. A large global array with starting values, such as = {1}, is stored in it whole. Fill the array in a loop instead.",
  "Sprawdzarka przyjmuje plik wykonywalny do 10 MiB. Duża tablica globalna z wartościami początkowymi, na przykład = {1}, trafia do niego w całości. Wypełnij ją w pętli.",
);

/** A CompileError scores 0. Any other error leaves the program not graded. */
export async function failureOf(
  { stderr, stoppedFor, crash }: Execution,
  source: Source,
  compiler: Compiler,
  compilesWithAllHeaders: () => Promise<boolean>,
): Promise<Error> {
  const { bavail, bsize } = statfsSync(scratchRoot());
  if (bavail * bsize < MIN_FREE_BYTES) return Object.assign(new Error("compiling: ENOSPC"), { code: "ENOSPC" });
  // Lines that start with a space quote the source.
  const fault = stderr.split("\n").find((line) => /^\S/.test(line) && MACHINE_FAULT.test(line));
  const broken = (wording: Wording): Error => brokenCompilerError(compiler.language, wording);
  if (fault) return broken(inEach(() => excerpt(fault, 200)));
  if (stoppedFor === "output")
    return new CompileError(`error: the executable is larger than ${JUDGE_EXECUTABLE_MEGABYTES} MiB`, source, {
      advice: LARGE_EXECUTABLE,
    });
  if (stoppedFor === "wall" || (crash && !stoppedFor))
    return broken(both("it hung or was ended from outside", "zawiesił się albo został zakończony z zewnątrz"));
  const { time, memory } = TOOL_LIMITS;
  if (stoppedFor)
    return new CompileError(`error: compiling takes more than ${time} s or ${memory} MB\n${stderr}`, source, {
      isTimeOut: true,
    });
  if (stderr.trim() === "")
    return broken(both("it failed with no message", "zakończył pracę błędem, bez żadnego komunikatu"));
  if (compiler.isLikeJudge) return compileErrorIn(stderr, source);
  const error = excerpt(/^.*error.*$/m.exec(stderr)?.[0] ?? "", 200);
  const isOtherDialect = compiler.found.isClang || compiler.found.version[0] < 12 || Boolean(compiler.setup.older);
  if (isOtherDialect && mayNeedNewerStandard(stderr, source)) {
    const version = compiler.found.version.join(".");
    const tooOld = both(
      `this compiler (version ${version}) is too old to tell whether the real judge, which knows C++20, accepts the program (${error}).`,
      `ten kompilator (wersja ${version}) jest za stary, żeby ocenić, czy prawdziwa sprawdzarka, która zna C++20, przyjmie ten program (${error}).`,
    );
    return new UserError(inEach((language) => `${tooOld[language]} ${howToInstall()[language]}`));
  }
  if (await mayCompileAtJudge(stderr, source, isOtherDialect, compilesWithAllHeaders))
    return new UserError(onlyAtTheJudge(error));
  return compileErrorIn(stderr, source);
}

// Syntax and library names that came after C++14.
const AFTER_CPP14 = [
  /\bauto\s*&{0,2}\s*\[/, // structured bindings
  /\bif\s*(constexpr|\([^()]*=[^()]*;)/, // if constexpr, and if with an initialiser
  /<=>|\b(ranges|views|numbers)::|::ranges\b|\.(contains|starts_with|ends_with)\(/,
  /\b(pair|tuple|vector|array|set|greater|less)\s*(\w+\s*[({=]|[({])/, // deduced template arguments
  /\b(gcd|lcm|clamp|ssize|size|reduce|erase|erase_if|midpoint|popcount|bit_width|optional|variant|string_view|span|from_chars|to_chars|concept|consteval|try_emplace)\b(?<!\.(size|erase))/,
  /<(bit|charconv|ranges|compare|concepts)>/,
  /\(\s*(const\s+)?auto\b.*\)\s*(->.*)?\{/, // a parameter of type auto
];

/** Whether the first error is on a line that a newer standard may allow. */
export function mayNeedNewerStandard(output: string, { text }: Source): boolean {
  const number = /^program\.cpp:(\d+):(?:\d+:)? (?:fatal )?error/m.exec(output)?.[1];
  const line = text.split("\n")[Number(number) - 1]?.split("//")[0] ?? "";
  // "for (auto x" is C++11, but looks like a parameter of type auto.
  const code = line.replace(/\bfor\s*\(\s*(const\s+)?auto\s*&?\s*\w/, "");
  return AFTER_CPP14.some((pattern) => pattern.test(code));
}
