import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";

// What each folder of src/ may import besides itself; docs/development.md has the same table in words.
const MAY_USE = {
  core: [],
  input: ["core"],
  fast: ["core", "input"],
  picture: ["core"],
  image: ["core", "picture", "node", "packages"],
  judge: ["core", "input"],
  lesson: ["core", "input", "picture", "judge"],
  process: ["core", "input", "judge", "node", "packages"],
  intake: ["core", "input", "judge", "node", "packages"],
  report: ["core", "input", "picture", "judge"],
  sinol: ["core", "input", "judge", "lesson", "node", "packages"],
  web: ["core", "input", "picture", "judge", "lesson", "packages"],
  cli: [
    "core",
    "input",
    "fast",
    "image",
    "judge",
    "lesson",
    "process",
    "intake",
    "report",
    "sinol",
    "node",
    "packages",
  ],
  "index.ts": ["core", "input", "fast"],
};

const IMPORT =
  /(?:^(?:import|export|\})[^\n"'`]*\bfrom\s*|^import\s*|\b(?:import|require)\s*\(\s*)["'`]([^"'`]+)["'`]/gm;

function foldersUsed(file, text) {
  const imported = [...text.matchAll(IMPORT)].map(([, path]) => {
    if (path.startsWith("."))
      return join(dirname(file), path)
        .split(sep)
        .find((part) => part !== "..");
    return isBuiltin(path) ? "node" : "packages";
  });
  // Node's globals need no import.
  const code = text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
  return /(?<![\w.])(process\.[a-z]|Buffer\.|__dirname)/.test(code) ? [...imported, "node"] : imported;
}

test("every form of import is seen", () => {
  for (const [text, folder] of [
    ['import { a } from "../cli/a.js";', "cli"],
    ['import {\n  a,\n} from "../cli/a.js";', "cli"],
    ['import type A from "yaml";', "packages"],
    ['import * as fs from "fs";', "node"],
    ['import "node:fs";', "node"],
    ['export * from "../web/a.js";', "web"],
    ["const a = await import(\n'../web/a.js');", "web"],
    ['type A = import("../web/a.js").A;', "web"],
    ['const fs = require("node:fs");', "node"],
    ["const a = process.platform;", "node"],
  ])
    assert.deepEqual(foldersUsed(join("core", "room.ts"), text), [folder], text);
});

test("imports run one way", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  assert.ok(files.length > 50);
  for (const file of files) {
    const [folder] = file.split(sep);
    for (const used of foldersUsed(file, readFileSync(join("src", file), "utf8")))
      assert.ok(used === folder || MAY_USE[folder].includes(used), `${file} uses ${used}`);
  }
});

test("no files of the judge import each other in a circle, except for types", () => {
  const done = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), [...path, file].join(" → "));
    if (done.has(file)) return;
    for (const [, used] of readFileSync(file, "utf8").matchAll(/^import (?!type)[^;]*"(\..*)\.js";/gm))
      visit(join(dirname(file), `${used}.ts`), [...path, file]);
    done.add(file);
  };
  for (const file of readdirSync("src/judge", { recursive: true }))
    if (file.endsWith(".ts")) visit(join("src/judge", file), []);
  assert.ok(done.size > 50);
});
