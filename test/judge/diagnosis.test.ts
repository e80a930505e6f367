import assert from "node:assert/strict";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { findByCure } from "../../src/judge/diagnosis/cures.js";
import { diagnoseFailures } from "../../src/judge/diagnosis/diagnose.js";
import { findRuleMistakes } from "../../src/judge/diagnosis/rules.js";
import { isRight, Subject } from "../../src/judge/diagnosis/subject.js";
import { generate } from "../../src/judge/generate.js";
import { variantsWithin } from "../../src/judge/mistakes/catalogue.js";
import { predict } from "../../src/judge/mistakes/predict.js";
import { probeRooms } from "../../src/judge/mistakes/probe-rooms.js";
import { RULE_MISTAKES } from "../../src/judge/mistakes/rule-mistakes.js";
import { CONTEST_LIMITS } from "../../src/judge/runner.js";
import { SUBTASKS, subtasksOf, WHOLE_TASK } from "../../src/judge/subtasks.js";
import { oracleAnswer } from "../support/oracle.js";
import { answerWith, pretend } from "../support/pretend.js";

const codes = (findings) => findings?.map(({ code }) => code);
const first = (code) => RULE_MISTAKES[code].variants[0];

async function onProbes(behave, scope = "all") {
  const subject = new Subject(pretend(behave), CONTEST_LIMITS);
  return { subject, trials: await subject.tryAll(probeRooms(scope)) };
}

/** As if grading had found that the program fails this room. */
async function diagnosed(behave, room, { asked = WHOLE_TASK, passed = [], source = undefined } = {}) {
  const subject = new Subject(pretend(behave, source), CONTEST_LIMITS);
  const { outcome } = await new Subject(subject.program, CONTEST_LIMITS).try(room, { overrun: 2 });
  assert.notEqual(outcome.verdict, "OK");
  const failures = [{ subtasks: subtasksOf(room), outcome, input: () => formatRoom(room) }];
  return diagnoseFailures(subject, { asked, failures, passed });
}

test("without quirks the prediction is the right answer, and each mistake goes wrong on its own room", () => {
  for (const room of probeRooms("all")) assert.equal(predict(room), oracleAnswer(room));
  for (const [code, { room }] of Object.entries(RULE_MISTAKES))
    assert.notEqual(predict(describeRoom(room), first(code)), oracleAnswer(describeRoom(room)), code);
});

test("every variant gets its own name, with true rooms as evidence", async () => {
  for (const [index, { code, quirks }] of variantsWithin("all").entries()) {
    const { subject, trials } = await onProbes(answerWith(quirks));
    const findings = await findRuleMistakes(subject, trials, "all");
    assert.deepEqual(codes(findings), [code], `variant ${index}`);
    const [{ failing, passing }] = findings;
    const [wrong, twin] = [failing, passing].map((each) => each && describeRoom(parseRoom(each.input)));
    assert.notEqual(predict(wrong, quirks), oracleAnswer(wrong));
    if (!twin) continue;
    assert.equal(predict(twin, quirks), oracleAnswer(twin));
    const [a, b] = [failing, passing].map(({ input }) => input.split(/\s+/));
    assert.equal(a.filter((number, at) => number !== b[at]).length, 1);
  }
});

test("a program for points alone has its mistakes named too", async () => {
  for (const code of ["target-direction", "turn-direction", "source-line", "source-vertical", "one-way"]) {
    const { subject, trials } = await onProbes(
      answerWith({ ...first(code), radius: () => 0, cost: () => 0 }),
      "neither",
    );
    assert.deepEqual(codes(await findRuleMistakes(subject, trials, "neither")), [code]);
  }
});

test("mistakes in no list get no name", async () => {
  const unlisted = [
    (_, answer) => (answer > 0 ? answer + 1 : answer),
    (_, answer) => (answer > 50 ? -1 : answer),
    (room, answer) => (room.count % 3 === 0 ? -1 : answer),
    (room, answer) => (answer < 0 && room.count > 2 ? room.cost[0] : answer),
    answerWith({ reaches: ({ site, from, to }) => site !== "pillars" || from.cost % 5 !== to.cost % 5 }),
    () => -1,
  ];
  for (const behave of unlisted) {
    const room = (await onProbes(behave)).trials.find((trial) => !isRight(trial)).room;
    const findings = await diagnosed(behave, room);
    assert.deepEqual(codes(findings), ["unknown"], String(behave));
    assert.ok(findings[0].failing.pillars <= 3);
  }
});

test("a cure names a form of a mistake that no variant foretells", async () => {
  const sometimes = (amount) => ({ slack: ({ from, to }) => ((from.cost + to.cost) % 3 ? amount : 0) });
  for (const [code, quirks] of Object.entries({
    touching: sometimes(-1),
    neighbours: sometimes(1),
    parallel: { keeps: (a, b) => (a % 2 ? a : b) },
    nested: RULE_MISTAKES.nested.variants[1],
    "not-cheapest": first("not-cheapest"),
    radius: first("radius"),
    "one-way": first("one-way"),
  })) {
    const { subject, trials } = await onProbes(answerWith(quirks));
    const finding = await findByCure(
      subject,
      trials.filter((trial) => !isRight(trial)),
    );
    assert.equal(finding?.code, code === "radius" || code === "one-way" ? undefined : code);
  }
});

