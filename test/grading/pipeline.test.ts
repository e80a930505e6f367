import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { both } from "../../src/core/wording.js";
import { assessAll } from "../../src/grading/pipeline.js";
import { CONTEST_LIMITS, CompileError } from "../../src/run/runner.js";
import { machineSpeed } from "../../src/scoring/forecast.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { EXAMPLE } from "../support/rooms.js";

// The machine's speed is measured once. By this clock it is 1, whatever else is running.
let now = 0;
const clock = mock.method(performance, "now", () => {
  now += 0.5;
  return now;
});
assert.equal(machineSpeed(), 1);
clock.mock.restore();

const SOURCE = { name: "program.cpp", text: "", language: "C++", encoding: "UTF-8" };

function programThat({ stdout = "5", milliseconds = 1, notes = [], ...source } = {}) {
  const run = async () => ({ stdout, stderr: "", exitCode: 0, milliseconds, megabytes: 1 });
  return { run, notes, source: { ...SOURCE, ...source } };
}

function assess(preparers, how = {}) {
  return assessAll(preparers, {
    tests: [{ name: "a", subtasks: [5, 8], load: () => ({ input: EXAMPLE, expected: "5" }) }],
    rules: { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false },
    diagnoses: "none",
    showsFailures: false,
    disputed: [],
    describeError: ({ message }) => both(message, message),
    onProgress: () => {},
    ...how,
  });
}

const notesOf = (assessments) => assessments.map(({ notes }) => notes.map(({ en }) => en).join(" "));

test("programs are prepared at once, and one's trouble is no other's", async () => {
  const waiting = [];
  const onceAllHaveBegun = (prepare) => () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === 5) for (const release of waiting.reverse()) release();
    }).then(prepare);
  const preparers = [
    () => Promise.reject(new CompileError("error", SOURCE)),
    () => programThat(),
    () => Promise.reject(new Error("no compiler")),
    () => ({ ...programThat(), run: () => Promise.reject(new Error("the disk is full")) }),
    () => programThat({ stdout: "6" }),
  ];
  const progress = new Map();
  const onProgress = (stage, done, total) => progress.set(stage, `${done}/${total}`);
  const assessments = await assess(preparers.map(onceAllHaveBegun), { onProgress });
  assert.deepEqual(
    assessments.map(({ status, marks, problem }) => [status, marks?.score, problem?.en]),
    [
      ["graded", 0, "compile error:\nerror"],
      ["graded", 20, undefined],
      ["not-graded", undefined, "no compiler"],
      ["not-graded", undefined, "the disk is full"],
      ["graded", 0, undefined],
    ],
  );
  assert.deepEqual(Object.fromEntries(progress), { preparing: "5/5", testing: "1/1" });
});

test("the judge's count is forecast only where a time that won points is worth a word", async () => {
  const programs = [[10], [65], [300], [300, { language: "Python" }], [900, { stdout: "6" }]].map(
    ([milliseconds, more]) =>
      async () =>
        programThat({ milliseconds, ...more }),
  );
  assert.deepEqual(
    notesOf(await assess(programs)).map((note) => /likely to pass|too close/.exec(note)?.[0]),
    [undefined, "likely to pass", "too close", "too close", undefined],
  );
});

test("without a diagnosis, the runner's notes and a converted encoding are still shown", async () => {
  const [plain, converted, broken] = notesOf(
    await assess([
      async () => programThat({ notes: [both("Write long long.", "")] }),
      async () => programThat({ encoding: "UTF-16" }),
      () => Promise.reject(new CompileError("error", { ...SOURCE, encoding: "Windows-1250" })),
    ]),
  );
  assert.equal(plain, "Write long long.");
  for (const note of [converted, broken]) assert.match(note, /not saved as UTF-8/);
});

test("tests are made while the compiler works, each once for the class, and only those that were asked for", async () => {
  const made = [];
  let finishCompiling = () => {};
  const compiling = new Promise((resolve) => {
    finishCompiling = resolve;
  });
  const tests = [5, 7, 5, 5].map((id, index) => ({
    name: String(index),
    subtasks: [id],
    load: () => {
      if (made.push(index) === 2) finishCompiling();
      return { input: EXAMPLE, expected: "5" };
    },
  }));
  const rules = { subtasks: [SUBTASKS[4]], limits: CONTEST_LIMITS, runsAll: false };
  const prepare = () => compiling.then(programThat);
  const scores = (await assess([prepare, prepare], { tests, rules })).map(({ marks }) => marks.score);
  assert.deepEqual({ made, scores }, { made: [0, 2, 3], scores: [14, 14] });
});
