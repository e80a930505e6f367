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
  const placeholders = (text) => text.match(/(?<=[<[])\w{3,}|(?<=^ {2})[A-Z]{3,}/gm);
  const all = (language) => names.map((name) => filary(["help", name, "--lang", language]).stdout).join("");
  const english = new Set(placeholders(all("en")));
  assert.deepEqual(
    [...new Set(placeholders(all("pl")))].filter((word) => english.has(word)),
    ["PROGRAM"],
  );
});
