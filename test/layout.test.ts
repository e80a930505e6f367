import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";

// What each folder of src/ may import besides itself and core.
const MAY_USE = {
  core: "",
  input: "packages",
  fast: "input",
  picture: "",
  image: "picture node packages",
  task: "input",
  mistakes: "task",
  run: "node packages",
  languages: "input run node packages",
  scoring: "task run languages node",
  diagnosis: "input task mistakes run languages scoring",
  repair: "run languages",
  "room-repair": "input task mistakes run languages scoring diagnosis repair",
  grading: "input task mistakes run languages scoring diagnosis room-repair node",
  report: "input picture task mistakes run diagnosis grading",
  intake: "input languages node packages",
  lesson: "input picture task mistakes diagnosis",
  sinol: "task mistakes run languages lesson node packages",
  web: "input picture task mistakes lesson packages",
  cli: "input fast image task run languages scoring diagnosis grading report intake lesson sinol node packages",
  "index.ts": "input fast",
};
const mayUse = (folder) => ["core", ...MAY_USE[folder].split(" ")].filter((used) => used && used !== folder);
const FILES = readdirSync("src", { recursive: true }).filter((file) => /\.tsx?$/.test(file));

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

test("each folder imports only what the table allows", () => {
  assert.ok(FILES.length > 50);
  const breaches = FILES.flatMap((file) => {
    const [folder] = file.split(sep);
    return foldersUsed(file, readFileSync(join("src", file), "utf8"))
      .filter((used) => used !== folder && !mayUse(folder).includes(used))
      .map((used) => `${file} uses ${used}`);
  });
  assert.deepEqual(breaches, []);
});

test("the repair's engine imports nothing about the task", () => {
  const files = FILES.filter((file) => file.startsWith(`repair${sep}`));
  const imported = files.flatMap((file) =>
    [...readFileSync(join("src", file), "utf8").matchAll(IMPORT)].map(([, path]) => join(dirname(file), path)),
  );
  assert.ok(files.length > 10);
  // Most of core is about rooms.
  const isGeneral = (path) => /^(repair|languages|run)\b|^core.(memoize|wording)\.js$/.test(path);
  assert.deepEqual(
    imported.filter((path) => !isGeneral(path)),
    [],
  );
});

function circlesAmong(starts, next) {
  const [done, circles] = [new Set(), []];
  const visit = (node, path) => {
    if (path.includes(node)) circles.push([...path.slice(path.indexOf(node)), node].join(" → "));
    else if (!done.has(node)) {
      for (const used of next(node)) visit(used, [...path, node]);
      done.add(node);
    }
  };
  for (const start of starts) visit(start, []);
  return circles;
}

test("no folders and no files import each other in a circle, not even for types", () => {
  assert.deepEqual(
    circlesAmong(["a"], (node) => ({ a: ["b"], b: ["c"], c: ["b"] })[node]),
    ["b → c → b"],
  );
  assert.deepEqual(
    circlesAmong(Object.keys(MAY_USE), (folder) => (folder in MAY_USE ? mayUse(folder) : [])),
    [],
  );
  const importsOf = (file) =>
    [...readFileSync(join("src", file), "utf8").matchAll(IMPORT)].flatMap(([, path]) => {
      const stem = join(dirname(file), path).replace(/(\.js)?$/, "");
      return path.startsWith(".") ? FILES.filter((other) => other.replace(/\.tsx?$/, "") === stem) : [];
    });
  assert.ok(FILES.flatMap(importsOf).length > 1000);
  assert.deepEqual(circlesAmong(FILES, importsOf), []);
});
