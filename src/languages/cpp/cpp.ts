// C and C++ programs, and whether a failed build is the fault of the program or of the machine.

import { statfsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { UserError } from "../../core/errors.js";
import { memoize, once } from "../../core/memoize.js";
import { both, excerpt, inEach, type Wording } from "../../core/wording.js";
import { shared } from "../../run/queue.js";
import type { Execution } from "../../run/runner.js";
import { IS_WINDOWS, succeeded, TOOL_LIMITS } from "../../run/tools.js";
import { scratchRoot } from "../../run/workspace.js";
import {
  type BuildKind,
  CompileError,
  type Program,
  type Settings,
  type Source,
  type Submission,
} from "../language.js";
import { parse } from "../parse.js";
import { readSource, refuseLongSource, SEVERAL_FILES } from "../source.js";
import { type BuildRequest, type Compiled, compile, JUDGE_EXECUTABLE_MEGABYTES, toolchainOf } from "./build.js";
import { compileErrorIn, mayNeedNewerStandard, windowsHeaderError } from "./compile-errors.js";
import { type Compiler, SOURCE_NAMES } from "./compiler.js";
import { brokenCompilerError, type CompiledLanguage, findCompiler, howToInstall, VARIABLES } from "./find-compiler.js";
import { withHeaders } from "./headers.js";
import { cppFileNames, cppHints } from "./hints.js";
import { LENIENT, placesOf } from "./judge-rules.js";
import { cppMutants } from "./mutants.js";
import { lineOfCall, otherBuild, type Rebuild } from "./other-builds.js";
import { cppSymptoms } from "./symptoms.js";
import { widenLong } from "./widen-long.js";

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

const CALLS_SYSTEM = both(
  'The program calls system(), as in system("pause"). A contest\'s judge lets no program start another, so remove that call.',
  'Program wywołuje system(), na przykład system("pause"). Na zawodach nie wolno uruchamiać innych programów, więc usuń to wywołanie.',
);

const LARGE_EXECUTABLE = both(
  "The judge accepts an executable of at most 10 MiB. A large global array with starting values, such as = {1}, is stored in it whole. Fill the array in a loop instead.",
  "Sprawdzarka przyjmuje plik wykonywalny do 10 MiB. Duża tablica globalna z wartościami początkowymi, na przykład = {1}, trafia do niego w całości. Wypełnij ją w pętli.",
);

// A program with one of these words may depend on more than its input. Without a seed, rand() always gives the same.
const LOOKS_OUTSIDE =
  /\b(random_device|chrono::\w*clock|\w+_clock|__TIME\w*|__DATE__|_*rdtsc|__builtin_ia32_rdtsc|getpid|getenv|getrandom|gettimeofday|clock_gettime|fopen|[io]fstream)\b|\b(time|clock|open)\s*\(|#\s*include\s+\w/;

// Each is looked for once, and again only if the variables that choose it have changed.
const compilerFor = shared((choice) => findCompiler(JSON.parse(choice)[0]));
const toolchainFor = shared(async (choice) => toolchainOf(JSON.parse(choice)[0], await compilerFor(choice)));

export async function openCompiled(
  file: string,
  language: CompiledLanguage,
  { megabytes, isOwn }: Settings,
): Promise<Submission> {
  const saved = readSource(file);
  const name = SOURCE_NAMES[language];
  const choice = JSON.stringify([language, ...[...VARIABLES[language], "PATH"].map((each) => process.env[each])]);
  const otherFiles: string[] = [];
  // Each header is read once, so that all builds and the key agree.
  const readHeader = memoize((path) => {
    otherFiles.push(path);
    return readSource(path).text;
  });
  const filesFor = (text: string): Map<string, string> => withHeaders(text, file, name, isOwn, readHeader);
  const files = filesFor(saved.text);

  const programOf = async (own: Pick<Source, "text" | "encoding">): Promise<Program> => {
    const source: Source = { ...own, name, language };
    refuseLongSource(source);
    const parsed = once(async () => Object.assign(source, { syntax: await parse(own.text, "cpp") }));
    const headerError = IS_WINDOWS && windowsHeaderError(await parsed());
    if (headerError) throw headerError;
    const toolchain = await toolchainFor(choice);
    const build = (text: string, more: Partial<BuildRequest> = {}): Promise<Compiled> =>
      compile(toolchain, { files: filesFor(text), megabytes, ...more });

    const widened = IS_WINDOWS ? widenLong(own.text, source.syntax) : own.text;
    // The compiler is started first, and works while we parse.
    let [built] = await Promise.all([build(widened), setTimeout(1).then(parsed)]);
    const isWidened = widened !== own.text && succeeded(built.result);
    // The widening may be what broke it.
    if (widened !== own.text && !isWidened) built = await build(own.text);
    if (!built.run) throw failureOf(built.result, source, toolchain.compiler);

    const rebuild: Rebuild = async (flags, text, rules) =>
      text === undefined
        ? build(isWidened ? widened : own.text, { flags, rules: LENIENT })
        : build(isWidened ? widenLong(text, await parse(text, "cpp")) : text, { flags, rules });
    const notes = [
      widened !== own.text && (isWidened ? CHANGED_LONG : NARROW_LONG),
      built.usesOwnHeaders && SEVERAL_FILES,
      // With the judge's rules, such a call gets a verdict instead.
      !built.hasJudgeRules && placesOf("process", source.syntax).length > 0 && CALLS_SYSTEM,
    ];
    return {
      run: built.run,
      source,
      notes: notes.flatMap((note) => note || []),
      symptomsOf: (execution) => cppSymptoms(execution, source),
      hints: cppHints(source),
      fileNames: () => cppFileNames(source),
      rebuild: memoize((kind: BuildKind) => otherBuild(kind, source, rebuild)),
      lineOfCall: (offence, request) => lineOfCall(offence, request, source, rebuild),
      withText: (text) => programOf({ text, encoding: "UTF-8" }),
      mutants: source.syntax && cppMutants(own.text, source.syntax, rebuild),
    };
  };
  // The source's own errors are reported before the compiler's absence.
  const tools = await compilerFor(choice).then(
    ({ key }) => key,
    () => undefined,
  );
  const isSelfContained = tools && ![...files.values()].some((text) => LOOKS_OUTSIDE.test(text));
  return { key: isSelfContained ? [saved, [...files], tools] : undefined, otherFiles, build: () => programOf(saved) };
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
  if (compiler.isOld && mayNeedNewerStandard(stderr, source)) {
    const version = compiler.found.version.join(".");
    const error = excerpt(/^.*error.*$/m.exec(stderr)?.[0] ?? "", 200);
    const tooOld = both(
      `this compiler (version ${version}) is too old to tell whether the real judge, which knows C++20, accepts the program (${error}).`,
      `ten kompilator (wersja ${version}) jest za stary, żeby ocenić, czy prawdziwa sprawdzarka, która zna C++20, przyjmie ten program (${error}).`,
    );
    return new UserError(inEach((language) => `${tooOld[language]} ${howToInstall()[language]}`));
  }
  return compileErrorIn(stderr, source);
}
