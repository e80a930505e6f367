// From a source file, an executable or a command to something that can be run.
import { spawnSync } from "node:child_process";
import { accessSync, constants, copyFileSync, existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { UserError } from "../core/errors.js";
import { both, printable } from "../core/wording.js";
import { EXTENSIONS, languageOf } from "../judge/languages.js";
import { CompileError, type Program, type ProgrammingLanguage } from "../judge/runner.js";
import { execute, type Launch } from "./execute.js";
import { scratchFolder } from "./workspace.js";

type Prepare = (source: string, folder: string, memoryMegabytes: number, flags: string[]) => string[];

const IS_WINDOWS = process.platform === "win32";
const COMPILE_MILLISECONDS = 60_000;
const SHOWN_ERROR_LINES = 15;

function findTool(language: string, candidates: (string | undefined)[]): string {
  const names = candidates.filter((name): name is string => Boolean(name));
  const tool = names.find((name) => spawnSync(name, ["--version"], { stdio: "ignore" }).status === 0);
  if (tool) return tool;
  const tried = printable(names.join(", "));
  throw new UserError(
    both(
      `${language} needs a compiler or interpreter, and none is installed (looked on PATH for ${tried}). Install one, or pass an executable.`,
      `${language} wymaga kompilatora lub interpretera, a żadnego nie ma (szukano w PATH: ${tried}). Zainstaluj go albo podaj plik wykonywalny.`,
    ),
  );
}

/** The tool's complaint, or nothing if it succeeded. */
function complaintOf(tool: string, words: string[]): string | undefined {
  const { status, signal, stderr, error } = spawnSync(tool, words, {
    encoding: "utf8",
    timeout: COMPILE_MILLISECONDS,
    maxBuffer: 1 << 26,
  });
  // Ctrl-C reaches the compiler while our own handler waits, and is no fault of the program.
  if (signal === "SIGINT") process.emit(signal, signal);
  return status === 0 ? undefined : stderr || (error?.message ?? "");
}

function refuseIf(file: string, complaint: string | undefined): void {
  if (complaint === undefined) return;
  const lines = complaint
    .trimEnd()
    .split(/\r?\n/)
    .filter((line) => !/^ {4}at |^Node\.js v/.test(line));
  const shown = lines
    .slice(0, SHOWN_ERROR_LINES)
    .map((line) => printable(line.replaceAll("\t", " ").slice(0, 300)))
    .join("\n")
    .trimEnd();
  throw new CompileError(shown, {
    name: basename(file),
    text: readFileSync(file, "utf8"),
    language: languageOf(file) ?? "C++",
    encoding: "UTF-8",
  });
}

function compiled(language: "C" | "C++", compilers: () => (string | undefined)[], standards: string[]): Prepare {
  return (source, folder, memoryMegabytes, flags) => {
    const compiler = findTool(language, compilers());
    const executable = join(folder, "program.exe");
    // Elsewhere the stack's size is set when the program starts.
    const stack = IS_WINDOWS ? [`-Wl,--stack,${Math.ceil(memoryMegabytes) * 2 ** 20}`, "-static"] : [];
    let complaint: string | undefined;
    for (const standard of standards) {
      complaint = complaintOf(compiler, [
        "-O2",
        `-std=${standard}`,
        "-x",
        language.toLowerCase(),
        source,
        "-o",
        executable,
        "-lm",
        ...stack,
        ...flags,
      ]);
      // Only an old compiler's refusal of the standard is worth another try.
      if (!complaint?.includes(`-std=${standard}`)) break;
    }
    refuseIf(source, complaint);
    return [executable];
  };
}

const prepareCpp = compiled("C++", () => [process.env.CXX, "g++", "clang++"], ["gnu++20", "gnu++17", "gnu++11"]);

const preparePython: Prepare = (source) => {
  const launcher = findTool("Python", IS_WINDOWS ? ["py", "python", "python3"] : ["python3", "python"]);
  // A launcher or a version manager's shim would add its own start-up to every run.
  const ask = spawnSync(launcher, ["-X", "utf8", "-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
  const python = ask.stdout.trim() || launcher;
  refuseIf(
    source,
    complaintOf(python, [
      "-c",
      "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')",
      source,
    ]),
  );
  return [python, "-B", source];
};

const prepareJavaScript: Prepare = (source, folder, memoryMegabytes) => {
  let script = source;
  // A judge knows nothing of a package.json above the file, which would forbid require().
  if (
    extname(source) === ".js" &&
    isInModulePackage(dirname(source)) &&
    !/^\s*(import|export)[\s{*]/m.test(readFileSync(source, "utf8"))
  ) {
    script = join(folder, "program.cjs");
    copyFileSync(source, script);
  }
  refuseIf(source, complaintOf(process.execPath, ["--check", script]));
  const stack = process.platform === "linux" ? [`--stack-size=${Math.floor(memoryMegabytes * 1000)}`] : [];
  return [process.execPath, ...stack, script];
};

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"));
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}

const PREPARERS: Record<ProgrammingLanguage, Prepare> = {
  "C++": prepareCpp,
  C: compiled("C", () => [process.env.CC, "gcc", "clang"], ["gnu11"]),
  Python: preparePython,
  JavaScript: prepareJavaScript,
};

const prepareExecutable: Prepare = (file) => {
  try {
    accessSync(file, constants.X_OK);
    if (!IS_WINDOWS || /\.(exe|com)$/i.test(file)) return [file];
  } catch {
    // The message below covers it.
  }
  const known = Object.keys(EXTENSIONS).join(" ");
  throw new UserError(
    both(
      `neither a known source (${known}) nor an executable; use --run "COMMAND"`,
      `to ani znany kod źródłowy (${known}), ani plik wykonywalny; użyj --run "POLECENIE"`,
    ),
  );
};

function launched(launch: Launch): Program {
  return { run: (request) => execute(launch, request), notes: [] };
}

interface Settings {
  /** The memory limit, which the stack may use. */
  megabytes: number;
  /** By default the file's name and text decide. */
  language?: ProgrammingLanguage;
}

/** Throws a CompileError if the program is at fault, and anything else if the machine is. */
export async function programFromFile(
  file: string,
  { megabytes, language = languageOf(file) }: Settings,
): Promise<Program> {
  const build = (flags: string[]): Program =>
    launched({
      command: (language ? PREPARERS[language] : prepareExecutable)(resolve(file), scratchFolder(), megabytes, flags),
    });
  const program = build([]);
  if (!language) return program;
  const source = { name: basename(file), text: readFileSync(file, "utf8"), language, encoding: "UTF-8" } as const;
  const rebuild: Program["rebuild"] = async (flags) => {
    try {
      const { run } = build(flags);
      const warnings =
        complaintOf("sh", ["-c", 'g++ -O2 -std=gnu++20 -S -o /dev/null "$@"; exit 1', "sh", ...flags, resolve(file)]) ??
        "";
      return { run, warnings };
    } catch {
      return undefined;
    }
  };
  return { ...program, source, rebuild: language.startsWith("C") ? rebuild : undefined };
}

/** A shell command, run in the present folder. A file, if given, becomes its last argument. */
export async function programFromCommand(command: string, file?: string): Promise<Program> {
  const cwd = process.cwd();
  const files = file === undefined ? [] : [resolve(file)];
  // A Windows name cannot hold a quote.
  if (IS_WINDOWS)
    return launched({ cwd, command: [[command, ...files.map((path) => `"${path}"`)].join(" ")], needsShell: true });
  return launched({ cwd, command: ["/bin/sh", "-c", files.length > 0 ? `${command} "$1"` : command, "sh", ...files] });
}
