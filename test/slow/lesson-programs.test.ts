import "../support/lesson.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { gradeAll, worstOf } from "../../src/judge/grade.js";
import { CONTEST_LIMITS } from "../../src/judge/runner.js";
import { SUBTASKS } from "../../src/judge/subtasks.js";
import { ownTests } from "../../src/judge/test-set.js";
import { RUNGS } from "../../src/lesson/ladder.js";
import { lessonProgram, withoutAccents } from "../../src/lesson/programs.js";
import { programFromFile } from "../../src/process/program.js";
import { needs, run, scratchFile } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

// The real judge has Debian's Python, and another build of it counts differently.
if (process.platform === "linux") process.env.PATH = `/usr/bin:${process.env.PATH}`;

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
      const rules = { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false, counts: true };
      const results = await gradeAll(
        programs.map((program) => program.run),
        ownTests(),
        rules,
      );
      const scores = results.map(({ value: grade, reason }) => {
        assert.ifError(reason);
        const earned = grade.subtasks.filter(({ points }) => points > 0).flatMap(({ tests }) => tests);
        context.diagnostic(`${grade.score} points, at worst ${JSON.stringify(worstOf(earned))}`);
        assert.ok(worstOf(earned).milliseconds < (extension === "py" ? 950 : 500));
        return grade.score;
      });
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
