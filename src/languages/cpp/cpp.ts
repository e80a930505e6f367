// C and C++ programs, and whether a failed build is the fault of the program or of the machine.

import { statfsSync } from "node:fs";
import { UserError } from "../../core/errors.js";
import { both, excerpt, inEach, type Wording } from "../../core/wording.js";
import { CompileError, type Execution, type Program, type Source } from "../../run/runner.js";
import { IS_WINDOWS, succeeded, TOOL_LIMITS } from "../../run/tools.js";
import { scratchRoot } from "../../run/workspace.js";
import { parse } from "../parse.js";
import { readSource, refuseLongSource } from "../source.js";
import { build, JUDGE_EXECUTABLE_MEGABYTES, type SourceFile, toolchainFor } from "./build.js";
import { type Compiler, SOURCE_NAMES } from "./compiler.js";
import { brokenCompilerError, howToInstall } from "./find-compiler.js";
import { LENIENT, STRICT } from "./judge-rules.js";
import { mayNeedNewerStandard, widenLong, windowsHeaderError } from "./rewriting.js";

const MACHINE_FAULT =
  /No space left on device|Disk quota exceeded|File size limit exceeded|internal compiler error|Killed signal|[Cc]annot allocate memory|out of memory allocating|Resource temporarily unavailable|Cannot create temporary file|cannot open output file|cannot execute/;
// With less free space than this, a compiler may have failed on a full disk, and been unable to write its error.
const MIN_FREE_BYTES = 32 << 20;

const CHANGED_LONG = both(
  "long has 64 bits on the real judge but 32 on Windows, so it was graded as long long. Write long long, which is the same everywhere.",
  "Typ long ma 64 bity na prawdziwej sprawdzarce, a w Windowsie 32, więc został oceniony jak long long. Pisz long long, który wszędzie działa tak samo.",
);
const NARROW_LONG = both(
  "long has 64 bits on the real judge but 32 on Windows, so its score may differ. Write long long.",
  "Typ long ma 64 bity na prawdziwej sprawdzarce, a w Windowsie 32, więc wynik może tam być inny. Pisz long long.",
);

/** If given, `edited` is built in place of the file's text. */
export async function compiledProgram(origin: SourceFile, edited?: string): Promise<Program> {
  const { file, language } = origin;
  const saved = edited === undefined ? readSource(file) : { text: edited, encoding: "UTF-8" as const };
  // The compiler is looked for during the parsing, but the source's own errors are reported before its absence.
  const search = toolchainFor(language);
  const [syntax] = await Promise.all([parse(saved.text, "cpp"), search.catch(() => {})]);
  const source: Source = { ...saved, name: SOURCE_NAMES[language], language, syntax };
  refuseLongSource(source);
  const headerError = IS_WINDOWS && windowsHeaderError(source);
  if (headerError) throw new CompileError(headerError, source);
  const toolchain = await search;

  const notes: Wording[] = [];
  let text = IS_WINDOWS ? widenLong(source.text, source.syntax) : source.text;
  let built = await build(toolchain, origin, source, { text });
  if (text !== source.text && succeeded(built.result)) notes.push(CHANGED_LONG);
  else if (text !== source.text) {
    // The widening may be what broke it.
    notes.push(NARROW_LONG);
    text = source.text;
    built = await build(toolchain, origin, source, { text });
  }
  if (!built.run) throw failureOf(built.result, source, toolchain.compiler);

  const isWidened = text !== source.text;
  const rebuild: Program["rebuild"] = async (flags, other) => {
    const variant =
      other === undefined
        ? { text, rules: LENIENT }
        : { text: isWidened ? widenLong(other, await parse(other, "cpp")) : other, rules: STRICT };
    const { result, run } = await build(toolchain, origin, source, { ...variant, flags });
    return { run, messages: result.stderr };
  };
  return {
    run: built.run,
    source,
    notes: [...notes, ...(built.notes ?? [])],
    rebuild,
    withText: (other) => compiledProgram(origin, other),
  };
}

/** A CompileError scores 0. Any other error leaves the program not graded. */
function failureOf({ stderr, stoppedFor, crash }: Execution, source: Source, compiler: Compiler): Error {
  const { bavail, bsize } = statfsSync(scratchRoot());
  if (bavail * bsize < MIN_FREE_BYTES) return Object.assign(new Error("compiling: ENOSPC"), { code: "ENOSPC" });
  // Lines that start with a space quote the source.
  const fault = stderr.split("\n").find((line) => /^\S/.test(line) && MACHINE_FAULT.test(line));
  const broken = (wording: Wording): Error => brokenCompilerError(compiler.language, wording);
  if (fault) return broken(inEach(() => excerpt(fault, 200)));
  if (stoppedFor === "output")
    return new CompileError(`error: the executable is larger than ${JUDGE_EXECUTABLE_MEGABYTES} MiB`, source);
  if (stoppedFor === "wall" || (crash && !stoppedFor))
    return broken(both("it hung or was ended from outside", "zawiesił się albo został zakończony z zewnątrz"));
  const { time, memory } = TOOL_LIMITS;
  if (stoppedFor)
    return new CompileError(`error: compiling takes more than ${time} s or ${memory} MB\n${stderr}`, source);
  if (stderr.trim() === "")
    return broken(both("it failed with no message", "zakończył pracę błędem, bez żadnego komunikatu"));
  if (compiler.isOld && mayNeedNewerStandard(stderr, source)) {
    const version = compiler.found.version.join(".");
    const error = excerpt(/^.*error.*$/m.exec(stderr)?.[0] ?? "", 200);
    const tooOld = both(
      `this compiler (version ${version}) is too old to tell whether the real judge, which knows C++20, accepts the program (${error}).`,
      `ten kompilator (wersja ${version}) jest za stary, żeby ocenić, czy prawdziwa sprawdzarka, która zna C++20, przyjmie ten program (${error}).`,
    );
    return new UserError(inEach((language) => `${tooOld[language]} ${howToInstall()[language]}`));
  }
  return new CompileError(stderr, source);
}
