// What a graded program and its compiler may read, and a probe of how much of the sandbox works on this machine.

import { existsSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { homedir, hostname } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { ourBuild, recall, remember } from "./cache.js";
import { execute } from "./execute.js";
import { shared } from "./queue.js";
import { limitsFor } from "./runner.js";
import { BOOT_TIME, stampOf } from "./stamp.js";
import type { Sandbox } from "./supervisor/job.js";
import { isInside, scratchFolder, scratchRoot } from "./workspace.js";

const HARMS = ["reading", "writing", "signals", "network"] as const;
export type Harm = (typeof HARMS)[number];

// Not all of /etc, /opt or /usr, where a class's files or a secret may lie.
const SYSTEM_PATHS =
  `/usr/share /nix/store /gnu/store /etc/ld.so.cache /etc/localtime /etc/python3 /sys/devices/system/cpu
/proc/cpuinfo /proc/meminfo /dev/zero /dev/random /dev/urandom /dev/null`.split(/\s/);
const TOOL_FOLDER = /^(s?bin|lib(32|64|exec)?|include|.*-linux-.*|Cellar|pyvenv\.cfg)$/;
const SEARCH_PATHS = ["PATH", "LD_LIBRARY_PATH", "LIBRARY_PATH", "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"];

// Tries each harm once, before the first program runs. Each attempt is harmless, and aimed at a file of
// ours, at our supervisor or at the probe itself.
const PROBE = `const fs = require("fs"), file = process.argv[1], allowed = [];
const attempt = (harm, act) => { try { act(); allowed.push(harm); } catch {} };
attempt("reading", () => fs.readFileSync(file));
attempt("writing", () => fs.appendFileSync(file, "."));
attempt("signals", () => process.kill(process.ppid, 0));
const end = () => { fs.writeSync(1, JSON.stringify(allowed)); process.exit(); };
require("net").createServer().on("error", end).listen(0, "127.0.0.1", () => end(allowed.push("network")));`;

let isOn = true;
let wasProbed = false;
let ranUnenforced = false;
let systemPaths: string[] | undefined;

export function turnSandboxOff(): void {
  isOn = false;
}

export function isSandboxOn(): boolean {
  return isOn;
}

/** The programs, libraries and headers that are installed under a folder such as /usr. */
export function toolsUnder(prefix: string): string[] {
  try {
    return readdirSync(prefix).flatMap((name) => (TOOL_FOLDER.test(name) ? join(prefix, name) : []));
  } catch {
    return [];
  }
}

/** A program such as /usr/bin/g++, and the tools under its prefix. */
export function toolsBeside(program: string): string[] {
  return [program, ...[program, realpathSync(program)].flatMap((path) => toolsUnder(dirname(dirname(path))))];
}

/** The real paths that exist and do not contain the home, current or scratch folder, which PATH may well name. */
export function withoutPersonalFolders(paths: string[]): string[] {
  const personal = [homedir(), process.cwd(), scratchRoot()].filter(existsSync).map((path) => realpathSync(path));
  const real = new Set(paths.filter((path) => isAbsolute(path) && existsSync(path)).map((path) => realpathSync(path)));
  return [...real].filter((path) => !personal.some((each) => isInside(each, path)));
}

function sandboxWith(paths: string[], isEnforced: boolean): Sandbox {
  if (!systemPaths) {
    const searched = SEARCH_PATHS.flatMap((name) => process.env[name]?.split(delimiter) ?? []);
    const prefixes = ["/", "/usr", "/usr/local", ...searched.filter((path) => path.endsWith("/bin")).map(dirname)];
    systemPaths = withoutPersonalFolders([
      ...SYSTEM_PATHS,
      ...searched,
      ...prefixes.flatMap(toolsUnder),
      ...toolsBeside(process.execPath),
    ]);
  }
  const all = [...new Set([...systemPaths, ...paths])];
  const tools = all.filter((path) => !all.some((other) => other !== path && isInside(path, other)));
  return { tools, readable: [], isEnforced };
}

/** The harms that a contained program can still do; undefined if no contained program runs here at all. */
const probe = shared(async (): Promise<Harm[] | undefined> => {
  const key = ["sandbox", ourBuild(), BOOT_TIME, hostname(), stampOf(process.execPath)];
  const known = recall<Harm[]>(key);
  if (known) return known;
  const file = join(scratchFolder(), "forbidden");
  writeFileSync(file, "");
  try {
    const launch = { command: [process.execPath, "-e", PROBE, file], sandbox: sandboxWith([], true) };
    const harms = JSON.parse((await execute(launch, { input: "", limits: limitsFor(20, 1024) })).stdout);
    remember(key, harms);
    return harms;
  } catch {
    return undefined;
  }
});

/** Undefined if the user has turned it off. Besides the system, the program may read `paths`. */
export async function sandboxFor(paths: string[]): Promise<Sandbox | undefined> {
  if (!isOn) return undefined;
  wasProbed = true;
  return sandboxWith(paths, (await probe()) !== undefined);
}

/** For a compiler or an interpreter that works only outside the sandbox. */
export function unenforced(sandbox: Sandbox): Sandbox {
  ranUnenforced = true;
  return { ...sandbox, isEnforced: false };
}

/** What the programs so far could have done despite the sandbox. */
export async function harmsLeft(): Promise<readonly Harm[]> {
  if (!wasProbed) return [];
  return ranUnenforced ? HARMS : ((await probe()) ?? HARMS);
}
