// Finding and running compilers and interpreters.

import { accessSync, constants, lstatSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { executeIn, type Launch } from "./execute.js";
import { inLane, type Lane } from "./lane.js";
import { requireKoffi } from "./native.js";
import { type Execution, limitsFor, type RunRequest } from "./runner.js";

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

/** Asks for messages in English, since the diagnosis parses them. */
export function runToolIn(lane: Lane, launch: Launch): Promise<Execution> {
  const request: RunRequest = { input: "", limits: TOOL_LIMITS, environment: { LC_ALL: "C", LANGUAGE: "en" } };
  return executeIn(lane, { ...launch, keepsStartOfStderr: true }, request);
}

export function runTool(launch: Launch): Promise<Execution> {
  return inLane({}, (lane) => runToolIn(lane, launch));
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
