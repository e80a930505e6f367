// Installs the package elsewhere, from `npm pack` and from a git URL of HEAD, and uses it as a stranger would.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { packInto } from "./pack.js";

const ROOM = "3 0 0 2 7\n5 1 3 100\n10 2 0 3\n11 6 1 2\n";
const USE = `console.log(solve(parseRoom(${JSON.stringify(ROOM)}))?.upgrades.join());`;

const scratch = mkdtempSync(join(tmpdir(), "filary-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function node(cwd: string, ...words: string[]): string {
  return execFileSync(process.execPath, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function npm(cwd: string, ...words: string[]): string {
  const script = process.env.npm_execpath;
  if (!script) throw new Error("Run this as: npm run check-package");
  return node(cwd, script, "--loglevel=error", ...words);
}

function checkInstall(name: string, specifier: string): void {
  const project = join(scratch, name);
  mkdirSync(project);
  const files = {
    "package.json": "{}",
    "room.in": ROOM,
    "use.mts": `import { parseRoom, solve } from "magiczne-filary";\n${USE}`,
    "use.cts": `import { parseRoom, solve } from "magiczne-filary";\n${USE}`,
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
  npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);

  const filary = (...words: string[]): string => npm(project, "exec", "--no", "--", "filary", ...words);
  strictEqual(filary("room.in"), "5\n");
  strictEqual(filary("format", "room.in"), ROOM);
  node(project, resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.mts", "use.cts");
  for (const script of ["use.mjs", "use.cjs"]) strictEqual(node(project, script), "2,3\n");
  console.log(`Installed from ${name}: the command and the library work.`);
}

const tarball = packInto(scratch);
console.log(
  npm(".", "exec", "--no", "--", "publint", "--strict", tarball),
  npm(".", "exec", "--no", "--", "attw", tarball),
);
checkInstall("tarball", tarball);
checkInstall("git", `git+${pathToFileURL(resolve("."))}`);
