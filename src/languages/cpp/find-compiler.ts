import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { UserError } from "../../core/errors.js";
import { both, excerpt, inEach, printable, type Wording } from "../../core/wording.js";
import type { Key } from "../../run/cache.js";
import { splitWords } from "../../run/command-line.js";
import { prepended } from "../../run/environment.js";
import { toolsBeside, withoutPersonalFolders } from "../../run/sandbox.js";
import { stampOf } from "../../run/stamp.js";
import { asciiPath, askTool, IS_WINDOWS, isRunnable, locate } from "../../run/tools.js";

export type CompiledLanguage = "C++" | "C";

export interface FoundCompiler {
  command: string[];
  /** The user's CXXFLAGS or CFLAGS. */
  userFlags: string[];
  environment: Record<string, string>;
  /** Absent if what it builds may depend on files that we do not know. */
  key?: Key;
  version: number[];
  isClang: boolean;
  /** Its own files, and those that the user's flags name. */
  paths(): string[];
}

export const VARIABLES = { "C++": ["CXX", "CXXFLAGS"], C: ["CC", "CFLAGS"] };
const PATH_VARIABLES = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "GCC_EXEC_PREFIX", "COMPILER_PATH"];
const NAMES = { "C++": ["g++", "clang++"], C: ["gcc", "clang"] };

const WINDOWS_FOLDERS = [
  "CodeBlocks/MinGW",
  "Dev-Cpp/MinGW64",
  "Dev-Cpp/MinGW32",
  "Dev-Cpp/TDM-GCC-64",
  "Dev-Cpp",
  "Embarcadero/Dev-Cpp/TDM-GCC-64",
  "msys64/ucrt64",
  "msys64/mingw64",
  "msys64/clang64",
  "msys64/mingw32",
  "mingw64",
  "MinGW",
  "TDM-GCC-64",
  "w64devkit",
];

export function howToInstall(): Wording {
  if (IS_WINDOWS)
    return both(
      'Install Code::Blocks with its compiler: the file with "mingw-setup" in its name, from codeblocks.org.',
      "Zainstaluj Code::Blocks razem z kompilatorem: plik z „mingw-setup” w nazwie, ze strony codeblocks.org.",
    );
  const command = process.platform === "darwin" ? "xcode-select --install" : "sudo apt install g++";
  return both(`Install one, for example with: ${command}`, `Zainstaluj go, na przykład poleceniem: ${command}`);
}

/** The one that the user names, else the first on PATH, else on Windows the newest that came with an editor. */
export async function findCompiler(language: CompiledLanguage): Promise<FoundCompiler> {
  const [variable, flagsVariable] = VARIABLES[language];
  const userFlags = withFullPaths(splitWords(process.env[flagsVariable] ?? ""));
  const chosen = process.env[variable]?.trim();
  if (chosen) {
    const [name, ...words] = locate(chosen) ? [chosen] : splitWords(chosen);
    const found = await tryCompiler(locate(name), withFullPaths(words), userFlags);
    if (found) return found;
    throw brokenCompilerError(
      language,
      both("it was not found, or does not start", "nie znaleziono go albo nie da się go uruchomić"),
    );
  }
  for (const name of NAMES[language]) {
    const found = await tryCompiler(locate(name), [], userFlags);
    if (found) return found;
  }
  const bundled = await Promise.all(bundledCompilers(language).map((file) => tryCompiler(file, [], userFlags)));
  const [newest] = bundled
    .filter((found) => found !== undefined)
    .sort((a, b) => b.version[0] - a.version[0] || b.version[1] - a.version[1]);
  if (newest) return newest;
  const names = NAMES[language].join(", ");
  const none = both(`no ${language} compiler is installed (${names}).`, `brak kompilatora ${language} (${names}).`);
  throw new UserError(inEach((spoken) => `${none[spoken]} ${howToInstall()[spoken]}`));
}

/** Names the user's settings, if there are any, as the likely cause. */
export function brokenCompilerError(language: CompiledLanguage, cause: Wording): UserError {
  const settings = VARIABLES[language].flatMap((name) => {
    const value = process.env[name]?.trim();
    return value ? [`${name}=${excerpt(value, 200)}`] : [];
  });
  const which = printable(settings.length > 0 ? ` (${settings.join(", ")})` : "");
  return new UserError(
    both(
      `the ${language} compiler does not work${which}: ${cause.en}`,
      `kompilator ${language} nie działa${which}: ${cause.pl}`,
    ),
  );
}

function bundledCompilers(language: CompiledLanguage): string[] {
  if (!IS_WINDOWS) return [];
  const { ProgramFiles, "ProgramFiles(x86)": programFilesX86, LOCALAPPDATA, SystemDrive = "C:" } = process.env;
  const roots = [ProgramFiles, programFilesX86, LOCALAPPDATA && join(LOCALAPPDATA, "Programs"), `${SystemDrive}\\`];
  const folders = roots.flatMap((root) => (root ? WINDOWS_FOLDERS.map((folder) => join(root, folder, "bin")) : []));
  return folders.flatMap((folder) => NAMES[language].map((name) => join(folder, `${name}.exe`))).filter(isRunnable);
}

async function tryCompiler(
  file: string | undefined,
  words: string[],
  userFlags: string[],
): Promise<FoundCompiler | undefined> {
  if (file === undefined) return undefined;
  const folder = (await asciiPath(dirname(file))) ?? dirname(file);
  const command = [join(folder, basename(file)), ...words];
  // MinGW's helper programs, such as cc1plus, find their DLLs on PATH.
  const environment = IS_WINDOWS ? prepended("PATH", folder) : {};
  const banner = await askTool([...command, "--version"], environment).catch(() => undefined);
  if (banner === undefined) return undefined;
  const version = /[ )](\d+)\.(\d+)\.\d+/.exec(banner.replace(/\(.*?\)/g, "")) ?? [0, 0, 0];
  const isClang = /clang/.test(banner);
  const named = [...words, ...userFlags].map((flag) => flag.replace(/^(-[A-Za-z-]+=?|@)/, ""));
  const userPaths = named.filter((path) => isAbsolute(path) && existsSync(path));
  // Headers in the user's own folders can change while all else stays the same.
  const readsUserFiles =
    userPaths.length > 0 ||
    [...words, ...userFlags].some((flag) => /^-(I|i[a-z]|-sysroot)|^@/.test(flag)) ||
    PATH_VARIABLES.some((name) => process.env[name]);
  return {
    command,
    userFlags,
    environment,
    // On Windows the compiler runs outside the sandbox, and its programs are static.
    paths: () => (IS_WINDOWS ? [] : [...withoutPersonalFolders(toolsBeside(file)), ...userPaths]),
    key: readsUserFiles ? undefined : [command, userFlags, banner, stampOf(file)],
    version: version.slice(1).map(Number),
    isClang,
  };
}

/** The compiler runs in a scratch folder, but the user's paths are relative to the current one. */
function withFullPaths(flags: string[]): string[] {
  const TAKES_PATH = /^(-I|-L|-iquote|-isystem|-idirafter)(.*)$/;
  return flags.map((flag, index) => {
    const previous = flags[index - 1] ?? "";
    const [, option, path] = TAKES_PATH.exec(flag) ?? [];
    if (path) return option + resolve(path);
    // A name after -include may also be a system header's.
    const isPath = TAKES_PATH.exec(previous)?.[2] === "" || (!flag.startsWith("-") && existsSync(flag));
    return isPath && /^-[iIL]/.test(previous) ? resolve(flag) : flag;
  });
}
