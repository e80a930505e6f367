import { copyFileSync, existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import { executeOrCount } from "../../run/counting.js";
import { memoize } from "../../run/memoize.js";
import { CompileError, type Program, type Runner, type Source } from "../../run/runner.js";
import {
  sandboxFor,
  toolsBeside,
  toolsUnder,
  unenforced,
  withoutPersonalFolders,
  withReadable,
} from "../../run/sandbox.js";
import { withTamperCheck } from "../../run/tamper-check.js";
import { IS_WINDOWS, locate, runTool, succeeded } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";
import type { IsOwn } from "../own-files.js";
import { parse } from "../parse.js";
import { readSource, refuseLongSource, SEVERAL_FILES } from "../source.js";
import { nodesOf, type Syntax } from "../syntax.js";
import { pythonEnvironment, pythonSiteFolder } from "./site.js";

const NAME = "program.py";
const JUDGE_MINOR_VERSION = 11;
// A declaration of an encoding other than UTF-8, in one of the first two lines.
const CODING_LINE = /^((?:.*\r?\n)?[ \t]*#.*coding[:=][ \t]*)(?!utf-?8)[\w.-]+/i;

const CHECK_SYNTAX = `import sys; sys.tracebacklimit = 0; compile(open("${NAME}", "rb").read(), "${NAME}", "exec")`;
const DESCRIBE = `import json, sys; assert sys.version_info[0] == 3; print(json.dumps(dict(minor=sys.version_info[1], path=sys.executable, prefixes=[sys.prefix, sys.base_prefix], libraries=sys.path, standard=list(getattr(sys, 'stdlib_module_names', [])))))`;

interface Python {
  minor: number;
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
const NO_NUMPY = both(
  "the program uses NumPy, which the real judge has and this computer lacks. Install it with: pip install numpy",
  "program używa biblioteki NumPy, która jest na prawdziwej sprawdzarce, a tutaj jej brak. Zainstaluj ją poleceniem: pip install numpy",
);

/** Finds the interpreter itself, since a launcher or a version manager's shim would slow every run. */
const findPython = memoize(async (_path): Promise<Python> => {
  for (const name of IS_WINDOWS ? ["py", "python", "python3"] : ["python3", "python"]) {
    const launcher = locate(name, [".exe", ".bat"]);
    const answer = launcher && (await runTool({ command: [launcher, "-c", DESCRIBE], cwd: process.cwd() }));
    const description = answer && succeeded(answer) && /^\{"minor".*/m.exec(answer.stdout)?.[0];
    if (description) return JSON.parse(description);
  }
  throw new UserError(NO_PYTHON);
});

/** The sandbox for this Python, which is not enforced if Python does not start in it. */
const sandboxOf = memoize(async (searchPath) => {
  const { path, prefixes, libraries } = await findPython(searchPath);
  const own = withoutPersonalFolders([...toolsBeside(path), ...prefixes.flatMap(toolsUnder), ...libraries]);
  const sandbox = await sandboxFor([...own, pythonSiteFolder()]);
  if (!sandbox?.isEnforced) return sandbox;
  const starts = await runTool({ command: [path, "-c", "import mmap"], sandbox }).then(succeeded, () => false);
  return starts ? sandbox : unenforced(sandbox);
});

export async function pythonProgram(file: string, isOwn: IsOwn, text?: string): Promise<Program> {
  const saved = text === undefined ? readSource(file) : { text, encoding: "UTF-8" as const };
  const source: Source = { ...saved, name: NAME, language: "Python", syntax: await parse(saved.text, "python") };
  refuseLongSource(source);
  const searchPath = process.env.PATH ?? "";
  const python = await findPython(searchPath);
  const folder = scratchFolder();
  const script = join(folder, NAME);
  // Python decodes a file that declares its encoding, so such a file is copied unchanged.
  if (text === undefined && source.encoding !== "UTF-16" && CODING_LINE.test(source.text)) {
    copyFileSync(file, script);
    source.encoding = "UTF-8";
  } else writeFileSync(script, source.text.replace(CODING_LINE, "$1utf-8"));

  const [check, sandbox] = await Promise.all([
    runTool({ command: [python.path, "-I", "-S", "-c", CHECK_SYNTAX], cwd: folder }),
    sandboxOf(searchPath),
  ]);
  if (!succeeded(check)) throw syntaxFailure(check.stderr.replaceAll("\r\n", "\n"), source, python.minor);

  const modules = join(folder, "modules");
  const mayImport: IsOwn = (path) => isOwn(path) && !python.standard.includes(basename(path, ".py"));
  const texts = await copyModules(source.syntax, dirname(realpathSync(file)), modules, mayImport);
  const launch = {
    command: [python.path, script],
    environment: { ...pythonEnvironment(source.text + texts.join()), FILARY_MODULES: modules, LC_ALL: "C" },
    sandbox: withReadable(sandbox, folder),
  };
  const run: Runner = async (request) => {
    const execution = await executeOrCount(launch, request);
    if (/^ModuleNotFoundError: No module named 'numpy'\s*$/m.test(execution.stderr)) throw new UserError(NO_NUMPY);
    return { ...execution, stderr: execution.stderr.replaceAll(script, NAME) };
  };
  return {
    run: withTamperCheck(script, run),
    source,
    notes: texts.length > 0 ? [SEVERAL_FILES] : [],
    withText: (edited) => pythonProgram(file, isOwn, edited),
  };
}

/** Copies the modules and packages that a program imports from its folder, and gives their texts. */
async function copyModules(syntax: Syntax | undefined, from: string, to: string, isOwn: IsOwn): Promise<string[]> {
  const texts: string[] = [];
  const imported = nodesOf(syntax, "dotted_name").filter(
    ({ field, parent }) => field === "module_name" || parent?.type !== "import_from_statement",
  );
  for (const name of imported.map(({ children }) => children[0].text))
    for (const path of globSync([`${name}.py`, `${name}/**/*.py`], { cwd: from, deep: 4 })) {
      if (existsSync(join(to, path)) || !isOwn(join(from, path))) continue;
      mkdirSync(dirname(join(to, path)), { recursive: true });
      copyFileSync(join(from, path), join(to, path));
      const { text } = readSource(join(to, path));
      texts.push(text, ...(await copyModules(await parse(text, "python"), from, to, isOwn)));
    }
  return texts;
}

function syntaxFailure(output: string, source: Source, minor: number): Error {
  if (!/^(Syntax|Indentation|Tab|Value|Recursion|Memory)Error/m.test(output)) return new Error(`python: ${output}`);
  if (minor >= JUDGE_MINOR_VERSION || !/:=|^\s*match\b.*:\s*$/m.test(output)) return new CompileError(output, source);
  return new UserError(
    both(
      `Python 3.${minor} is too old for this program; the real judge has 3.${JUDGE_MINOR_VERSION}`,
      `Python 3.${minor} jest za stary dla tego programu; prawdziwa sprawdzarka ma wersję 3.${JUDGE_MINOR_VERSION}`,
    ),
  );
}
