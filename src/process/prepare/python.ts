import { copyFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import { CompileError, type Program, type Runner, type Source } from "../../judge/runner.js";
import { prepended } from "../environment.js";
import { execute } from "../execute.js";
import { scratchFolder } from "../workspace.js";
import { parse } from "./parse.js";
import { readSource } from "./source.js";
import { IS_WINDOWS, locate, remembered, runTool, succeeded } from "./tools.js";

const NAME = "program.py";
const JUDGE_MINOR_VERSION = 11;

// Python looks in a script's folder first, where a classmate's heapq.py may lie. This has it look there last.
const SITE_CUSTOMIZE = `import os, sys
script = getattr(sys, "argv", [""])[0]
if os.path.isfile(script):
    folder = os.path.dirname(os.path.realpath(script))
    for spelling in (folder, os.path.dirname(script), os.path.dirname(os.path.abspath(script))):
        sys.path_importer_cache[spelling] = None
    sys.path.append(os.path.join(os.environ.get("FILARY_MODULES", folder), "."))
`;
const CHECK_SYNTAX = `import sys; sys.tracebacklimit = 0; compile(open("${NAME}", "rb").read(), "${NAME}", "exec")`;
const DESCRIBE = "import sys; assert sys.version_info[0] == 3; print(sys.version_info[1], sys.executable)";

const NO_PYTHON = both(
  "Python 3 is not installed. Install it from python.org or your system's packages.",
  "brak Pythona 3. Zainstaluj go ze strony python.org albo z pakietów systemu.",
);
const NO_NUMPY = both(
  "the program uses NumPy, which the real judge has and this computer lacks. Install it with: pip install numpy",
  "program używa biblioteki NumPy, która jest na prawdziwej sprawdzarce, a tutaj jej brak. Zainstaluj ją poleceniem: pip install numpy",
);

let customizing: string | undefined;

/** For any command that may start Python. */
export function pythonEnvironment(): Record<string, string> {
  if (customizing === undefined) {
    const folder = scratchFolder();
    writeFileSync(join(folder, "sitecustomize.py"), SITE_CUSTOMIZE);
    customizing = folder;
  }
  return prepended("PYTHONPATH", customizing);
}

/** The interpreter itself: a launcher or a version manager's shim would add its own start to every run. */
const findPython = remembered(async (_path) => {
  for (const name of IS_WINDOWS ? ["py", "python", "python3"] : ["python3", "python"]) {
    const launcher = locate(name, [".exe", ".bat"]);
    const answer = launcher && (await runTool({ command: [launcher, "-c", DESCRIBE], cwd: process.cwd() }));
    const [, minor, path] = (answer && succeeded(answer) && /^(\d+) (.+)/.exec(answer.stdout)) || [];
    if (path) return { path, minor: Number(minor) };
  }
  throw new UserError(NO_PYTHON);
});

export async function pythonProgram(file: string, text?: string): Promise<Program> {
  const saved = text === undefined ? readSource(file) : { text, encoding: "UTF-8" as const };
  const source: Source = { ...saved, name: NAME, language: "Python", syntax: await parse(saved.text, "python") };
  const python = await findPython(process.env.PATH ?? "");
  const folder = scratchFolder();
  const script = join(folder, NAME);
  const CODING_LINE = /^((?:.*\r?\n)?[ \t]*#.*coding[:=][ \t]*)(?!utf-?8)[\w.-]+/i;
  // A file that declares its encoding is right as it stands.
  if (text === undefined && source.encoding !== "UTF-16" && CODING_LINE.test(source.text)) {
    copyFileSync(file, script);
    source.encoding = "UTF-8";
  } else writeFileSync(script, source.text.replace(CODING_LINE, "$1utf-8"));

  const check = await runTool({ command: [python.path, "-I", "-c", CHECK_SYNTAX], cwd: folder });
  if (!succeeded(check)) throw syntaxFailure(check.stderr.replaceAll("\r\n", "\n"), source, python.minor);

  const environment = { ...pythonEnvironment(), FILARY_MODULES: dirname(realpathSync(file)), LC_ALL: "C" };
  const run: Runner = async (request) => {
    const execution = await execute({ command: [python.path, script], environment }, request);
    if (/^ModuleNotFoundError: No module named 'numpy'\s*$/m.test(execution.stderr)) throw new UserError(NO_NUMPY);
    return { ...execution, stderr: execution.stderr.replaceAll(script, NAME) };
  };
  return { run, source, notes: [], withText: (edited) => pythonProgram(file, edited) };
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
