// An executable, or a command given with --run. It may be in any language, and may depend on anything.

import { resolve } from "node:path";
import { UserError } from "../core/errors.js";
import { both, excerpt } from "../core/wording.js";
import { commandLine } from "../run/command-line.js";
import { executeOrCount } from "../run/counting.js";
import { declaredBytes } from "../run/declared-memory.js";
import type { Launch } from "../run/execute.js";
import type { Execution } from "../run/runner.js";
import { sandboxFor } from "../run/sandbox.js";
import { SHELL_NAME, withReadable } from "../run/supervisor/job.js";
import { withTamperCheck } from "../run/tamper-check.js";
import { IS_WINDOWS, isRunnable, locate } from "../run/tools.js";
import { SANITIZER_SETTINGS } from "./cpp/build.js";
import { CPP_OUT_OF_MEMORY, cppSymptoms } from "./cpp/symptoms.js";
import { JAVASCRIPT_OUT_OF_MEMORY, javaScriptSymptoms } from "./javascript.js";
import type { Program, Setup, Submission, Symptoms } from "./language.js";
import { PYTHON_OUT_OF_MEMORY, pythonSymptoms } from "./python/errors.js";
import { pythonEnvironment, pythonSiteFolder } from "./python/site.js";
import { languageOf } from "./recognise.js";

const CMD_BUILTINS = /^(@|\(|(call|cd|chdir|copy|del|dir|echo|exit|for|if|md|mkdir|move|pushd|rem|set|start|type)\b)/i;

const OUT_OF_MEMORY = new RegExp(
  [CPP_OUT_OF_MEMORY, PYTHON_OUT_OF_MEMORY, JAVASCRIPT_OUT_OF_MEMORY].map(({ source }) => source).join("|"),
  "m",
);

function symptomsOf(execution: Execution): Symptoms {
  const readings = [pythonSymptoms, cppSymptoms, javaScriptSymptoms].map((read) => read(execution));
  return Object.fromEntries(readings.flatMap(Object.entries).filter(([, symptom]) => symptom));
}

function programOf(launch: Launch): Program {
  const environment = { ...SANITIZER_SETTINGS, ...pythonEnvironment(), ...launch.environment };
  const whole = { ...launch, environment, outOfMemory: OUT_OF_MEMORY };
  return { run: (request) => executeOrCount(whole, request), notes: [], symptomsOf };
}

export function openExecutable(file: string): Submission {
  const build = async (setup: Setup = {}): Promise<Program> => {
    const sandbox = withReadable(sandboxFor([pythonSiteFolder()], setup), resolve(file));
    const program = programOf({ command: [resolve(file)], declaredBytes: declaredBytes(file), sandbox });
    return { ...program, run: withTamperCheck(file, program.run) };
  };
  // Node is the one tool that every computer has.
  return { checkedAs: "JavaScript", build };
}

/** A shell command, run in the current folder. A file, if given, becomes its last argument. */
export function openCommand(command: string, file?: string): Submission {
  if (command.trim() === "") throw new UserError(both("--run needs a command", "po --run podaj polecenie"));
  const files = file === undefined ? [] : [resolve(file)];
  const script = files.length > 0 ? `${command} "$1"` : command;
  const launch = IS_WINDOWS
    ? windowsLaunch(command.trim(), files)
    : { command: ["/bin/sh", "-c", script, SHELL_NAME, ...files], isShell: true };
  return { language: languageOf(file ?? ""), build: async () => programOf({ ...launch, cwd: process.cwd() }) };
}

/** An error of cmd.exe looks like an error of the program, so the command's first word is looked up beforehand. */
function windowsLaunch(command: string, files: string[]): Launch {
  const [first, quotedName, bareName] = /^"([^"]*)"|^([^\s<>|&]*)/.exec(command) ?? [""];
  const name = quotedName ?? bareName;
  const extensions = (process.env.PATHEXT ?? ".com;.exe;.bat;.cmd").toLowerCase().split(";").filter(Boolean);
  const program = locate(/[\\/]/.test(name) ? name : `./${name}`, extensions) ?? locate(name, extensions);
  if (!program && !CMD_BUILTINS.test(name) && !name.includes("%") && !isRunnable(name))
    throw new UserError(both(`no such command: ${excerpt(name)}`, `nie ma takiego polecenia: ${excerpt(name)}`));
  const needsShell = !program || !/\.(exe|com)$/i.test(program) || /[<>|&%^]/.test(command);
  if (!needsShell) return { command: `"${program}"${command.slice(first.length)} ${commandLine(files)}` };
  // Through a variable, since cmd.exe would expand a % in the file's name even inside quotes.
  const last = files.length > 0 ? ' "%FILARY_PROGRAM%"' : "";
  return {
    command: `"${process.env.ComSpec ?? "cmd.exe"}" /d /s /c "${command}${last}"`,
    environment: { FILARY_PROGRAM: files[0] ?? "" },
  };
}
