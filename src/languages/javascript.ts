import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { executeOrCount } from "../run/counting.js";
import type { Execution } from "../run/runner.js";
import { sandboxFor } from "../run/sandbox.js";
import { withReadable } from "../run/supervisor/job.js";
import { withTamperCheck } from "../run/tamper-check.js";
import { IS_WINDOWS, runTool, succeeded } from "../run/tools.js";
import { scratchFolder } from "../run/workspace.js";
import {
  CompileError,
  type Program,
  type Settings,
  type Setup,
  type Source,
  type Submission,
  type Symptoms,
  type Toolchain,
} from "./language.js";
import { type FaultPattern, faultIn, firstErrorIn, linesIn, said } from "./messages.js";
import type { IsOwn } from "./own-files.js";
import { isFile, readSource } from "./source.js";

// A program with one of these words may depend on more than its input. So may one with packages.
const LOOKS_OUTSIDE =
  /\b(random|crypto|Date|performance|hrtime|pid|env|worker_threads|child_process)\b|["'`][^"'`\n]*\.(txt|in)["'`]/;
export const JAVASCRIPT_OUT_OF_MEMORY = /heap out of memory/;

const FAULTS: FaultPattern[] = [
  [/Maximum call stack size exceeded/, "recursion"],
  // g++'s checked containers report an "Error: " too.
  [
    /^(?:\w+Error|Error(?=: (?!attempt|comparison|function|elements)))\b.*/m,
    "exception",
    ([error]) => ({ fact: said(error) }),
  ],
];

export function javaScriptSymptoms({ stderr }: Execution, source?: Source): Symptoms {
  const report = stderr.replaceAll("\r", "");
  return {
    fault: faultIn(report, FAULTS, (at) => [...linesIn(report.slice(at), source), ...linesIn(report, source)]),
    missingFile: /ENOENT.*'(.+)'/.exec(stderr)?.[1],
  };
}

const SANDBOX_PROBE = `const fs = require("fs"), [pid, port, file] = fs.readFileSync(0, "utf8").trim().split(" ");
const attempt = (harm, act) => { try { act(); fs.writeSync(1, harm + " "); } catch {} };
attempt("reading", () => fs.readFileSync(file));
attempt("writing", () => fs.appendFileSync(file, "."));
attempt("signals", () => process.kill(Number(pid), 0));
const end = () => process.exit();
require("dgram").createSocket("udp4").on("error", end).send(".", Number(port), "127.0.0.1", end);`;

export const JAVASCRIPT: Toolchain = {
  open: openJavaScript,
  toolsKey: async () => [process.execPath, process.versions],
  brokenTools: ({ en, pl }) => new UserError(both(`Node does not work: ${en}`, `Node nie działa: ${pl}`)),
  sandboxProbe: SANDBOX_PROBE,
};

async function openJavaScript(file: string, settings: Settings): Promise<Submission> {
  const saved = readSource(file);
  const paths = modulesFor(resolve(file), settings.isOwn);
  const texts = paths.map((path) => (isFile(path) ? readSource(path).text : undefined));
  const isSelfContained = texts.every((text) => text !== undefined && !LOOKS_OUTSIDE.test(text));
  // It runs in place, so its messages hold its path.
  const key = isSelfContained ? [saved, paths, texts, process.versions] : undefined;
  return {
    key,
    otherFiles: paths.slice(1).filter(isFile),
    build: (setup = {}) => programOf(file, saved, settings, setup),
  };
}

async function programOf(
  file: string,
  { text, encoding }: Pick<Source, "text" | "encoding">,
  { megabytes, isOwn }: Settings,
  setup: Setup,
): Promise<Program> {
  const isModule = /\.mjs$/i.test(file) || /^\s*(import|export)[\s{*]/m.test(text);
  let script = resolve(file);
  // It runs in place, beside its own modules, unless Node would get its encoding or module type wrong.
  const isRightModuleType =
    /\.[cm]js$/.test(file) || (file.endsWith(".js") && isModule === isInModulePackage(dirname(script)));
  if (encoding !== "UTF-8" || !isRightModuleType) {
    script = join(scratchFolder(), isModule ? "program.mjs" : "program.cjs");
    writeFileSync(script, text);
  }
  const source: Source = { name: basename(script), text, encoding, language: "JavaScript" };
  const check = await runTool({ command: [process.execPath, "--check", script] });
  if (!succeeded(check)) {
    const output = check.stderr.replaceAll(script, source.name).replace(/^( {4}at |Node\.js v).*\r?\n?/gm, "");
    throw /^SyntaxError/m.test(output)
      ? new CompileError(output, source, firstErrorIn(output, source, []))
      : new Error(`node: ${output}`);
  }
  // Only Linux gives the process a stack as large as the memory limit. Elsewhere V8 would overrun the real one.
  const stack = process.platform === "linux" ? [`--stack-size=${Math.floor(megabytes * 1000)}`] : [];
  // To resolve links Node looks at C:\, which an AppContainer may not.
  const unresolved = IS_WINDOWS ? ["--preserve-symlinks", "--preserve-symlinks-main"] : [];
  const modules = modulesFor(script, isOwn);
  const packages = modules.filter((path) => !isFile(path));
  const sandbox = withReadable(sandboxFor([process.execPath, ...packages], setup), ...modules.filter(isFile));
  const launch = {
    command: [process.execPath, ...stack, ...unresolved, script],
    sandbox,
    outOfMemory: JAVASCRIPT_OUT_OF_MEMORY,
  };
  const run = withTamperCheck(script, (request) => executeOrCount(launch, request));
  return { run, source, notes: [], symptomsOf: (execution) => javaScriptSymptoms(execution, source) };
}

/** The script, the own modules that it imports directly or not, and each package.json and node_modules above it. */
function modulesFor(script: string, isOwn: IsOwn): string[] {
  const found = new Set([script]);
  for (const file of found)
    for (const [, path] of readSource(file).text.matchAll(/["'`](\.\.?\/[^"'`\n\0]+)/g))
      for (const module of ["", ".js", "/index.js"].map((ending) => resolve(dirname(file), path + ending)))
        if (isFile(module) && isOwn(module)) found.add(module);
  for (let folder = dirname(script); folder !== dirname(folder); folder = dirname(folder))
    for (const name of ["package.json", "node_modules"]) found.add(join(folder, name));
  return [...found].filter((path) => existsSync(path));
}

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"));
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}
