import "../support/judge-python.js";
import "../support/lesson.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { programFromFile } from "../../src/languages/open.js";
import { RUNGS } from "../../src/lesson/ladder.js";
import { lessonProgram, withoutAccents } from "../../src/lesson/programs.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { CountingJudge } from "../../src/scoring/counting.js";
import { gradeAll, worstOf } from "../../src/scoring/score.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { ownTests } from "../../src/task/test-set.js";
import { needs, run, scratchFile } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

/** The file that a Polish pupil downloads. */
const downloaded = (name, extension) =>
  scratchFile(`fil.${extension}`, withoutAccents(lessonProgram(name, extension, "pl")));
const prepared = (name, extension) =>
  programFromFile(downloaded(name, extension), { megabytes: CONTEST_LIMITS.memory });

for (const [extension, tool] of [
  ["cpp", "g++"],
  ["py", "python3"],
]) {
  test(
    `each .${extension} solution earns exactly its rung when its instructions are counted, with room to spare`,
    needs(tool, "valgrind"),
    async (context) => {
      const programs = await Promise.all(RUNGS.map(({ points }) => prepared(points, extension)));
      // CPU time only sorts the tests that are far too slow from the rest; the counts below decide.
      const limits = { ...CONTEST_LIMITS, time: CONTEST_LIMITS.time * (extension === "py" ? 3 : 1), wall: 10 };
      const rules = { subtasks: SUBTASKS, limits, runsAll: false };
      const results = await gradeAll(
        programs.map((program) => program.run),
        ownTests(),
        rules,
      );
      const scores = [];
      for (const [index, { value: grade, reason }] of results.entries()) {
        assert.ifError(reason);
        const earned = [...new Set(grade.subtasks.filter(({ points }) => points > 0).flatMap(({ tests }) => tests))];
        await new CountingJudge(programs[index].run, CONTEST_LIMITS).countSlowest(earned);
        const { milliseconds } = worstOf(earned);
        context.diagnostic(`${grade.score} points, counted at ${milliseconds} ms`);
        assert.ok(
          earned.some(({ outcome }) => outcome.instructions) && milliseconds < (extension === "py" ? 950 : 500),
        );
        scores.push(grade.score);
      }
      assert.deepEqual(scores, [11, 16, 17, 37, 39, 73, 100]);
    },
  );

  test(`the .${extension} starter reads the input and prints -1`, needs(tool), async () => {
    const { stdout, exitCode } = await (await prepared("starter", extension)).run({
      input: EXAMPLE,
      limits: CONTEST_LIMITS,
    });
    assert.deepEqual([stdout.trim(), exitCode], ["-1", 0]);
  });
}

test("the C++ needs nothing newer than the default mode of g++ 5, and gives no warning", needs("g++"), () => {
  for (const name of ["starter", ...RUNGS.map(({ points }) => points)]) {
    const flags = ["-std=gnu++98", "-Wall", "-Wextra", "-fsyntax-only"];
    const { status, stderr } = run("g++", [...flags, downloaded(name, "cpp")]);
    assert.deepEqual([status, stderr], [0, ""], String(name));
  }
});
