import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { isCancelled } from "../../src/run/queue.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { judgeRun } from "../../src/run/verdict.js";
import { mayVary, scoreOn } from "../../src/scoring/score.js";
import { SUBTASKS } from "../../src/task/subtasks.js";

const RULES = { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false };
const execution = (changes) => ({ stdout: "5", stderr: "", exitCode: 0, milliseconds: 1, megabytes: 1, ...changes });
const testsIn = (groups) =>
  groups.map((subtasks, index) => ({
    name: String(index),
    subtasks,
    load: () => ({ input: String(index), expected: "5" }),
  }));

test("in whatever order runs end, the results are those of running the tests one by one", async () => {
  const plan = fc.record({ subtasks: fc.subarray([3, 4, 5, 6], { minLength: 1 }), luck: fc.nat(5), delay: fc.nat(9) });
  const property = fc.asyncProperty(fc.array(plan, { maxLength: 30, size: "max" }), async (plans) => {
    const run = async ({ input }) => {
      for (let turn = 0; turn < plans[input].delay; turn++) await setImmediate();
      if (isCancelled()) throw new Error("cancelled");
      return execution({ stdout: plans[input].luck ? "5" : "4" });
    };
    const failed = new Set();
    const expected = plans.map(({ subtasks, luck }) => {
      if (subtasks.every((id) => failed.has(id))) return undefined;
      if (!luck) for (const id of subtasks) failed.add(id);
      return luck ? "OK" : "WA";
    });
    const grade = await scoreOn(run, testsIn(plans.map(({ subtasks }) => subtasks)), RULES);
    assert.deepEqual(
      grade.tests.map(({ outcome }) => outcome?.verdict),
      expected,
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("only a doubtful verdict is run again, alone", async () => {
  const judged = async (...executions) => {
    const alone = [];
    const run = async (request) => execution(executions[alone.push(request.alone === true) - 1]);
    return [(await judgeRun(run, { input: "", limits: CONTEST_LIMITS }, "5")).verdict, alone];
  };
  assert.deepEqual(await judged({ milliseconds: 1700 }, { milliseconds: 900 }), ["OK", [false, true]]);
  assert.deepEqual(await judged({ milliseconds: 1700 }, { milliseconds: 1600 }), ["TL", [false, true]]);
  assert.deepEqual(await judged({ milliseconds: 2010, stoppedFor: "time" }), ["TL", [false]]);
  assert.deepEqual(await judged({ exitCode: 137, crash: "killed" }, {}), ["OK", [false, true]]);
  assert.deepEqual(await judged({ stoppedFor: "wall" }, {}), ["OK", [false, true]]);
  assert.deepEqual(await judged({ stoppedFor: "wall" }, { stoppedFor: "wall" }), ["TL", [false, true]]);
  assert.deepEqual(await judged({ stdout: "4" }), ["WA", [false]]);
});

test("a score may vary if a subtask is won or lost near the time limit", async () => {
  for (const [changes, expected] of [
    [{ milliseconds: 300 }, false],
    [{ milliseconds: 900 }, true],
    [{ milliseconds: 1100 }, true],
    [{ milliseconds: 2010, stoppedFor: "time" }, false],
    [{ milliseconds: 900, stdout: "4" }, false],
  ]) {
    const grade = await scoreOn(async () => execution(changes), testsIn([[4]]), RULES);
    assert.equal(mayVary(grade, CONTEST_LIMITS), expected, JSON.stringify(changes));
  }
});

test("a time in doubt is settled by a count, on either side of the limit, and no other time is counted", async () => {
  const doubt = { milliseconds: 600, millisecondsNow: async () => 800, allowed: async () => 2000 };
  for (const [milliseconds, instructions, expected] of [
    [700, 9000, ["OK", undefined]],
    [900, 1900, ["OK", 1900]],
    [900, 2100, ["TL", 2100]],
    [1500, 1900, ["OK", 1900]],
    [1500, 2100, ["TL", 2100]],
  ]) {
    const run = async ({ counts }) => execution(counts ? { instructions } : { milliseconds });
    const [{ outcome }] = (await scoreOn(run, testsIn([[4]]), { ...RULES, doubt })).tests;
    assert.deepEqual([outcome.verdict, outcome.instructions], expected, `${milliseconds} ms`);
  }
});

test("a count is given up once later tests have lost all its subtasks, and only then", async () => {
  const doubt = { milliseconds: 600, millisecondsNow: async () => 800, allowed: async () => 2000 };
  for (const [groups, delays, runsAll, expected] of [
    [[[4], [4]], [0, 5], false, [undefined, "WA"]],
    [[[4], [4]], [5, 0], false, [undefined, "WA"]],
    [[[4, 6], [4]], [0, 5], false, ["TL", undefined]],
    [[[4], [4]], [0, 5], true, ["TL", "WA"]],
  ]) {
    const run = async ({ input, counts }) => {
      for (let turn = 0; turn < (counts ? 50 : delays[input]); turn++) await setImmediate();
      if (isCancelled()) throw new Error("cancelled");
      return execution(counts ? { instructions: 2100 } : [{ milliseconds: 1500 }, { stdout: "4" }][input]);
    };
    const { score, tests } = await scoreOn(run, testsIn(groups), { ...RULES, doubt, runsAll });
    assert.deepEqual([score, tests.map(({ outcome }) => outcome?.verdict)], [0, expected]);
  }
});
