import assert from "node:assert/strict";
import { test } from "node:test";
import { filary } from "../support/command.js";

const help = filary(["--help"]).stdout;
const listed = help.slice(help.indexOf("For pupils:"), help.indexOf("Examples:"));
const names = [...listed.matchAll(/^ {2}([a-z]+)/gm)].map(([, name]) => name);

test("the help has a way in for pupils, teachers and programmers", () => {
  assert.match(listed, /pupils:.* grade .*teachers:.* package .*programmers:.* solve /s);
  assert.doesNotMatch(help, /^Commands:/m);
});

test("every command in the help is known to the entry, which otherwise takes it for a file", () => {
  assert.ok(names.includes("validate"));
  for (const name of names) assert.doesNotMatch(filary([name]).stderr, /no such file/, name);
});

test("Polish help has no English placeholder", () => {
  const helps = names.map((name) => filary(["help", name, "--lang", "pl"]).stdout).join("");
  const placeholders = new Set(helps.match(/(?<=[<[])\p{L}{3,}|(?<=^ {2})[A-Z]{3,}/gmu));
  const polish = ["FOLDER", "JĘZYK", "LISTA", "NAZWA", "PLIK", "POLECENIE", "PROGRAM", "SEKUNDY", "opcje"];
  assert.deepEqual([...placeholders].sort(), polish);
});
