// One build of a C or C++ text. It is compiled in a scratch folder under ASCII names, which every compiler can read.

import { chmodSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { executeOrCount } from "../../run/counting.js";
import { declaredBytes } from "../../run/declared-memory.js";
import type { Execution, Runner } from "../../run/runner.js";
import { withReadable } from "../../run/supervisor/job.js";
import { withTamperCheck } from "../../run/tamper-check.js";
import { IS_WINDOWS, succeeded } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";
import type { Compiler } from "./compiler.js";
import { STRICT, type Wrapping } from "./judge-rules.js";
import type { Prebuilt } from "./prebuilt.js";
import { CPP_OUT_OF_MEMORY } from "./symptoms.js";

export const JUDGE_EXECUTABLE_MEGABYTES = 10;

// Judges ignore leaks, and the leak checker fails in a process that is held at its exit.
export const SANITIZER_SETTINGS = { LSAN_OPTIONS: "detect_leaks=0" };

const OUTPUT = "program.exe";
// The compiler lists here the headers that it used, which leaves out those under a false #if.
const DEPENDENCIES = "program.d";
const WRAPPER_FAULT = /wrappers\.o|--wrap|__real_/;
const HEADER_FAULT = /\bPCH\b|precompiled|\.gch\b|internal compiler error/;

export interface BuildRequest {
  /** By name, with the program's own first. */
  files: Map<string, string>;
  /** The memory limit, which the stack may use. */
  megabytes: number;
  /** More flags, for a diagnosis. Without them this is the judge's own build, and is held to all its limits. */
  flags?: string[];
  rules?: Wrapping;
  /** Flags that put headers before the program. */
  prelude?: string[];
}

export interface Compiled {
  /** The compiler's run. An executable that is too large is reported as `stoppedFor: "output"`. */
  result: Execution;
  /** Absent if it failed. */
  run?: Runner;
  usesOwnHeaders?: boolean;
  hasJudgeRules?: boolean;
}

export async function compile(
  prebuilt: Prebuilt,
  { files, megabytes, flags, rules = STRICT, prelude = [] }: BuildRequest,
): Promise<Compiled> {
  const { compiler } = prebuilt;
  const folder = scratchFolder();
  const [[name, text], ...headers] = files;
  for (const [each, contents] of files) writeFileSync(join(folder, each), contents);
  const listing = headers.length > 0 ? ["-MMD", "-MF", DEPENDENCIES] : [];
  const wrappers = await prebuilt.addWrappers(rules, folder);
  const compileWith = (header: string | undefined, wrapperWords: string[]): Promise<Execution> => {
    // MinGW cannot read every letter of a user's name, which a relative path mostly leaves out.
    const headerWords = header ? ["-I", IS_WINDOWS ? relative(folder, header) : header] : [];
    const words = [
      ...headerWords,
      ...prelude,
      name,
      ...wrapperWords,
      ...listing,
      "-lm",
      ...stackFlags(megabytes),
      ...(flags ?? []),
    ];
    return compiler.compile({
      folder,
      output: OUTPUT,
      words,
      reads: header ? [header] : [],
      isDynamic: flags && !IS_WINDOWS,
    });
  };
  // A failure that our precompiled header or our wrappers may have caused is tried again without them.
  let result = await prebuilt.withStandardHeader(text, flags ?? [], async (header) => {
    const first = await compileWith(header, wrappers);
    const mayBeHeader = !succeeded(first) && (HEADER_FAULT.test(first.stderr) || !/: error: /.test(first.stderr));
    return header && mayBeHeader ? compileWith(undefined, wrappers) : first;
  });
  const isUnwrapped = !succeeded(result) && WRAPPER_FAULT.test(result.stderr);
  if (isUnwrapped) result = await compileWith(undefined, []);
  if (!succeeded(result)) return { result };

  const run = runnerOf(join(folder, OUTPUT), compiler, flags);
  if (!run) return { result: { ...result, stoppedFor: "output" } };
  const usesOwnHeaders = headers.some(([header]) =>
    readFileSync(join(folder, DEPENDENCIES), "latin1").includes(header),
  );
  return { result, run, usesOwnHeaders, hasJudgeRules: wrappers.length > 0 && !isUnwrapped };
}

/** Undefined if the judge would refuse the executable for its size. */
function runnerOf(executable: string, compiler: Compiler, flags?: string[]): Runner | undefined {
  // The sandbox keeps the linker from doing this.
  chmodSync(executable, 0o700);
  const isSanitized = /-fsanitize/.test([...compiler.found.command, ...compiler.found.userFlags, flags].join());
  // The judge limits what is declared or allocated, touched or not. A sanitizer allocates terabytes, and reads /proc.
  const isLikeJudge = !flags && !isSanitized;
  if (isLikeJudge && statSync(executable).size > JUDGE_EXECUTABLE_MEGABYTES * 2 ** 20) return undefined;
  const launch = {
    command: [executable],
    environment: { ...SANITIZER_SETTINGS, ...compiler.found.environment, LC_ALL: "C" },
    declaredBytes: isLikeJudge ? declaredBytes(executable) : 0,
    countsAllocated: isLikeJudge,
    outOfMemory: CPP_OUT_OF_MEMORY,
    sandbox: withReadable(compiler.sandbox, executable, ...(isSanitized ? ["/proc"] : [])),
  };
  return withTamperCheck(executable, (request) => executeOrCount(launch, request));
}

/** On Linux the stack's size is set when the program starts. */
function stackFlags(megabytes: number): string[] {
  const bytes = Math.min(Math.ceil(megabytes), 512) * 2 ** 20;
  if (IS_WINDOWS) return [`-Wl,--stack,${bytes}`];
  return process.platform === "darwin" ? [`-Wl,-stack_size,0x${bytes.toString(16)}`] : [];
}
