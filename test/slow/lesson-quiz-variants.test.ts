import assert from "node:assert/strict";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { predict } from "../../src/judge/mistakes/predict.js";
import { RULE_MISTAKES } from "../../src/judge/mistakes/rule-mistakes.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { ownOutput } from "../../src/lesson/quiz/printed.js";
import { MOST_QUESTIONS, nextStep } from "../../src/lesson/quiz/quiz.js";

/** Answers as `program` does, and checks what every ending must hold. */
function quiz(program, scope = "all") {
  const [answers, rooms] = [[], []];
  let step = nextStep(answers, scope);
  for (; step.kind === "question"; step = nextStep(answers, scope)) {
    rooms.push(describeRoom(step.room));
    answers.push(String(program(rooms.at(-1))));
    assert.ok(answers.length <= MOST_QUESTIONS);
  }
  for (const shown of [step.wrong, step.twin].filter(Boolean)) {
    const room = describeRoom(shown.room);
    assert.ok(rooms.some((asked) => JSON.stringify(asked) === JSON.stringify(room)));
    assert.deepEqual([shown.expected, shown.actual], [String(plainAnswer(room)), String(program(room))]);
    assert.equal(shown.expected === shown.actual, shown === step.twin);
  }
  return { ...step, code: step.code ?? step.kind, rooms };
}

const withEach = (room, change) => ({ ...room, pillars: room.pillars.map((pillar) => ({ ...pillar, ...change })) });
const withoutCosts = (room) => plainAnswer(withEach(room, { cost: 0 }));
const withPoints = (room) => plainAnswer(withEach(room, { cost: 0, radius: 0 }));

test("each mistake in the rules is named", () => {
  for (const [code, { variants }] of Object.entries(RULE_MISTAKES))
    assert.equal(quiz((room) => predict(room, variants[0])).code, code);
});

test("a right program is never blamed, and is asked only about rooms of its scope", () => {
  assert.equal(quiz(plainAnswer).code, "all-right");
  for (const [program, scope, isWithin] of [
    [withoutCosts, "radii", ({ cost }) => cost === 0],
    [withPoints, "neither", ({ cost, radius }) => cost === 0 && radius === 0],
  ]) {
    const [stated, found] = [quiz(program, scope), quiz(program)];
    assert.deepEqual([stated.code, found.code, found.scope], ["all-right", "partial", scope]);
    assert.ok(stated.rooms.every(({ pillars }) => pillars.every(isWithin)));
  }
});

test("a mistake in a partial solution is shown in a room that it was written for", () => {
  for (const scope of ["all", "neither"]) {
    const program = (room) => predict(withEach(room, { cost: 0, radius: 0 }), { shinesVertically: true });
    const { code, wrong } = quiz(program, scope);
    assert.equal(code, "source-vertical");
    assert.ok([...wrong.room.cost, ...wrong.room.radius].every((value) => value === 0));
  }
});

test("answers that no mistake explains get no name", () => {
  const turnless = (room, index) => ({
    ...room,
    pillars: room.pillars.with(index, { ...room.pillars.at(index), cost: Infinity }),
  });
  for (const program of [
    () => -1,
    () => 0,
    () => 19,
    () => "",
    (room) => predict(withEach(room, { cost: 1 })),
    (room) => predict(turnless(room, 0)),
    (room) => (room.pillars.length > 3 ? -1 : plainAnswer(room)),
  ])
    assert.equal(quiz(program).code, "unknown", String(program));
});

test("large costs, negative coordinates and the form of the output are told apart", () => {
  const isNegative = ({ source }) => source.y < 0;
  for (const [code, program] of [
    ["overflow", (room) => plainAnswer(room) | 0],
    ["negative", (room) => (isNegative(room) ? 0 : plainAnswer(room))],
    ["minus-one", (room) => (plainAnswer(room) < 0 ? "1e+18" : plainAnswer(room))],
    ["minus-one", (room) => (plainAnswer(room) < 0 ? "NIE" : plainAnswer(room))],
    ["number-format", (room) => plainAnswer(room).toFixed(1)],
    ["extra-output", (room) => `Podaj n: ${withoutCosts(room)}`],
  ])
    assert.equal(quiz(program).code, code, String(program));
});

test("what the console adds, and how a pupil writes a number, are not the program's mistakes", () => {
  for (const [typed, output] of [
    [" 12 ", "12"],
    ["−1", "-1"],
    ["- 1", "-1"],
    ["3 999 999 990", "3999999990"],
    ["12 Process returned 0 (0x0)   execution time : 3.1 s Press any key to continue.", "12"],
    ["12 -------------------------------- Process exited after 2.5 seconds with return value 0", "12"],
    ["Process returned -1073741819 (0xC0000005)", ""],
    ['File "a.py", line 5 IndexError: list index out of range', ""],
    ["0 5 12 12", "0 5 12 12"],
  ])
    assert.equal(ownOutput(typed), output);
});
