import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CompileError, type Program, type Source } from "../../judge/runner.js";
import { execute } from "../execute.js";
import { scratchFolder } from "../workspace.js";
import { readSource } from "./source.js";
import { runTool, succeeded } from "./tools.js";

export async function javaScriptProgram(file: string, megabytes: number): Promise<Program> {
  const { text, encoding } = readSource(file);
  const isModule = /\.mjs$/i.test(file) || /^\s*(import|export)[\s{*]/m.test(text);
  let script = resolve(file);
  // It runs in place, beside its own modules, unless Node would misread it there.
  const isReadRight =
    /\.[cm]js$/.test(file) || (file.endsWith(".js") && isModule === isInModulePackage(dirname(script)));
  if (encoding !== "UTF-8" || !isReadRight) {
    script = join(scratchFolder(), isModule ? "program.mjs" : "program.cjs");
    writeFileSync(script, text);
  }
  const source: Source = { name: basename(script), text, encoding, language: "JavaScript" };
  const check = await runTool({ command: [process.execPath, "--check", script] });
  if (!succeeded(check)) {
    const output = check.stderr.replaceAll(script, source.name).replace(/^( {4}at |Node\.js v).*\r?\n?/gm, "");
    throw /^SyntaxError/m.test(output) ? new CompileError(output, source) : new Error(`node: ${output}`);
  }
  // Elsewhere the real stack is smaller than this would promise.
  const stack = process.platform === "linux" ? [`--stack-size=${Math.floor(megabytes * 1000)}`] : [];
  const launch = { command: [process.execPath, ...stack, script] };
  return { run: (request) => execute(launch, request), source, notes: [] };
}

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"));
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}
