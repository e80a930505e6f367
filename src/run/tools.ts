// Finding and running compilers and interpreters.

import { exec, execFile } from "node:child_process";
import { accessSync, constants, lstatSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { promisify } from "node:util";
import { commandLine } from "./command-line.js";
import { cleanEnvironment } from "./environment.js";
import { execute, type Launch } from "./execute.js";
import { requireKoffi } from "./native.js";
import { type Execution, limitsFor } from "./runner.js";

export const IS_WINDOWS = process.platform === "win32";
// The variable is for our tests, which would otherwise wait 30 s for a compiler that never ends.
const TOOL_SECONDS = Number(process.env.FILARY_TEST_TOOL_SECONDS) || 30;
/** A compilation that needs more is a compile error. The real judge allows only 512 MiB. */
export const TOOL_LIMITS = limitsFor(TOOL_SECONDS, 2048, 60);

export function isRunnable(file: string): boolean {
  try {
    // Python from the Microsoft Store is a kind of link that cannot be followed.
    if (IS_WINDOWS) return !lstatSync(file).isDirectory();
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The full path of a program given by its name or path. */
export function locate(name: string, extensions: string[] = [".exe"]): string | undefined {
  const onPath = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const folders = /[\\/]/.test(name) ? ["."] : onPath.map((folder) => folder.replaceAll('"', ""));
  const hasExtension = extensions.some((extension) => name.toLowerCase().endsWith(extension));
  const names = IS_WINDOWS && !hasExtension ? extensions.map((extension) => name + extension) : [name];
  return folders.flatMap((folder) => names.map((file) => resolve(folder, file))).find(isRunnable);
}

// Their messages are parsed.
const IN_ENGLISH = { LC_ALL: "C", LANGUAGE: "en" };

export function runTool(launch: Launch): Promise<Execution> {
  return execute({ ...launch, keepsStartOfStderr: true }, { input: "", limits: TOOL_LIMITS, environment: IN_ENGLISH });
}

/** What a tool prints about itself, or undefined if it fails. It needs no supervisor, so a remembered result starts none. */
export async function askTool([file, ...words]: string[], added: Record<string, string>): Promise<string | undefined> {
  const env = cleanEnvironment({ ...added, ...IN_ENGLISH });
  const options = { env, timeout: TOOL_SECONDS * 1000, killSignal: "SIGKILL", windowsHide: true } as const;
  // Only cmd.exe can start a batch file.
  const start = /\.bat$/i.test(file)
    ? promisify(exec)(commandLine([file, ...words]), options)
    : promisify(execFile)(file, words, options);
  start.child.stdin?.end();
  return start.then(
    ({ stdout }) => stdout,
    () => undefined,
  );
}

export function succeeded({ exitCode, stoppedFor }: Execution): boolean {
  return exitCode === 0 && !stoppedFor;
}

/**
 * MinGW reads paths in the system's code page, and some of its builds cannot link from a folder with a space.
 * Windows keeps a short name without either, on most disks. Gives undefined if no name is ASCII.
 */
export async function asciiPath(folder: string): Promise<string | undefined> {
  if (!IS_WINDOWS || /^[!-~]+$/.test(folder)) return folder;
  await requireKoffi();
  const { GetShortPathNameW } = await import("./supervisor/kernel32.js");
  const buffer = Buffer.alloc(2048);
  const short = buffer.toString("utf16le", 0, 2 * GetShortPathNameW(folder, buffer, buffer.length / 2));
  return [short, folder].find((path) => /^[ -~]+$/.test(path));
}
