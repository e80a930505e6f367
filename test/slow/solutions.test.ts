// The programs that we ship earn what we say.
import "../support/judge-python.js";
import "../support/lesson.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { assessText, built, statusesOf } from "../../scripts/grade-solutions.js";
import { RUNGS } from "../../src/lesson/ladder.js";
import { lessonProgram, withoutAccents } from "../../src/lesson/programs.js";
import { SOLUTIONS } from "../../src/mistakes/solutions.js";
import { CONTEST_LIMITS, limitsFor } from "../../src/run/runner.js";
import { cachedTests } from "../../src/scoring/cached-tests.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { needs, run, scratchFile } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

const STATUSES = JSON.parse(readFileSync("programs/statuses.json", "utf8"));
/** The file that a Polish pupil downloads. */
const downloaded = (name, extension) => withoutAccents(lessonProgram(name, extension, "pl"));

describe("the programs that we ship", { ...needs("g++", "python3", "Linux"), concurrency: true }, () => {
  // One for each status. npm run statuses grades them all.
  for (const solution of SOLUTIONS.filter(({ name }) => /^fil(b7|b16|s2)$/.test(name)))
    test(`programs/statuses.json is true of ${solution.file}`, async () =>
      assert.equal(await statusesOf(solution), STATUSES[solution.file]));

  test("a recursive search overflows Python's stack on each group's own tests", async () => {
    for (const subtask of SUBTASKS.slice(2)) {
      const tests = cachedTests().filter(({ group, pillars }) => group === subtask.id && pillars >= 1000);
      const rules = { subtasks: [subtask], limits: limitsFor(20, 256), runsAll: false };
      const { marks } = await assessText("a.py", readFileSync("test/slow/recursive.py"), {
        tests,
        rules,
        goesTo: "score",
      });
      assert.match(marks.tests.find(({ outcome }) => outcome.verdict !== "OK").outcome.detail.en, /RecursionError/);
    }
  });

  for (const extension of ["cpp", "py"]) {
    // Python takes a second for each large test, so it gets two of each group. npm run bench:lesson runs them all.
    const isTaken = (each, _, all) =>
      extension === "cpp" ||
      each.pillars <= 1000 ||
      all.filter(({ group, pillars }) => group === each.group && pillars > 1000).indexOf(each) < 2;
    const rules = { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false };
    for (const { points } of RUNGS)
      test(`the lesson's ${points}.${extension} earns exactly its rung`, async () => {
        const plan = { tests: cachedTests().filter(isTaken), rules, defaultTime: {}, goesTo: "score" };
        assert.equal((await assessText(`fil.${extension}`, downloaded(points, extension), plan)).marks.score, points);
      });

    test(`the .${extension} starter reads the input and prints -1`, async () => {
      const starter = await built(scratchFile(`fil.${extension}`, downloaded("starter", extension)));
      const { stdout, exitCode } = await starter.run({ input: EXAMPLE, limits: CONTEST_LIMITS });
      assert.deepEqual([stdout.trim(), exitCode], ["-1", 0]);
    });
  }
});

test("the lesson's C++ needs nothing newer than the default mode of g++ 5, and gives no warning", needs("g++"), () => {
  for (const name of ["starter", ...RUNGS.map(({ points }) => points)]) {
    const flags = ["-std=gnu++98", "-Wall", "-Wextra", "-fsyntax-only"];
    const { status, stderr } = run("g++", [...flags, scratchFile("fil.cpp", downloaded(name, "cpp"))]);
    assert.deepEqual([status, stderr], [0, ""], String(name));
  }
});
