import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { both } from "../../src/core/wording.js";
import { assess } from "../../src/grading/pipeline.js";
import { openCommand } from "../../src/languages/command.js";
import { CompileError } from "../../src/languages/language.js";
import { inLane } from "../../src/run/queue.js";
import { CONTEST_LIMITS, limitsFor } from "../../src/run/runner.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { scratchFolder } from "../support/command.js";
import { pretend } from "../support/pretend.js";
import { EXAMPLE } from "../support/rooms.js";

const SOURCE = { name: "program.cpp", text: "int main() {}", language: "C++", encoding: "UTF-8" };
const PLAN = {
  tests: [{ name: "a", subtasks: [5, 8], load: () => ({ input: EXAMPLE, expected: "5" }) }],
  testsKey: ["one test"],
  rules: { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false },
  goesTo: "score",
  describeError: ({ message }) => both(message, message),
};
process.env.FILARY_CACHE = scratchFolder();

/** A program whose runs take their turn in the queue. */
function queued(behave, source = SOURCE) {
  const program = pretend(behave, source);
  return { ...program, run: (request) => inLane({}, () => setImmediate().then(() => program.run(request))) };
}

const taking = (milliseconds, stdout = "5") => queued(() => ({ stdout, milliseconds }));
const assessed = (build, plan = {}, key = undefined, ...rest) =>
  assess(async () => ({ key, build: async () => build() }), { ...PLAN, ...plan }, ...rest);
const notesOf = (assessments) => assessments.map(({ notes }) => notes.map(({ en }) => en).join(" "));

test("one program's trouble is no other's", async () => {
  const assessments = await Promise.all(
    [
      () => Promise.reject(new CompileError("error", SOURCE)),
      () => taking(1),
      () => Promise.reject(new Error("no compiler")),
      () => ({ ...taking(1), run: () => Promise.reject(new Error("the disk is full")) }),
      () => taking(1, "6"),
    ].map((build) => assessed(build)),
  );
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
});

test("each result is sent when it is known, and every score of a class comes before any diagnosis", async () => {
  const events = [];
  const listener =
    (pupil) =>
    ({ type, assessment }) => {
      if (type !== "progress") events.push(`${pupil} ${type} ${assessment.marks.score} ${assessment.findings.length}`);
    };
  const pupils = ["a", "b", "c", "d", "e", "f"];
  await Promise.all(
    pupils.map((pupil) => assessed(() => taking(1, "-1"), { goesTo: "repair" }, undefined, listener(pupil))),
  );
  assert.deepEqual(
    events.slice(0, pupils.length).sort(),
    pupils.map((pupil) => `${pupil} scored 0 0`),
  );
  assert.deepEqual(
    events.filter((event) => event.startsWith("c")),
    ["c scored 0 0", "c found 0 1", "c diagnosed 0 1", "c finished 0 1"],
  );
});

/** How many of two gradings built the program. */
async function buildsOf(name, program, plan = {}, secondPlan = plan) {
  let builds = 0;
  const build = () => ++builds && program;
  const [first, second] = [await assessed(build, plan, [name]), await assessed(build, secondPlan, [name])];
  if (builds === 1) assert.equal(JSON.stringify(second), JSON.stringify(first));
  return builds;
}

test("a result is remembered for the same limits and tests, and a later run goes on from the step that it has", async () => {
  assert.equal(await buildsOf("right", taking(1), { goesTo: "repair" }), 1);
  assert.equal(await buildsOf("wrong", taking(1, "-1"), { goesTo: "repair" }), 1);
  assert.equal(await buildsOf("limits", taking(1), {}, { rules: { ...PLAN.rules, limits: limitsFor(2, 256) } }), 2);
  assert.equal(await buildsOf("tests", taking(1), {}, { testsKey: ["other"] }), 2);

  const [stages, stopped] = [new Set(), new AbortController()];
  const plan = { goesTo: "diagnosis" };
  const stopAtDiagnosis = ({ stage }) => stage === "diagnosing" && stopped.abort();
  await assert.rejects(assessed(() => taking(1, "-1"), plan, ["stopped"], stopAtDiagnosis, stopped.signal));
  const { findings } = await assessed(
    () => taking(1, "-1"),
    plan,
    ["stopped"],
    ({ stage }) => stage && stages.add(stage),
  );
  assert.deepEqual([[...stages], findings[0].check], [["diagnosing"], "source-beam"]);
});

test("a result that hung on chance or on a limit that was near is not remembered", async () => {
  let runs = 0;
  for (const [name, program] of Object.entries({
    chance: queued(() => 6 + runs++),
    "just in time": taking(900),
    "just too slow": taking(1300),
    asleep: queued(() => ({ stoppedFor: "wall" })),
    "nearly too large": queued(() => ({ stdout: "5", megabytes: 255 })),
  }))
    assert.equal(await buildsOf(name, program), 2, name);
  assert.equal(await buildsOf("far too slow", taking(9000)), 1);
});

test("with its budget spent a program keeps its score and is shown a failure, which is not remembered", async () => {
  const program = taking(1, "-1");
  const run = (request) =>
    request.input === EXAMPLE
      ? program.run(request)
      : openCommand("sleep 1000")
          .build()
          .then((slow) => slow.run(request));
  const plan = { goesTo: "repair", budgetSeconds: 0.1 };
  const { marks, findings, search } = await assessed(() => ({ ...program, run }), plan, ["budget"]);
  assert.deepEqual([marks.score, findings[0].proofs[0].failing.input, search.ending], [0, EXAMPLE, "out-of-time"]);
  assert.equal((await assessed(() => program, plan, ["budget"])).findings[0].check, "source-beam");
});

test("without a diagnosis, the language's notes and a converted encoding are still shown", async () => {
  const [plain, converted, broken] = notesOf([
    await assessed(() => ({ ...taking(1), notes: [both("Write long long.", "")] })),
    await assessed(() => queued(() => 5, { ...SOURCE, encoding: "UTF-16" })),
    await assessed(() => Promise.reject(new CompileError("error", { ...SOURCE, encoding: "Windows-1250" }))),
  ]);
  assert.equal(plain, "Write long long.");
  for (const note of [converted, broken]) assert.match(note, /not saved as UTF-8/);
});
