import "../support/judge-python.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { keptTests, statusOn, writeSolution } from "../../scripts/grade-solutions.js";
import { programFromFile } from "../../src/languages/open.js";
import { SOLUTIONS } from "../../src/mistakes/solutions.js";
import { CONTEST_LIMITS, limitsFor } from "../../src/run/runner.js";
import { gradeOne } from "../../src/scoring/score.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { needs } from "../support/command.js";
import { assertDeserved, labelledPrograms } from "../support/labels.js";

const STATUSES = JSON.parse(readFileSync("programs/statuses.json", "utf8"));
const TESTS = keptTests();

const prepared = (file) => programFromFile(file, { megabytes: CONTEST_LIMITS.memory });
const testsOf = (id) => TESTS.filter(({ group }) => group === id);

describe("programs/statuses.json is true; npm run statuses rewrites it", {
  ...needs("g++", "Linux"),
  concurrency: 2,
}, () => {
  for (const solution of SOLUTIONS) {
    test(`${solution.file}: ${solution.about}`, async () => {
      const program = await prepared(writeSolution(solution));
      const recorded = STATUSES[solution.file].split(" ");
      const found = recorded.map((status, id) => statusOn(program, testsOf(id), status === "OK" ? "WA" : status));
      assert.deepEqual(await Promise.all(found), recorded);
    });
  }
});

test("a recursive search overflows Python's stack on each group's own tests", needs("python3"), async () => {
  const program = await prepared("test/slow/recursive.py");
  for (const subtask of SUBTASKS.slice(2)) {
    const rules = { subtasks: [subtask], limits: limitsFor(20, 256), runsAll: false };
    const { subtasks } = await gradeOne(program.run, testsOf(subtask.id), rules);
    assert.match(subtasks[0].firstFailure.outcome.detail.en, /RecursionError/);
  }
});

test(
  "no shared program in Python scores more than it deserves, and no right one less",
  needs("python3", "Linux", "../shared"),
  async () => {
    // Full marks bound nothing, and whether Python makes the real time limit depends on the machine.
    const isBounded = ({ name, isRight, deserved }) => name.endsWith(".py") && (isRight || deserved < 100);
    const rules = { subtasks: SUBTASKS, limits: limitsFor(20, 256), runsAll: false };
    for (const program of labelledPrograms().filter(isBounded)) {
      const { run } = await prepared(program.path);
      assertDeserved(program, (await gradeOne(run, TESTS, rules)).score);
    }
  },
);
