import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { keptTests, statusOn, writeSolution } from "../../scripts/grade-solutions.js";
import { gradeOne } from "../../src/judge/grade.js";
import { CONTEST_LIMITS, CompileError, limitsFor } from "../../src/judge/runner.js";
import { SOLUTIONS } from "../../src/judge/solutions.js";
import { SUBTASKS } from "../../src/judge/subtasks.js";
import { programFromFile } from "../../src/process/program.js";
import { needs, SHARED } from "../support/command.js";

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
  "no shared program scores more than it deserves, and no right one less",
  needs("g++", "python3", "Linux", "../shared"),
  async (context) => {
    const [, ...rows] = readFileSync(join(SHARED, "programs/labels.tsv"), "utf8").trim().split("\n");
    assert.ok(rows.length >= 37);
    for (const [file, code, , deserved] of rows.map((row) => row.split("\t"))) {
      const isRight = code === "none" || code === "partial";
      // Full marks bound nothing.
      if (!isRight && deserved === "100") continue;
      await context.test(file, async () => {
        // Whether Python makes the time limit depends on the machine.
        const limits = file.endsWith(".py") ? limitsFor(20, 256) : CONTEST_LIMITS;
        const { score } = await prepared(join(SHARED, "programs", file)).then(
          ({ run }) => gradeOne(run, TESTS, { subtasks: SUBTASKS, limits, runsAll: false }),
          (error) => (error instanceof CompileError ? { score: 0 } : Promise.reject(error)),
        );
        context.diagnostic(`${file}: ${score} of at most ${deserved}`);
        assert.ok(isRight ? score === Number(deserved) : score <= Number(deserved), `it scores ${score}`);
      });
    }
  },
);
