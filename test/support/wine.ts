// The portable zip, unpacked and run under Wine. docs/development.md says where the tools come from.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after, before } from "node:test";
import { ENVIRONMENT, run, scratchFolder } from "./command.js";

const TOOLS = process.env.WINDOWS_TOOLS ?? "";
export const MINGW = join(TOOLS, "gcc/Library/mingw-w64");
export const NEEDS_WINE = { skip: !existsSync(MINGW) && !process.env.CI && "needs Wine and WINDOWS_TOOLS" };

const home = scratchFolder();
export const UNPACKED = join(home, "Pobrane żółwie", "Magiczne filary");
export const DRIVE_C = join(home, "wine/drive_c");
const WINE_ENVIRONMENT = {
  ...ENVIRONMENT,
  LC_ALL: "C.UTF-8",
  WINEPREFIX: join(home, "wine"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=;winedbg.exe=d",
};

export const windowsPath = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** Node under Wine needs files as its streams. `start` is spawn or spawnSync. */
export function startWine(
  start,
  words,
  { cwd = home, input = "", variables = {}, path = [join(MINGW, "bin"), join(TOOLS, "python")] } = {},
) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "0"), input);
  const stdio = ["r", "a", "a"].map((mode, index) => openSync(join(folder, String(index)), mode));
  const env = { ...WINE_ENVIRONMENT, ...variables, WINEPATH: path.map(windowsPath).join(";") };
  const { status } = start("wine", words, { cwd, stdio, env });
  stdio.forEach(closeSync);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  return () => ({ status, stdout: read("1"), stderr: read("2") });
}

export const wine = (words, options) => startWine(spawnSync, words, options)();

/** Ends the processes of our own prefix alone. */
export function endWine() {
  for (const flag of ["-k", "-w"]) run("wineserver", [flag], { env: WINE_ENVIRONMENT });
}

/** `variables` are set from inside, since Wine replaces TEMP with its own. */
export function filaryOnWindows(words, { variables = {}, ...options } = {}) {
  const preload = join(scratchFolder(), "variables.cjs");
  writeFileSync(preload, `Object.assign(process.env, ${JSON.stringify(variables)});`);
  const entry = join(UNPACKED, "program/dist/filary.cjs");
  return wine([join(UNPACKED, "program/node.exe"), "-r", windowsPath(preload), windowsPath(entry), ...words], options);
}

export function installForWindows() {
  const succeed = ({ status, stderr }) => assert.equal(status, 0, stderr);
  before(() => {
    const release = join(home, "release");
    succeed(run(process.execPath, ["--import", "tsx", "scripts/release.ts", release], { env: process.env }));
    const zip = readdirSync(release).find((name) => name.endsWith(".zip"));
    succeed(run("unzip", ["-q", join(release, zip), "-d", dirname(UNPACKED)]));
    succeed(wine(["wineboot", "-i"]));
    succeed(wine(["winecfg", "-v", "win10"]));
  });
  after(endWine);
}
