// C and C++ programs. They are compiled in a scratch folder under ASCII names, which every compiler can read.

import { chmodSync, readFileSync, statfsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { UserError } from "../../core/errors.js";
import { both, excerpt, inEach, type Wording } from "../../core/wording.js";
import { placesOf } from "../../judge/forbidden.js";
import { CompileError, type Execution, type Program, type Runner, type Source } from "../../judge/runner.js";
import { executeOrCount } from "../counting.js";
import { inLane } from "../lanes.js";
import type { IsOwn } from "../own-files.js";
import { remembered } from "../remembered.js";
import { sandboxFor, widened } from "../sandbox.js";
import { sealed } from "../seal.js";
import { scratchFolder, scratchRoot } from "../workspace.js";
import { mayNeedNewerStandard, refusalOfWindowsHeader, usesStandardHeader, widenLong } from "./c-text.js";
import { Compiler, SOURCE_NAMES } from "./compiler.js";
import { declaredBytes } from "./executable.js";
import { brokenChoice, type CompiledLanguage, findCompiler, howToInstall, VARIABLES } from "./find-compiler.js";
import { copyWithHeaders } from "./headers.js";
import type { Wrapping } from "./judge-rules.js";
import { LENIENT, STRICT } from "./judge-rules.js";
import { parse } from "./parse.js";
import { Prebuilt, WRAPPERS_OBJECT } from "./prebuilt.js";
import { readSource, refuseLongSource, SEVERAL_FILES } from "./source.js";
import { IS_WINDOWS, succeeded, TOOL_LIMITS } from "./tools.js";

const OUTPUT = "program.exe";
// It tells which headers were used, and which stood under an #if that failed.
const DEPENDENCIES = "program.d";
const MACHINE_FAULT =
  /No space left on device|Disk quota exceeded|File size limit exceeded|internal compiler error|Killed signal|[Cc]annot allocate memory|out of memory allocating|Resource temporarily unavailable|Cannot create temporary file|cannot open output file|cannot execute/;

const WRAPPER_FAULT = /wrappers\.o|--wrap|__real_/;
const HEADER_FAULT = /\bPCH\b|precompiled|\.gch\b|internal compiler error/;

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

const JUDGE_EXECUTABLE_MEGABYTES = 10;
// With less free than this, a compiler may have failed for want of room, and not been able to say so.
const LEAST_FREE_BYTES = 32 << 20;

const toolchainOf = remembered(async (settings) => {
  const language: CompiledLanguage = JSON.parse(settings)[0];
  const [found, forPrograms] = await Promise.all([findCompiler(language), sandboxFor([])]);
  const sandbox = widened(forPrograms, ...found.paths);
  const compiler = new Compiler(language, found, sandbox);
  return { compiler, prebuilt: new Prebuilt(compiler), sandbox };
});

interface Build {
  result: Execution;
  /** Absent if it failed. */
  run?: Runner;
  notes?: Wording[];
}

interface Origin {
  file: string;
  language: CompiledLanguage;
  megabytes: number;
  isOwn: IsOwn;
}

/** `edited` stands in for the file's text. */
export async function compiledProgram(origin: Origin, edited?: string): Promise<Program> {
  const { file, language, megabytes, isOwn } = origin;
  const saved = edited === undefined ? readSource(file) : { text: edited, encoding: "UTF-8" as const };
  const settings = [...VARIABLES[language], "PATH"].map((name) => process.env[name]);
  const toolchain = toolchainOf(JSON.stringify([language, ...settings]));
  // The compiler is looked for meanwhile. Its absence is reported below.
  const [syntax] = await Promise.all([parse(saved.text, "cpp"), toolchain.catch(() => {})]);
  const source: Source = { ...saved, name: SOURCE_NAMES[language], language, syntax };
  refuseLongSource(source);
  const refusal = IS_WINDOWS && refusalOfWindowsHeader(source);
  if (refusal) throw new CompileError(refusal, source);

  const { compiler, prebuilt, sandbox } = await toolchain;
  const mayUseHeader = language === "C++" && usesStandardHeader(source.syntax);

  const build = async (text: string, flags?: string[], rules: Wrapping = STRICT): Promise<Build> => {
    const [wrappers, header] = await Promise.all([
      prebuilt.wrappers(rules.text),
      mayUseHeader ? prebuilt.standardHeader(flags ?? []) : undefined,
    ]);
    return inLane({}, async (lane) => {
      const folder = scratchFolder();
      const headers = copyWithHeaders(text, file, folder, source.name, isOwn);
      const wrapping = wrappers ? [rules.flag, `../${basename(wrappers)}/${WRAPPERS_OBJECT}`] : [];
      const listing = headers.length > 0 ? ["-MMD", "-MF", DEPENDENCIES] : [];
      const words = [source.name, ...wrapping, ...listing, "-lm", ...stackFlags(megabytes), ...(flags ?? [])];
      const reads = [wrappers ?? [], header ?? []].flat();
      const compilation = { folder, output: OUTPUT, words, reads, isDynamic: flags && !IS_WINDOWS };
      const shortcut = header ? ["-I", `../${basename(header)}`] : [];
      let result = await compiler.compile(lane, { ...compilation, words: [...shortcut, ...words] });
      const mayBeHeader = !succeeded(result) && (HEADER_FAULT.test(result.stderr) || !/: error: /.test(result.stderr));
      if (mayBeHeader && header) result = await compiler.compile(lane, compilation);
      // A library or a linker that cannot take our wrappers is no fault of the program.
      if (!succeeded(result) && WRAPPER_FAULT.test(result.stderr))
        result = await compiler.compile(lane, {
          ...compilation,
          words: words.filter((word) => !wrapping.includes(word)),
        });
      if (!succeeded(result)) return { result };
      const executable = join(folder, OUTPUT);
      // The sandbox keeps the linker from doing this.
      chmodSync(executable, 0o700);
      const isSanitized = /-fsanitize/.test([...compiler.found.command, ...compiler.found.userFlags, flags].join());
      // A sanitizer reserves terabytes.
      const isPlain = !flags && !isSanitized;
      if (isPlain && statSync(executable).size > JUDGE_EXECUTABLE_MEGABYTES * 2 ** 20)
        return { result: { ...result, stoppedFor: "output" } };
      const launch = {
        command: [executable],
        environment: { ...compiler.found.environment, LC_ALL: "C" },
        declaredBytes: isPlain ? declaredBytes(executable) : 0,
        countsAllocated: isPlain,
        sandbox: widened(sandbox, executable, ...(isSanitized ? ["/proc"] : [])),
      };
      const notes = [
        ...(headers.some((name) => readFileSync(join(folder, DEPENDENCIES), "latin1").includes(name))
          ? [SEVERAL_FILES]
          : []),
        ...(!wrappers && placesOf("process", source.syntax).length > 0 ? [CALLS_SYSTEM] : []),
      ];
      return { result, notes, run: sealed(executable, (request) => executeOrCount(launch, request)) };
    });
  };

  const notes: Wording[] = [];
  let text = IS_WINDOWS ? widenLong(source.text, source.syntax) : source.text;
  let built = await build(text);
  if (text !== source.text) {
    notes.push(succeeded(built.result) ? CHANGED_LONG : NARROW_LONG);
    if (!succeeded(built.result)) text = source.text;
    if (!succeeded(built.result)) built = await build(text);
  }
  if (!built.run) throw failureOf(built.result, source, compiler);
  const rebuild: Program["rebuild"] = async (flags, other) => {
    const wide = other !== undefined && text !== source.text ? widenLong(other, await parse(other, "cpp")) : other;
    const { result, run } = await build(wide ?? text, flags, other === undefined ? LENIENT : STRICT);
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

/** On Linux the stack's size is set when the program starts. */
function stackFlags(megabytes: number): string[] {
  const bytes = Math.min(Math.ceil(megabytes), 512) * 2 ** 20;
  if (IS_WINDOWS) return [`-Wl,--stack,${bytes}`];
  return process.platform === "darwin" ? [`-Wl,-stack_size,0x${bytes.toString(16)}`] : [];
}

function failureOf({ stderr, stoppedFor, crash }: Execution, source: Source, compiler: Compiler): Error {
  const { bavail, bsize } = statfsSync(scratchRoot());
  if (bavail * bsize < LEAST_FREE_BYTES) return Object.assign(new Error("compiling: ENOSPC"), { code: "ENOSPC" });
  // Lines that start with a space quote the source.
  const fault = stderr.split("\n").find((line) => /^\S/.test(line) && MACHINE_FAULT.test(line));
  const cause = (wording: Wording): Error => brokenChoice(compiler.language, wording);
  if (fault) return cause(inEach(() => excerpt(fault, 200)));
  if (stoppedFor === "output")
    return new CompileError(`error: the executable is larger than ${JUDGE_EXECUTABLE_MEGABYTES} MiB`, source);
  if (stoppedFor === "wall" || (crash && !stoppedFor))
    return cause(both("it hung or was ended from outside", "zawiesił się albo został zakończony z zewnątrz"));
  const { time, memory } = TOOL_LIMITS;
  if (stoppedFor)
    return new CompileError(`error: compiling takes more than ${time} s or ${memory} MB\n${stderr}`, source);
  if (stderr.trim() === "")
    return cause(both("it failed without a word", "zakończył pracę błędem, bez żadnego komunikatu"));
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
