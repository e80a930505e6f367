import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { judgeCases } from "../../bench/diagnosis/judge-cases.js";
import { TUNED } from "../../bench/diagnosis/tuned.js";
import { describeRoom } from "../../src/core/room.js";
import { parseStrictly } from "../../src/input/strict.js";
import { filary, needs, SHARED, scratchFile } from "../support/command.js";
import { oracleAnswer } from "../support/oracle.js";

// Whether a right program in Python makes the time limit depends on the machine.
const named = (findings) => findings.map(({ code }) => code).filter((code) => code !== "unknown" && code !== "slow");

test(
  "every shared program gets its label, and one with a mistake in no list gets no name",
  needs("g++", "python3", "../shared"),
  async () => {
    const read = (name) => readFileSync(join(SHARED, "programs", name), "utf8");
    const rows = read("labels.tsv")
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split("\t"));
    const cases = rows.map(([name, code]) => ({
      name,
      text: read(name),
      codes: code === "-" || code === "none" ? [] : [code],
    }));
    const found = [];
    for await (const { attempt, findings } of judgeCases(cases)) found.push([attempt.name, named(findings)]);
    assert.deepEqual(
      found,
      cases.map(({ name, codes }) => [name, codes]),
    );
  },
);

test("a fault at one place gets its line", needs("g++", "python3"), async () => {
  for await (const { attempt, findings } of judgeCases(TUNED.filter(({ lines }) => lines.length > 0))) {
    assert.deepEqual(named(findings), attempt.codes, attempt.name);
    assert.ok(attempt.lines.includes(findings[0].line), attempt.name);
  }
});

test("hunt gives a mistake in the rules its name and a true room of a few pillars", needs("g++"), () => {
  const cases = TUNED.filter(({ name }) =>
    /^(events-\d+-(touching|neighbours|not-cheapest)|union-\d+-(touching|nested)|scan-\d+-radius)\./.test(name),
  );
  assert.ok(cases.length >= 6);
  for (const { name, text, codes } of cases) {
    const { status, stdout } = filary(["hunt", scratchFile(name, text), "--json", "--budget", "60"]);
    const { room: input, expected, actual, flaky, diagnosis } = JSON.parse(stdout);
    const room = parseStrictly(Buffer.from(input));
    assert.deepEqual(
      [status, flaky, Number(expected), named(diagnosis)],
      [1, false, oracleAnswer(describeRoom(room)), codes],
      name,
    );
    assert.ok(actual !== expected && room.count <= 4 && !/\d{3}/.test(input), input);
  }
});
