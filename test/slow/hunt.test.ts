import "../support/judge-python.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { TUNED } from "../../bench/diagnosis/tuned.js";
import { describeRoom } from "../../src/core/room.js";
import { parseStrictly } from "../../src/input/strict.js";
import { subtasksOf } from "../../src/task/subtasks.js";
import { filary, needs, scratchFile, scratchFolder } from "../support/command.js";
import { oracleAnswer } from "../support/oracle.js";

const shell = (script) => ["--run", `sh ${scratchFile("a.sh", script)}`];

test("it prints the room, both answers, the story, the diagnosis and one next command", needs("Linux"), () => {
  const file = join(scratchFolder(), "found.in");
  const { status, stdout } = filary(["hunt", ...shell("echo -1; echo traced >&2"), "-o", file, "--subtask", "4"]);
  assert.equal(status, 1);
  assert.ok(stdout.includes(readFileSync(file, "utf8")) && subtasksOf(parseStrictly(readFileSync(file))).includes(4));
  assert.match(
    stdout,
    /expected: +0\n +actual: +-1\n +stderr: +traced.*lights the target.*Diagnosis: prints -1, though.*filary view .*found\.in\n$/s,
  );
  assert.equal(stdout.match(/expected:|filary /g).length, 2);
});

test("an exception leads, with its line and no story", needs("python3"), () => {
  const program = scratchFile("a.py", "v = [1]\nprint(v[2])\n");
  const { stdout } = filary(["hunt", program, "--lang", "pl"]);
  assert.match(stdout, /^Przyczyna: .*wiersz 2.*len\(v\) = 1.*> 2 \| print\(v\[2\]\).*filary grade /s);
  assert.doesNotMatch(stdout, /Źródło/);
  const { diagnosis, stderr } = JSON.parse(filary(["hunt", program, "--json"]).stdout);
  assert.match(stderr, /File "a\.py", line 2/);
  assert.deepEqual(
    diagnosis.map(({ code, line }) => [code, line]),
    [["exception", 2]],
  );
});

test("a program that is right within the subtask gets exit 0 and what was tried", needs("Linux"), () => {
  const words = ["hunt", ...shell("echo 19"), "--subtask", "2"];
  assert.match(filary(words).stdout, /No failure found\. Tried 1 room/);
  const { status, stdout } = filary([...words, "--json"]);
  assert.deepEqual([status, JSON.parse(stdout).diagnosis], [0, []]);
});

test("a program that differs from run to run is reported as such", needs("Linux"), () => {
  assert.match(filary(["hunt", ...shell("echo 100$$"), "--budget", "1"]).stdout, /differently from run to run/);
});

test("a compile error comes with advice", needs("python3"), () => {
  const { status, stderr } = filary(["hunt", scratchFile("a.py", "if 1:\nprint(1)\n")]);
  assert.equal(status, 2);
  assert.match(stderr, /IndentationError.*> 2 \| print.*same indentation/s);
});

test("the room never replaces the program", () => {
  const program = scratchFile("a.js", "console.log(7);");
  assert.equal(filary(["hunt", program, "-o", program]).status, 2);
  assert.equal(readFileSync(program, "utf8"), "console.log(7);");
});

test("hunt gives a mistake in the rules its name and a true room of a few pillars", needs("g++"), () => {
  const cases = TUNED.filter(({ name }) => /^(events-\d+-not-cheapest|union-\d+-nested)\./.test(name));
  assert.ok(cases.length === 2);
  for (const { name, text, codes } of cases) {
    const { status, stdout } = filary(["hunt", scratchFile(name, text), "--json", "--budget", "60"]);
    const { room: input, expected, actual, flaky, diagnosis } = JSON.parse(stdout);
    const room = parseStrictly(Buffer.from(input));
    assert.deepEqual(
      [status, flaky, Number(expected), diagnosis.map(({ code }) => code).filter((code) => code !== "partial")],
      [1, false, oracleAnswer(describeRoom(room)), codes],
      name,
    );
    assert.ok(actual !== expected && room.count <= 4 && !/\d{3}/.test(input), input);
  }
});
