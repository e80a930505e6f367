import "../support/lesson.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { CONTEST_PILLARS, MAX_VALUE } from "../../src/core/limits.js";
import { statementHtml } from "../../src/lesson/sheets/statement.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { filary } from "../support/command.js";

const markers = (parts) => parts.map(({ marker, subject }) => `${marker} ${subject}`);
const grouped = (number) => number.toLocaleString("en").replaceAll(",", " ");
const example = (name) => readFileSync(`examples/${name}.in`, "utf8");

test("both languages have the same parts", () => {
  assert.deepEqual(markers(STATEMENT_HTML.pl), markers(STATEMENT_HTML.en));
});

for (const [language, output, rule] of [
  ["en", "Output", "in the same direction"],
  ["pl", "Wyjście", "w tym samym kierunku"],
]) {
  test(`filary task prints the whole statement as plain text (${language})`, () => {
    const { status, stdout } = filary(["task", "--lang", language]);
    assert.equal(status, 0);
    const limits = [`${CONTEST_LIMITS.time} s`, `${CONTEST_LIMITS.memory} MB`, grouped(CONTEST_PILLARS)];
    for (const text of [rule, ...limits, `-${grouped(MAX_VALUE)}`, "Andreas Martin", "creativecommons.org"])
      assert.ok(stdout.replaceAll("\n", " ").includes(text), text);
    for (const [name, answer] of Object.entries({ fil0a: 5, fil0b: 0, fil0c: -1 }))
      assert.ok(stdout.includes(`:\n${example(name)}\n${output}:\n${answer}\n`), name);
    const totals = [...stdout.matchAll(/^ +\d {2}.* (\d+)$/gm)].map(([, total]) => Number(total));
    assert.deepEqual(totals, [4, 7, 16, 17, 37, 39, 73, 100]);
    assert.doesNotMatch(stdout, /[*`<#\u00a0]|&\w+;|^.{80}/m);
  });
}

test("the open tests come without their answers", () => {
  for (const text of [filary(["task"]).stdout, statementHtml("pl", "")]) {
    assert.ok(text.includes(example("fil1")) && text.includes(example("fil2")));
    assert.doesNotMatch(text, /\b19\b/);
  }
});
