// C and C++: from a source to a program that behaves as it would at the judge.

import { setTimeout } from "node:timers/promises";
import { memoize, once } from "../../core/memoize.js";
import { both } from "../../core/wording.js";
import { shared } from "../../run/queue.js";
import { IS_WINDOWS, succeeded } from "../../run/tools.js";
import type { BuildKind, Program, Settings, Setup, Source, Submission, Toolchain } from "../language.js";
import { parse } from "../parse.js";
import { readSource, refuseLongSource, SEVERAL_FILES } from "../source.js";
import { type BuildRequest, type Compiled, compile } from "./build.js";
import { windowsHeaderError } from "./compile-errors.js";
import { Compiler, nextSetup, SOURCE_NAMES } from "./compiler.js";
import { failureOf } from "./failed-build.js";
import { brokenCompilerError, type CompiledLanguage, findCompiler, VARIABLES } from "./find-compiler.js";
import { withHeaders } from "./headers.js";
import { cppFileNames, cppHints } from "./hints.js";
import { LENIENT, placesOf } from "./judge-rules.js";
import { cppMutants } from "./mutants.js";
import { lineOfCall, otherBuild, type Rebuild } from "./other-builds.js";
import { Prebuilt } from "./prebuilt.js";
import { C_SANDBOX_PROBE } from "./sandbox-probe.js";
import { HAS_STAND_IN, STAND_IN_FLAGS } from "./stand-ins.js";
import { cppSymptoms } from "./symptoms.js";
import { widenLong } from "./widen-long.js";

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

// A program with one of these words may depend on more than its input. Without a seed, rand() always gives the same.
const LOOKS_OUTSIDE =
  /\b(random_device|chrono::\w*clock|\w+_clock|__TIME\w*|__DATE__|_*rdtsc|__builtin_ia32_rdtsc|getpid|getenv|getrandom|gettimeofday|clock_gettime|fopen|[io]fstream)\b|\b(time|clock|open)\s*\(|#\s*include\s+\w/;

// Each is looked for once, and again only if the variables that choose it have changed.
const choiceOf = (language: CompiledLanguage): string =>
  JSON.stringify([language, ...[...VARIABLES[language], "PATH"].map((name) => process.env[name])]);
const compilerFor = shared((choice) => findCompiler(JSON.parse(choice)[0]));
const prebuiltFor = shared(async (key) => {
  const [choice, setup] = JSON.parse(key);
  return new Prebuilt(new Compiler(JSON.parse(choice)[0], await compilerFor(choice), setup));
});

export function compiledToolchain(language: CompiledLanguage): Toolchain {
  return {
    open: (file, settings) => openCompiled(file, language, settings),
    toolsKey: async () => (await compilerFor(choiceOf(language))).key,
    nextSetup: (failed, message) => nextSetup(language, failed, message),
    brokenTools: (cause) => brokenCompilerError(language, cause),
    sandboxProbe: C_SANDBOX_PROBE,
  };
}

async function openCompiled(
  file: string,
  language: CompiledLanguage,
  { megabytes, isOwn }: Settings,
): Promise<Submission> {
  const saved = readSource(file);
  const name = SOURCE_NAMES[language];
  const choice = choiceOf(language);
  const otherFiles: string[] = [];
  // Each header is read once, so that all builds and the key agree.
  const readHeader = memoize((path) => {
    otherFiles.push(path);
    return readSource(path).text;
  });
  const filesFor = (text: string): Map<string, string> => withHeaders(text, file, name, isOwn, readHeader);
  const files = filesFor(saved.text);

  const programOf = async (own: Pick<Source, "text" | "encoding">, setup: Setup): Promise<Program> => {
    const source: Source = { ...own, name, language };
    refuseLongSource(source);
    const parsed = once(async () => Object.assign(source, { syntax: await parse(own.text, "cpp") }));
    const headerError = IS_WINDOWS && windowsHeaderError(await parsed());
    if (headerError) throw headerError;
    const prebuilt = await prebuiltFor(JSON.stringify([choice, setup]));
    const { compiler } = prebuilt;
    let prelude: string[] = [];
    const build = (text: string, more: Partial<BuildRequest> = {}): Promise<Compiled> =>
      compile(prebuilt, { files: filesFor(text), megabytes, prelude, ...more });

    const widened = IS_WINDOWS ? widenLong(own.text, source.syntax) : own.text;
    // The compiler is started first, and works while we parse.
    let [built] = await Promise.all([build(widened), setTimeout(1).then(parsed)]);
    if (!built.run && !compiler.isLikeJudge && HAS_STAND_IN.test(built.result.stderr)) {
      prelude = STAND_IN_FLAGS;
      built = await build(widened);
    }
    const isWidened = widened !== own.text && succeeded(built.result);
    // The widening may be what broke it.
    if (widened !== own.text && !isWidened) built = await build(own.text);
    const compilesWithAllHeaders = async (): Promise<boolean> =>
      succeeded((await build(`#include <bits/stdc++.h>\n${own.text}`, { flags: ["-O0"] })).result);
    if (!built.run) throw await failureOf(built.result, source, compiler, compilesWithAllHeaders);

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
      withText: (text) => programOf({ text, encoding: "UTF-8" }, setup),
      mutants: source.syntax && cppMutants(source, source.syntax, rebuild),
    };
  };
  // The source's own errors are reported before the compiler's absence.
  const tools = await compilerFor(choice).then(
    ({ key }) => key,
    () => undefined,
  );
  const isSelfContained = tools && ![...files.values()].some((text) => LOOKS_OUTSIDE.test(text));
  return {
    key: isSelfContained ? [saved, [...files], tools] : undefined,
    otherFiles,
    build: (setup = {}) => programOf(saved, setup),
  };
}