test("several mistakes give several findings", async () => {
  const wrong = answerWith({ ...first("touching"), ...first("source-vertical") });
  const behave = (room, answer) => `Wynik: ${wrong(room, answer) | 0}`;
  const findings = await diagnosed(behave, RULE_MISTAKES.touching.room);
  assert.deepEqual(codes(findings).sort(), ["extra-output", "overflow", "source-vertical", "touching"]);
});

test("a partial solution is told so, and its mistake is shown within its restriction", async () => {
  const free = (behave) => (room, answer) => Math.min(0, behave(room, answer));
  const room = RULE_MISTAKES.parallel.room;
  const [right] = await diagnosed(
    free((_, answer) => answer),
    room,
    { passed: [1, 3, 4, 6, 7] },
  );
  assert.match(`${right.code} ${right.message.en} ${right.advice.en}`, /^partial .*subtask 7.*73 points.*subtask 8/);
  const findings = await diagnosed(free(answerWith(first("nested"))), room);
  assert.deepEqual(codes(findings), ["nested"]);
  assert.ok(subtasksOf(parseRoom(findings[0].failing.input)).includes(7));
});

test("a program that always says the same is told nothing about its aim", async () => {
  const { room } = RULE_MISTAKES.parallel;
  for (const printed of [0, -1, ""]) {
    const findings = await diagnosed(() => printed, room);
    assert.doesNotMatch(findings.map(({ message }) => message.en).join(), /leave out/, String(printed));
  }
  const [silent] = await diagnosed(() => "", room);
  assert.match(silent.message.en, /prints nothing/);
  const [empty] = await diagnosed(() => "", room, { source: { name: "a.py", text: "\n", language: "Python" } });
  assert.equal(empty.code, "empty");
});

test("slowness is named by how the time grows", async () => {
  const room = generate("chain", 100_000, 1, SUBTASKS[6].bounds);
  const taking = (time) => (given, answer) => ({ stdout: String(answer), milliseconds: time(given.count) });
  const settings = { source: { name: "a.cpp", text: "sort", language: "C++", encoding: "UTF-16" }, asked: SUBTASKS[6] };
  assert.deepEqual(
    codes(
      await diagnosed(
        taking((count) => count ** 2 / 1e5),
        room,
        settings,
      ),
    ),
    ["quadratic", "encoding"],
  );
  assert.deepEqual(
    codes(
      await diagnosed(
        taking((count) => count / 70),
        room,
        settings,
      ),
    ),
    ["slow", "encoding"],
  );
});

test("a failure on large rooms alone comes with what is known", async () => {
  const behave = (room, answer) => (room.count > 1500 && answer > 0 && room.cost[0] % 2 === 0 ? answer + 1 : answer);
  const room = generate("chain", 2000, 1);
  room.cost[0] = 2;
  const [{ code, message }] = await diagnosed(behave, room);
  assert.match(`${code} ${message.en}`, /^unknown .*right on every room that we tried with N < 1\d\d\d/);
});

test("a program that is slow on every room cannot hold the diagnosis up", async () => {
  let spent = 0;
  const behave = (_, answer) => {
    spent += 900;
    return { stdout: String(answer + 1), milliseconds: 900 };
  };
  assert.deepEqual(codes(await diagnosed(behave, RULE_MISTAKES.touching.room)), ["unknown"]);
  assert.ok(spent < 60_000);
});

test("a wrong ending is told from a crash", async () => {
  const dark = RULE_MISTAKES.neighbours.room;
  const ending = (stdout) => (_, answer) => (answer < 0 ? { stdout, exitCode: 255 } : answer);
  assert.deepEqual(codes(await diagnosed(ending("-1"), dark)), ["exit-code"]);
  assert.deepEqual(codes(await diagnosed(ending(""), dark)), ["minus-one"]);
});

test("a full stack is blamed on recursion only in a program that has some", async () => {
  for (const [text, code] of [
    ["int f(int a) {\n  if (a) { return f(a); }\n}\nint main() { f(1); }", "recursion"],
    ["void g();\nvoid f() { g(); }\nvoid g() { f(); }\nint main() { f(); }", "recursion"],
    ["void f() { }\nint main() {\n  int t[99999999];\n  if (1) { f(); }\n}", "memory"],
  ]) {
    const source = { name: "a.cpp", text, language: "C++", encoding: "UTF-8" };
    const dies = () => ({ exitCode: 139, crash: "stack-overflow" });
    assert.deepEqual(codes(await diagnosed(dies, RULE_MISTAKES.touching.room, { source })), [code]);
  }
});
