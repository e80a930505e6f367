import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { statusesOf, writeSolution } from "../../scripts/grade-solutions.js";
import { gradeOne } from "../../src/judge/grade.js";
import { CONTEST_LIMITS, limitsFor } from "../../src/judge/runner.js";
import { SOLUTIONS } from "../../src/judge/solutions.js";
import { SUBTASKS } from "../../src/judge/subtasks.js";
import { ownTests } from "../../src/judge/test-set.js";
import { programFromFile } from "../../src/process/program.js";
import { needs } from "../support/command.js";

const STATUSES = JSON.parse(readFileSync("programs/statuses.json", "utf8"));

const TOTALS = {
  "filb1.cpp": 4,
  "filb2.cpp": 7,
  "filb3.cpp": 16,
  "filb4.cpp": 17,
  "fils1.cpp": 37,
  "filb5.cpp": 39,
  "filb6.cpp": 73,
  "fil.cpp": 100,
};

// Of subtasks 3 to 8, those in which each mistake can show.
const [ALL, WITH_RADII, WITH_COSTS] = [
  [3, 4, 5, 6, 7, 8],
  [3, 5, 7, 8],
  [5, 8],
];
const TRAPS = {
  b7: ALL,
  b8: ALL,
  b9: WITH_RADII,
  b10: ALL,
  b11: ALL,
  b12: ALL,
  b13: ALL,
  b14: WITH_RADII,
  b15: WITH_COSTS,
  b16: ALL,
  b17: WITH_COSTS,
  s2: [8],
};

for (const solution of SOLUTIONS) {
  test(`${solution.file}: ${solution.about}`, needs("g++", "Linux"), async () => {
    const program = await programFromFile(writeSolution(solution), { megabytes: 256 });
    const statuses = await statusesOf(program);
    assert.equal(statuses, STATUSES[solution.file], "npm run statuses rewrites programs/statuses.json");

    const { score, subtasks } = await gradeOne(program.run, ownTests(), {
      subtasks: SUBTASKS,
      limits: CONTEST_LIMITS,
      runsAll: false,
    });
    const failed = subtasks.filter(({ points }) => points === 0).map(({ subtask }) => subtask.id);
    const failedOnOwnTests = SUBTASKS.map(({ id }) => id).filter((id) => statuses.split(" ")[id] !== "OK");
    assert.deepEqual(failedOnOwnTests, failed);
    if (solution.file in TOTALS) assert.equal(score, TOTALS[solution.file]);
    else
      assert.deepEqual(
        failed.filter((id) => id > 2),
        TRAPS[solution.file.slice(3, -4)],
      );
  });
}

test("a recursive search overflows Python's stack on each group's own tests", needs("python3"), async () => {
  const program = await programFromFile("test/slow/recursive.py", { megabytes: 256 });
  for (const subtask of SUBTASKS.slice(2)) {
    const tests = ownTests().filter(({ group }) => group === subtask.id);
    const { subtasks } = await gradeOne(program.run, tests, {
      subtasks: [subtask],
      limits: limitsFor(20, 256),
      runsAll: false,
    });
    assert.match(subtasks[0].firstFailure.outcome.detail.en, /RecursionError/);
  }
});
