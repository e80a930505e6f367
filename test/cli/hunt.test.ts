import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { writeSolution } from "../../scripts/grade-solutions.js";
import { describeRoom } from "../../src/core/room.js";
import { solve } from "../../src/index.js";
import { parseStrictly } from "../../src/input/strict.js";
import { generate, SHAPE_NAMES } from "../../src/judge/generate.js";
import { shrink } from "../../src/judge/hunt/shrink.js";
import { SOLUTIONS } from "../../src/judge/solutions.js";
import { subtasksOf, WHOLE_TASK } from "../../src/judge/subtasks.js";
import { compileCpp, filary, needs, run, scratchFile, scratchFolder } from "../support/command.js";
import { oracleAnswer } from "../support/oracle.js";

const compiled = (file) => compileCpp(writeSolution(SOLUTIONS.find((solution) => solution.file === file)));
const OVERFLOWS = [14, 15];

for (let number = 7; number <= 17; number++) {
  test(`mistake ${number} gets a true counterexample of a few pillars`, needs("g++"), () => {
    const program = compiled(`filb${number}.cpp`);
    const { status, stdout } = filary(["hunt", program, "--json", "--budget", "60"]);
    const { room: input, expected, flaky } = JSON.parse(stdout);
    const room = parseStrictly(Buffer.from(input));
    assert.deepEqual([status, flaky, Number(expected)], [1, false, oracleAnswer(describeRoom(room))]);
    assert.notEqual(run(program, [], { input }).stdout.trim(), expected);
    assert.ok(room.count <= (OVERFLOWS.includes(number) ? 5 : 4), input);
    if (!OVERFLOWS.includes(number)) assert.doesNotMatch(input, /\d{3}/);
  });
}

test("shrinking brings large rooms of every shape down to what the fault needs", async () => {
  const needsTwoUpgrades = async (room) => (solve(room)?.upgrades.length ?? 0) >= 2;
  let shrunk = 0;
  for (const shape of SHAPE_NAMES) {
    const start = generate(shape, 2000, 1);
    if (!(await needsTwoUpgrades(start))) continue;
    const room = await shrink(start, WHOLE_TASK, needsTwoUpgrades, () => true);
    assert.ok(
      room.count === 2 && [...room.x, ...room.y, ...room.radius, ...room.cost].every((value) => Math.abs(value) < 10),
      shape,
    );
    shrunk++;
  }
  assert.ok(shrunk >= 8);
});

test("it prints the room, both answers, the story and the command that draws it", () => {
  const file = join(scratchFolder(), "found.in");
  const { status, stdout } = filary(["hunt", scratchFile("a.js", "console.log(-1);"), "-o", file, "--subtask", "4"]);
  assert.equal(status, 1);
  assert.ok(stdout.includes(readFileSync(file, "utf8")) && subtasksOf(parseStrictly(readFileSync(file))).includes(4));
  assert.match(stdout, /expected: +0\n +actual: +-1\n.*lights the target.*filary draw .*found\.in/s);
});

test("a program that is right within the subtask gets exit 0 and what was tried", needs("g++"), () => {
  const { status, stdout } = filary(["hunt", compiled("filb5.cpp"), "--subtask", "6", "--budget", "2"]);
  assert.equal(status, 0);
  assert.match(stdout, /No failure found\. Tried \d+ rooms/);
});

test("a program that differs from run to run is reported as such", () => {
  const counting =
    'const fs = require("fs"); fs.appendFileSync("runs", "x"); console.log(100 + fs.statSync("runs").size);';
  assert.match(filary(["hunt", scratchFile("a.js", counting), "--budget", "1"]).stdout, /differently from run to run/);
});

test("the room never replaces the program", () => {
  const program = scratchFile("a.js", "console.log(7);");
  assert.equal(filary(["hunt", program, "-o", program]).status, 2);
  assert.equal(readFileSync(program, "utf8"), "console.log(7);");
});
