import { copyFileSync, mkdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import type { Key } from "../../run/cache.js";
import { executeOrCount } from "../../run/counting.js";
import { shared } from "../../run/queue.js";
import { sandboxFor, toolsBeside, toolsUnder, withoutPersonalFolders } from "../../run/sandbox.js";
import { withReadable } from "../../run/supervisor/job.js";
import { withTamperCheck } from "../../run/tamper-check.js";
import { askTool, IS_WINDOWS, locate, runTool, succeeded } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";
import {
  CompileError,
  type Program,
  type Settings,
  type Setup,
  type Source,
  type Submission,
  type Toolchain,
} from "../language.js";
import { firstErrorIn } from "../messages.js";
import type { IsOwn } from "../own-files.js";
import { parse } from "../parse.js";
import { readSource, refuseLongSource, SEVERAL_FILES } from "../source.js";
import { JUDGE_MINOR_VERSION, refuseIfOnlyHere, tooOld } from "./differences.js";
import { PYTHON_OUT_OF_MEMORY, pythonSymptoms, SYNTAX_ADVICE } from "./errors.js";
import { pythonFileNames, pythonHints, pythonNotes } from "./hints.js";
import { pythonMutants } from "./mutants.js";
import { PYTHON_SETTINGS, pythonEnvironment, pythonSiteFolder } from "./site.js";
import { pythonValues } from "./values.js";

const NAME = "program.py";
// A declaration of an encoding other than UTF-8, in one of the first two lines.
const CODING_LINE = /^((?:.*\r?\n)?[ \t]*#.*coding[:=][ \t]*)(?!utf-?8)[\w.-]+/i;

const IMPORT = /(?:^|[;:])[ \t]*(?:from[ \t]+([\p{L}\w]+)|import[ \t]+([\p{L}\w., \t]+))/gmu;
// A program with one of these words may depend on more than its input.
const LOOKS_OUTSIDE =
  /\b(random|secrets|uuid|urandom|getpid|time|datetime|threading|multiprocessing|pathlib|environ)\b|\bopen\((?!0)|\bid\(/;
const COMMENT_LINE = /^[ \t]*#.*/gm;

const CHECK_SYNTAX = `import sys; sys.tracebacklimit = 0; compile(open("${NAME}", "rb").read(), "${NAME}", "exec")`;
const DESCRIBE = `import json, sys; assert sys.version_info[0] == 3; print(json.dumps(dict(minor=sys.version_info[1], version=sys.version, path=sys.executable, prefixes=[sys.prefix, sys.base_prefix], libraries=sys.path, standard=list(getattr(sys, 'stdlib_module_names', [])))))`;

interface Python {
  minor: number;
  version: string;
  path: string;
  prefixes: string[];
  libraries: string[];
  /** The modules of its standard library. */
  standard: string[];
}

const NO_PYTHON = both(
  "Python 3 is not installed. Install it from python.org or your system's packages.",
  "brak Pythona 3. Zainstaluj go ze strony python.org albo z pakietów systemu.",
);
/** Finds the interpreter itself, since a launcher or a version manager's shim would slow every run. */
const findPython = shared(async (_path): Promise<Python> => {
  for (const name of IS_WINDOWS ? ["py", "python", "python3"] : ["python3", "python"]) {
    const launcher = locate(name, [".exe", ".bat"]);
    const answer = launcher && (await askTool([launcher, "-c", DESCRIBE], PYTHON_SETTINGS));
    const description = answer && /^\{"minor".*/m.exec(answer)?.[0];
    if (description) return JSON.parse(description);
  }
  throw new UserError(NO_PYTHON);
});

const SANDBOX_PROBE = `import os, socket
pid, port, path = input().split()
def reach():
    if os.name != "nt":
        return os.kill(int(pid), 0)
    # There signal 0 is Ctrl-C. The right that is asked for is PROCESS_TERMINATE.
    import _winapi
    _winapi.OpenProcess(1, False, int(pid))
send = lambda: socket.socket(type=socket.SOCK_DGRAM).sendto(b".", ("127.0.0.1", int(port)))
for harm, act in ("reading", lambda: open(path)), ("writing", lambda: open(path, "a")), ("signals", reach), ("", send):
    try:
        act()
        print(harm)
    except OSError:
        pass
`;

export const PYTHON: Toolchain = {
  open: openPython,
  async toolsKey(): Promise<Key> {
    const python = await findPython(process.env.PATH);
    // Installing a package changes its folder's mtime. A stamp would also change with the sandbox's grants on Windows.
    return [python, python.libraries.map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs)];
  },
  brokenTools: ({ en, pl }) => new UserError(both(`Python does not work: ${en}`, `Python nie działa: ${pl}`)),
  sandboxProbe: SANDBOX_PROBE,
};

function toolsOf({ path, prefixes, libraries }: Python): string[] {
  const folders = IS_WINDOWS ? prefixes : prefixes.flatMap(toolsUnder);
  return [...withoutPersonalFolders([...toolsBeside(path), ...folders, ...libraries]), pythonSiteFolder()];
}

async function openPython(file: string, { isOwn }: Settings): Promise<Submission> {
  const saved = readSource(file);
  const python = await findPython(process.env.PATH);
  const mayImport: IsOwn = (path) => isOwn(path) && !python.standard.includes(basename(path, ".py"));
  const home = dirname(realpathSync(file));
  const modules = modulesOf(saved.text, home, mayImport);
  const moduleTexts = [...modules.values()].map(({ text }) => text).join();

  const programOf = async (own: Pick<Source, "text" | "encoding">, setup: Setup): Promise<Program> => {
    const [folder, isDeclared] = [scratchFolder(), own.encoding !== "UTF-16" && CODING_LINE.test(own.text)];
    const script = join(folder, NAME);
    // Python decodes a file that declares its encoding, so such a file is copied unchanged.
    if (own === saved && isDeclared) copyFileSync(file, script);
    else writeFileSync(script, own.text.replace(CODING_LINE, "$1utf-8"));
    for (const [path, { bytes }] of modules) {
      mkdirSync(dirname(join(folder, "modules", path)), { recursive: true });
      writeFileSync(join(folder, "modules", path), bytes);
    }
    const [check, syntax] = await Promise.all([
      runTool({ command: [python.path, "-I", "-S", "-X", "utf8", "-c", CHECK_SYNTAX], cwd: folder }),
      parse(own.text, "python"),
    ]);
    const encoding = isDeclared ? "UTF-8" : own.encoding;
    const source: Source = { name: NAME, text: own.text, encoding, language: "Python", syntax };
    refuseLongSource(source);
    if (!succeeded(check)) throw syntaxFailure(check.stderr.replaceAll("\r\n", "\n"), source, python.minor);

    const launch = {
      command: [python.path, script],
      environment: {
        ...pythonEnvironment(own.text + moduleTexts),
        FILARY_MODULES: join(folder, "modules"),
        LC_ALL: "C",
      },
      sandbox: withReadable(sandboxFor(toolsOf(python), setup), folder),
      outOfMemory: PYTHON_OUT_OF_MEMORY,
    };
    const run = withTamperCheck(script, async (request) => {
      const execution = await executeOrCount(launch, request);
      refuseIfOnlyHere(execution.stderr, python.minor);
      return { ...execution, stderr: execution.stderr.replaceAll(script, NAME) };
    });
    const withText = (text: string): Promise<Program> => programOf({ text, encoding: "UTF-8" }, setup);
    return {
      run,
      source,
      notes: modules.size > 0 ? [SEVERAL_FILES] : [],
      notesOn: pythonNotes,
      symptomsOf: (execution) => pythonSymptoms(execution, source),
      hints: pythonHints(source),
      fileNames: () => pythonFileNames(source),
      valuesAt: (line, request) => pythonValues(run, line, request),
      withText,
      mutants: pythonMutants(source, withText),
    };
  };
  const key = [saved, [...modules].map(([path, { text }]) => [path, text]), await PYTHON.toolsKey()];
  const code = [saved, ...modules.values()].map(({ text }) => text.replace(COMMENT_LINE, ""));
  return {
    key: code.some((text) => LOOKS_OUTSIDE.test(text)) ? undefined : key,
    otherFiles: [...modules.keys()].map((path) => join(home, path)),
    build: (setup = {}) => programOf(saved, setup),
  };
}

/** The modules and packages that a text imports from its folder, directly or not, by their paths within it. */
function modulesOf(text: string, folder: string, isOwn: IsOwn): Map<string, { text: string; bytes: Buffer }> {
  const modules: ReturnType<typeof modulesOf> = new Map();
  const texts = [text];
  for (const importer of texts)
    for (const [, one, several] of importer.matchAll(IMPORT))
      for (const name of (one ?? several).split(",").map((item) => item.trim().split(/[.\s]/)[0]))
        for (const path of name ? globSync([`${name}.py`, `${name}/**/*.py`], { cwd: folder, deep: 4 }) : []) {
          if (modules.has(path) || !isOwn(join(folder, path))) continue;
          texts.push(readSource(join(folder, path)).text);
          modules.set(path, { text: texts[texts.length - 1], bytes: readFileSync(join(folder, path)) });
        }
  return modules;
}

function syntaxFailure(output: string, source: Source, minor: number): Error {
  if (!/^(Syntax|Indentation|Tab|Value|Recursion|Memory)Error/m.test(output)) return new Error(`python: ${output}`);
  if (minor < JUDGE_MINOR_VERSION && /:=|^\s*match\b.*:\s*$/m.test(output)) return tooOld(minor);
  return new CompileError(output, source, firstErrorIn(output, source, SYNTAX_ADVICE));
}
