// From a source file, an executable or a command to something that can be run.

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../core/errors.js";
import { both, excerpt } from "../core/wording.js";
import { commandLine } from "../run/command-line.js";
import { executeOrCount } from "../run/counting.js";
import { declaredBytes } from "../run/declared-memory.js";
import type { Launch } from "../run/execute.js";
import type { Program, ProgrammingLanguage } from "../run/runner.js";
import { isSandboxOn, sandboxFor } from "../run/sandbox.js";
import { SHELL_NAME } from "../run/supervisor/job.js";
import { withTamperCheck } from "../run/tamper-check.js";
import { IS_WINDOWS, isRunnable, locate } from "../run/tools.js";
import { compiledProgram } from "./cpp/cpp.js";
import { javaScriptProgram } from "./javascript.js";
import { type IsOwn, ownFilesOf } from "./own-files.js";
import { pythonProgram } from "./python/python.js";
import { pythonEnvironment, pythonSiteFolder } from "./python/site.js";
import { EXTENSIONS, languageOf } from "./recognise.js";
import { readSource } from "./source.js";

interface Settings {
  /** The memory limit, which the stack may use. */
  megabytes: number;
  /** By default the file's name and text decide. */
  language?: ProgrammingLanguage;
  /** By default the code in and below the file's folder. */
  isOwn?: IsOwn;
}

// The text of a longer file is not read to guess its language.
const MAX_SNIFFED_BYTES = 1 << 20;
const CMD_BUILTINS = /^(@|\(|(call|cd|chdir|copy|del|dir|echo|exit|for|if|md|mkdir|move|pushd|rem|set|start|type)\b)/i;

function programFromLaunch(launch: Launch): Program {
  return { run: (request) => executeOrCount(launch, request), notes: [] };
}

/** Throws a CompileError if the program is at fault, and anything else if the machine is. */
export async function programFromFile(
  file: string,
  { megabytes, language, isOwn = ownFilesOf(file) }: Settings,
): Promise<Program> {
  if (!isSandboxOn()) isOwn = () => true;
  const isExecutable = isRunnable(file) && (!IS_WINDOWS || /\.(exe|com)$/i.test(file));
  const stats = statSync(file);
  const maySniff = !isExecutable && stats.isFile() && stats.size < MAX_SNIFFED_BYTES;
  language ??= languageOf(file, maySniff ? readSource(file).text : undefined);
  if (language === "Python") return pythonProgram(file, isOwn);
  if (language === "JavaScript") return javaScriptProgram(file, megabytes, isOwn);
  if (language) return compiledProgram({ file, language, megabytes, isOwn });
  if (isExecutable) {
    const sandbox = await sandboxFor([resolve(file), pythonSiteFolder()]);
    const launch = {
      command: [resolve(file)],
      declaredBytes: declaredBytes(file),
      environment: pythonEnvironment(),
      sandbox,
    };
    return { run: withTamperCheck(file, (request) => executeOrCount(launch, request)), notes: [] };
  }
  const known = Object.keys(EXTENSIONS).join(" ");
  throw new UserError(
    both(
      `neither a known source (${known}) nor an executable; use --run "COMMAND"`,
      `tego pliku nie da się uruchomić. Podaj plik z kodem (${known}) lub plik wykonywalny albo użyj --run "POLECENIE"`,
    ),
  );
}

/** A shell command, run in the current folder. A file, if given, becomes its last argument. */
export async function programFromCommand(command: string, file?: string): Promise<Program> {
  if (command.trim() === "") throw new UserError(both("--run needs a command", "po --run podaj polecenie"));
  const files = file === undefined ? [] : [resolve(file)];
  const shared = { cwd: process.cwd(), environment: pythonEnvironment() };
  if (IS_WINDOWS) return programFromLaunch({ ...shared, ...windowsLaunch(command.trim(), files, shared.environment) });
  const script = files.length > 0 ? `${command} "$1"` : command;
  return programFromLaunch({ ...shared, command: ["/bin/sh", "-c", script, SHELL_NAME, ...files], isShell: true });
}

/** An error of cmd.exe looks like an error of the program, so the command's first word is looked up beforehand. */
function windowsLaunch(command: string, files: string[], environment: Record<string, string>): Launch {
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
    environment: { ...environment, FILARY_PROGRAM: files[0] ?? "" },
  };
}
