// What a graded program and its compiler may read.

import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { once } from "../core/memoize.js";
import type { Sandbox } from "./supervisor/job.js";
import { IS_WINDOWS } from "./tools.js";
import { isInside, scratchRoot } from "./workspace.js";

// Not all of /etc, /opt or /usr, where a class's files or a secret may lie.
const SYSTEM_PATHS =
  `/usr/share /nix/store /gnu/store /etc/ld.so.cache /etc/localtime /etc/python3 /sys/devices/system/cpu
/proc/cpuinfo /proc/meminfo /dev/zero /dev/random /dev/urandom /dev/null`.split(/\s/);
const TOOL_FOLDER = /^(s?bin|lib(32|64|exec)?|include|.*-linux-.*|Cellar|pyvenv\.cfg)$/;
const SEARCH_PATHS = ["PATH", "LD_LIBRARY_PATH", "LIBRARY_PATH", "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"];

let isOn = true;
export function turnSandboxOff(): void {
  isOn = false;
}

export function isSandboxOn(): boolean {
  return isOn;
}

/** The programs, libraries and headers that are installed under a folder such as /usr. */
export function toolsUnder(prefix: string): string[] {
  try {
    // On Windows each of them would have to be granted, and a program needs none.
    return (IS_WINDOWS ? [] : readdirSync(prefix)).flatMap((name) =>
      TOOL_FOLDER.test(name) ? join(prefix, name) : [],
    );
  } catch {
    return [];
  }
}

/** The Microsoft Store's Python is a kind of link that cannot be followed. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** A program such as /usr/bin/g++, and the tools under its prefix. */
export function toolsBeside(program: string): string[] {
  return [program, ...[program, realPathOf(program)].flatMap((path) => toolsUnder(dirname(dirname(path))))];
}

/** The real paths that exist and do not contain the home, current or scratch folder, which PATH may well name. */
export function withoutPersonalFolders(paths: string[]): string[] {
  const personal = [homedir(), process.cwd(), scratchRoot()].filter(existsSync).map(realPathOf);
  const real = new Set(paths.filter((path) => isAbsolute(path) && existsSync(path)).map(realPathOf));
  return [...real].filter((path) => !personal.some((each) => isInside(each, path)));
}

/** An AppContainer may read Windows itself without being told. */
const systemPaths = once((): string[] => {
  const searched = SEARCH_PATHS.flatMap((name) => process.env[name]?.split(delimiter) ?? []);
  const prefixes = ["/", "/usr", "/usr/local", ...searched.filter((path) => path.endsWith("/bin")).map(dirname)];
  const paths = [...SYSTEM_PATHS, ...searched, ...prefixes.flatMap(toolsUnder), ...toolsBeside(process.execPath)];
  return IS_WINDOWS ? [] : withoutPersonalFolders(paths);
});

/** Undefined if the user has turned it off. Besides the system, the program may read `paths`. */
export function sandboxFor(paths: string[], { isUncontained }: { isUncontained?: boolean }): Sandbox | undefined {
  if (!isOn) return undefined;
  const all = [...new Set([...systemPaths(), ...paths])];
  const tools = all.filter((path) => !all.some((other) => other !== path && isInside(path, other)));
  return { tools, readable: [], isEnforced: !isUncontained };
}
