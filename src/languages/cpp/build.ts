// One build of a C or C++ text. It is compiled in a scratch folder under ASCII names, which every compiler can read.

import { chmodSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { both, type Wording } from "../../core/wording.js";
import { executeOrCount } from "../../run/counting.js";
import { declaredBytes } from "../../run/declared-memory.js";
import { inLane, type Lane } from "../../run/lane.js";
import { memoize } from "../../run/memoize.js";
import type { Execution, Runner, Source } from "../../run/runner.js";
import { sandboxFor, withReadable } from "../../run/sandbox.js";
import type { Sandbox } from "../../run/supervisor/job.js";
import { withTamperCheck } from "../../run/tamper-check.js";
import { IS_WINDOWS, succeeded } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";
import { placesOf } from "../forbidden.js";
import type { IsOwn } from "../own-files.js";
import { SEVERAL_FILES } from "../source.js";
import { type Compilation, Compiler } from "./compiler.js";
import { type CompiledLanguage, findCompiler, VARIABLES } from "./find-compiler.js";
import { copyWithHeaders } from "./headers.js";
import { STRICT, type Wrapping } from "./judge-rules.js";
import { Prebuilt, WRAPPERS_OBJECT } from "./prebuilt.js";
import { usesStandardHeader } from "./rewriting.js";

export const JUDGE_EXECUTABLE_MEGABYTES = 10;

const OUTPUT = "program.exe";
// The compiler lists here the headers that it used, which leaves out those under a false #if.
const DEPENDENCIES = "program.d";
const WRAPPER_FAULT = /wrappers\.o|--wrap|__real_/;
const HEADER_FAULT = /\bPCH\b|precompiled|\.gch\b|internal compiler error/;

const CALLS_SYSTEM = both(
  'The program calls system(), as in system("pause"). A contest\'s judge lets no program start another, so remove that call.',
  'Program wywołuje system(), na przykład system("pause"). Na zawodach nie wolno uruchamiać innych programów, więc usuń to wywołanie.',
);

export interface Toolchain {
  compiler: Compiler;
  prebuilt: Prebuilt;
  /** For the programs that it builds. */
  sandbox: Sandbox | undefined;
}

export interface SourceFile {
  file: string;
  language: CompiledLanguage;
  /** The memory limit, which the stack may use. */
  megabytes: number;
  isOwn: IsOwn;
}

interface Variant {
  text: string;
  /** More flags, for a diagnosis. Without them this is the judge's own build, and is held to all its limits. */
  flags?: string[];
  rules?: Wrapping;
}

export interface Build {
  /** The compiler's run. An executable that is too large is reported as `stoppedFor: "output"`. */
  result: Execution;
  /** Absent if it failed. */
  run?: Runner;
  notes?: Wording[];
}

const toolchainWith = memoize(async (settings): Promise<Toolchain> => {
  const language: CompiledLanguage = JSON.parse(settings)[0];
  const [found, forPrograms] = await Promise.all([findCompiler(language), sandboxFor([])]);
  const sandbox = withReadable(forPrograms, ...found.paths);
  const compiler = new Compiler(language, found, sandbox);
  return { compiler, prebuilt: new Prebuilt(compiler), sandbox };
});

/** It is looked for once, and again only if the variables that choose it have changed. */
export function toolchainFor(language: CompiledLanguage): Promise<Toolchain> {
  const settings = [...VARIABLES[language], "PATH"].map((name) => process.env[name]);
  return toolchainWith(JSON.stringify([language, ...settings]));
}

/** Builds `text`, which is the text of `source` or an edit of it. */
export async function build(
  toolchain: Toolchain,
  { file, language, megabytes, isOwn }: SourceFile,
  source: Source,
  { text, flags, rules = STRICT }: Variant,
): Promise<Build> {
  const { compiler, prebuilt } = toolchain;
  const [wrappers, header] = await Promise.all([
    prebuilt.wrappers(rules.text),
    language === "C++" && usesStandardHeader(source.syntax) ? prebuilt.standardHeader(flags ?? []) : undefined,
  ]);
  return inLane({}, async (lane) => {
    const folder = scratchFolder();
    const ownHeaders = copyWithHeaders(text, file, folder, source.name, isOwn);
    const headerWords = header ? ["-I", `../${basename(header)}`] : [];
    const wrapperWords = wrappers ? [rules.flag, `../${basename(wrappers)}/${WRAPPERS_OBJECT}`] : [];
    const listing = ownHeaders.length > 0 ? ["-MMD", "-MF", DEPENDENCIES] : [];
    const words = [source.name, ...wrapperWords, ...listing, "-lm", ...stackFlags(megabytes), ...(flags ?? [])];
    const reads = [wrappers ?? [], header ?? []].flat();
    const compilation = { folder, output: OUTPUT, words, reads, isDynamic: flags && !IS_WINDOWS };
    const result = await compileWithFallbacks(compiler, lane, compilation, headerWords, wrapperWords);
    if (!succeeded(result)) return { result };

    const run = runnerOf(join(folder, OUTPUT), toolchain, flags);
    if (!run) return { result: { ...result, stoppedFor: "output" } };
    const notes: Wording[] = [];
    const isUsed = (name: string): boolean => readFileSync(join(folder, DEPENDENCIES), "latin1").includes(name);
    if (ownHeaders.some(isUsed)) notes.push(SEVERAL_FILES);
    // With the wrappers, such a call gets a verdict instead.
    if (!wrappers && placesOf("process", source.syntax).length > 0) notes.push(CALLS_SYSTEM);
    return { result, run, notes };
  });
}

/** A failure that our precompiled header or our wrappers may have caused is tried again without them. */
async function compileWithFallbacks(
  compiler: Compiler,
  lane: Lane,
  compilation: Compilation,
  headerWords: string[],
  wrapperWords: string[],
): Promise<Execution> {
  const compile = (words: string[]): Promise<Execution> => compiler.compile(lane, { ...compilation, words });
  let result = await compile([...headerWords, ...compilation.words]);
  const mayBeHeader = !succeeded(result) && (HEADER_FAULT.test(result.stderr) || !/: error: /.test(result.stderr));
  if (mayBeHeader && headerWords.length > 0) result = await compile(compilation.words);
  if (!succeeded(result) && WRAPPER_FAULT.test(result.stderr))
    result = await compile(compilation.words.filter((word) => !wrapperWords.includes(word)));
  return result;
}

/** Undefined if the judge would refuse the executable for its size. */
function runnerOf(executable: string, { compiler, sandbox }: Toolchain, flags?: string[]): Runner | undefined {
  // The sandbox keeps the linker from doing this.
  chmodSync(executable, 0o700);
  const isSanitized = /-fsanitize/.test([...compiler.found.command, ...compiler.found.userFlags, flags].join());
  // The judge limits what is declared or allocated, touched or not. A sanitizer allocates terabytes, and reads /proc.
  const isLikeJudge = !flags && !isSanitized;
  if (isLikeJudge && statSync(executable).size > JUDGE_EXECUTABLE_MEGABYTES * 2 ** 20) return undefined;
  const launch = {
    command: [executable],
    environment: { ...compiler.found.environment, LC_ALL: "C" },
    declaredBytes: isLikeJudge ? declaredBytes(executable) : 0,
    countsAllocated: isLikeJudge,
    sandbox: withReadable(sandbox, executable, ...(isSanitized ? ["/proc"] : [])),
  };
  return withTamperCheck(executable, (request) => executeOrCount(launch, request));
}

/** On Linux the stack's size is set when the program starts. */
function stackFlags(megabytes: number): string[] {
  const bytes = Math.min(Math.ceil(megabytes), 512) * 2 ** 20;
  if (IS_WINDOWS) return [`-Wl,--stack,${bytes}`];
  return process.platform === "darwin" ? [`-Wl,-stack_size,0x${bytes.toString(16)}`] : [];
}
