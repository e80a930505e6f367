// C and C++ programs. They are compiled in a scratch folder under ASCII names, which every compiler can read.

import { statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "../../core/errors.js";
import { both, excerpt, inEach, type Wording } from "../../core/wording.js";
import { CompileError, type Execution, type Program, type Runner, type Source } from "../../judge/runner.js";
import { callsOf } from "../../judge/syntax.js";
import { execute } from "../execute.js";
import { inLane } from "../lanes.js";
import { scratchFolder } from "../workspace.js";
import { mayNeedNewerStandard, refusalOfWindowsHeader, usesStandardHeader, widenLong } from "./c-text.js";
import { Compiler, SOURCE_NAMES } from "./compiler.js";
import { declaredBytes } from "./executable.js";
import { brokenChoice, type CompiledLanguage, findCompiler, howToInstall, VARIABLES } from "./find-compiler.js";
import { parse } from "./parse.js";
import { readSource } from "./source.js";
import { standardHeaderOf } from "./standard-header.js";
import { IS_WINDOWS, remembered, succeeded, TOOL_LIMITS } from "./tools.js";

const OUTPUT = "program.exe";
const MACHINE_FAULT =
  /No space left on device|Disk quota exceeded|File size limit exceeded|internal compiler error|Killed signal|[Cc]annot allocate memory|out of memory allocating|Resource temporarily unavailable|Cannot create temporary file|cannot open output file|cannot execute/;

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

const toolchainOf = remembered(async (settings) => {
  const language: CompiledLanguage = JSON.parse(settings)[0];
  const compiler = new Compiler(language, await findCompiler(language));
  return { compiler, headerFlagsFor: standardHeaderOf(compiler) };
});

/** `edited` stands in for the file's text. */
export async function compiledProgram(
  file: string,
  language: CompiledLanguage,
  megabytes: number,
  edited?: string,
): Promise<Program> {
  const saved = edited === undefined ? readSource(file) : { text: edited, encoding: "UTF-8" as const };
  const settings = [...VARIABLES[language], "PATH"].map((name) => process.env[name]);
  const toolchain = toolchainOf(JSON.stringify([language, ...settings]));
  // The compiler is looked for meanwhile. Its absence is reported below.
  const [syntax] = await Promise.all([parse(saved.text, "cpp"), toolchain.catch(() => {})]);
  const source: Source = { ...saved, name: SOURCE_NAMES[language], language, syntax };
  const refusal = IS_WINDOWS && refusalOfWindowsHeader(source);
  if (refusal) throw new CompileError(refusal, source);

  const { compiler, headerFlagsFor } = await toolchain;
  const mayUseHeader = language === "C++" && usesStandardHeader(source.syntax);

  const build = async (text: string, flags?: string[]): Promise<{ result: Execution; run: Runner }> => {
    const shortcut = mayUseHeader ? await headerFlagsFor(flags ?? []) : [];
    return inLane({}, async (lane) => {
      const folder = scratchFolder();
      copyWithHeaders(text, file, folder, source.name, new Map());
      const words = [source.name, "-lm", ...stackFlags(megabytes), ...(flags ?? [])];
      const compilation = { folder, output: OUTPUT, words, isDynamic: flags && !IS_WINDOWS };
      let result = await compiler.compile(lane, { ...compilation, words: [...shortcut, ...words] });
      const mayBeHeader = !succeeded(result) && (HEADER_FAULT.test(result.stderr) || !/: error: /.test(result.stderr));
      if (mayBeHeader && shortcut.length > 0) result = await compiler.compile(lane, compilation);
      const executable = join(folder, OUTPUT);
      // A sanitizer reserves terabytes.
      const isPlain = !flags && !/-fsanitize/.test([...compiler.found.command, ...compiler.found.userFlags].join());
      const launch = {
        command: [executable],
        environment: { ...compiler.found.environment, LC_ALL: "C" },
        declaredBytes: isPlain ? declaredBytes(executable) : 0,
        countsAllocated: isPlain,
      };
      return { result, run: (request) => execute(launch, request) };
    });
  };

  const notes = callsOf(source.syntax, /^(std::)?system$/).length > 0 ? [CALLS_SYSTEM] : [];
  let text = IS_WINDOWS ? widenLong(source.text, source.syntax) : source.text;
  let built = await build(text);
  if (text !== source.text) {
    notes.push(succeeded(built.result) ? CHANGED_LONG : NARROW_LONG);
    if (!succeeded(built.result)) text = source.text;
    if (!succeeded(built.result)) built = await build(text);
  }
  if (!succeeded(built.result)) throw failureOf(built.result, source, compiler);
  const rebuild: Program["rebuild"] = async (flags, other) => {
    const widened = other !== undefined && text !== source.text ? widenLong(other, await parse(other, "cpp")) : other;
    const { result, run } = await build(widened ?? text, flags);
    return { run: succeeded(result) ? run : undefined, messages: result.stderr };
  };
  return {
    run: built.run,
    source,
    notes,
    rebuild,
    withText: (other) => compiledProgram(file, language, megabytes, other),
  };
}

/** On Linux the stack's size is set when the program starts. */
function stackFlags(megabytes: number): string[] {
  const bytes = Math.min(Math.ceil(megabytes), 512) * 2 ** 20;
  if (IS_WINDOWS) return [`-Wl,--stack,${bytes}`];
  return process.platform === "darwin" ? [`-Wl,-stack_size,0x${bytes.toString(16)}`] : [];
}

/** Brings along the program's own headers. `copies` maps each one's path to its new name. */
function copyWithHeaders(text: string, file: string, folder: string, name: string, copies: Map<string, string>): void {
  copies.set(resolve(file), name);
  const copied = text.replace(/^([ \t]*#[ \t]*include[ \t]*)"([^"\n\0]+)"/gm, (directive, start, path) => {
    const header = resolve(dirname(file), path);
    if (!copies.has(header)) {
      if (!isFile(header)) return directive;
      const plain = basename(header).replace(/[^\w.+-]/g, "_");
      const isTaken = [...copies.values()].some((other) => other.toLowerCase() === plain.toLowerCase());
      copyWithHeaders(readSource(header).text, header, folder, isTaken ? `${copies.size}-${plain}` : plain, copies);
    }
    return `${start}"${copies.get(header)}"`;
  });
  writeFileSync(join(folder, name), copied);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function failureOf({ stderr, stoppedFor, crash }: Execution, source: Source, compiler: Compiler): Error {
  // Lines that start with a space quote the source.
  const fault = stderr.split("\n").find((line) => /^\S/.test(line) && MACHINE_FAULT.test(line));
  const cause = (wording: Wording): Error => brokenChoice(compiler.language, wording);
  if (fault) return cause(inEach(() => excerpt(fault, 200)));
  if (stoppedFor === "wall" || (crash && !stoppedFor))
    return cause(both("it hung or was ended from outside", "zawiesił się albo został zakończony z zewnątrz"));
  const { time, memory } = TOOL_LIMITS;
  if (stoppedFor)
    return new CompileError(`error: compiling takes more than ${time} s or ${memory} MB\n${stderr}`, source);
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
