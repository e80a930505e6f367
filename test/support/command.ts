import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const FILARY = resolve("dist/filary.cjs");
export const SHARED = resolve("../shared");

// The tests share a cache, but leave the user's own alone.
process.env.FILARY_CACHE = resolve("node_modules/.cache/filary");

// The certificates only slow Node's start.
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;

// What the command keeps for its user lands here too.
const scratchRoot = mkdtempSync(join(tmpdir(), "filary-test-"));
process.on("exit", () => rmSync(scratchRoot, { recursive: true, force: true }));

// No test may open a window.
export const ENVIRONMENT = { ...inherited, LC_ALL: "C", TMPDIR: scratchRoot, TEMP: scratchRoot, BROWSER: "true" };
export const withoutPath = { env: { ...ENVIRONMENT, PATH: scratchRoot, CXX: "" } };

export function run(command, words, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, words, {
    encoding: "utf8",
    env: ENVIRONMENT,
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

export const filary = (words, input = "", options = {}) =>
  run(process.execPath, [FILARY, ...words], { input, ...options });

export const scratchFolder = () => mkdtempSync(join(scratchRoot, "t"));

export function scratchFile(name, contents) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

// 444 is landlock_create_ruleset. Version 6 is the first that also limits signals.
const HAS_LANDLOCK = "import ctypes; exit(ctypes.CDLL(None).syscall(444, 0, 0, 1) < 6)";
const SPECIAL_NEEDS = {
  "../shared": () => existsSync(SHARED),
  Linux: () => process.platform === "linux",
  Landlock: () => run("python3", ["-c", HAS_LANDLOCK]).status === 0,
};

/** Options for a test that needs some programs, Linux or ../shared. It never skips in CI. */
export function needs(...things) {
  const missing = things.filter((thing) => !(SPECIAL_NEEDS[thing]?.() ?? run(thing, ["--version"]).status === 0));
  const isRequired = missing.includes("../shared") ? process.env.REQUIRE_SHARED : process.env.CI;
  return { skip: missing.length > 0 && !isRequired && `needs ${missing.join(", ")}` };
}

export function compileCpp(source) {
  const program = join(scratchFolder(), "program.exe");
  const { status, stderr } = run("g++", [
    "-O2",
    "-std=c++11",
    "-Wall",
    "-Wno-unused-result",
    "-Werror",
    source,
    "-o",
    program,
  ]);
  if (status !== 0) throw new Error(`${source} does not compile:\n${stderr}`);
  return program;
}
