import assert from "node:assert/strict";
import { test } from "node:test";
import { createRoom, describeRoom } from "../../src/core/room.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { doubtAbout, ownOutput } from "../../src/lesson/quiz/printed.js";
import { MOST_QUESTIONS, nextStep } from "../../src/lesson/quiz/quiz.js";
import { RULE_MISTAKES } from "../../src/mistakes/catalogue.js";
import { anyPair, itemsOf } from "../../src/task/rooms/changes.js";
import { missesTouchesAt, SLIPS, solverWith } from "../support/slips.js";

/** Answers as `program` does, and checks what every ending must hold. */
function quiz(program, scope = "all") {
  const [answers, rooms] = [[], []];
  let step = nextStep(answers, scope);
  for (; step.kind === "question"; step = nextStep(answers, scope)) {
    rooms.push(describeRoom(step.room));
    answers.push(String(program(rooms.at(-1))));
    assert.ok(answers.length <= MOST_QUESTIONS);
  }
  const { failing: wrong, passing: right } = step.proofs?.[0] ?? {};
  for (const shown of [wrong, right].filter(Boolean)) {
    assert.ok(rooms.some((asked) => JSON.stringify(asked) === JSON.stringify(describeRoom(createRoom(shown.room)))));
    assert.equal(shown.outcome.actual, String(program(shown.room)));
    assert.equal(shown.outcome.actual === String(plainAnswer(shown.room)), shown !== wrong);
  }
  return { ...step, code: step.code ?? step.kind, rooms, wrong, right };
}

const withEach = (room, change) => ({ ...room, pillars: room.pillars.map((pillar) => ({ ...pillar, ...change })) });
const withoutCosts = (room) => plainAnswer(withEach(room, { cost: 0 }));
const withPoints = (room) => plainAnswer(withEach(room, { cost: 0, radius: 0 }));

test("each mistake in the rules is named", () => {
  for (const { code } of RULE_MISTAKES) assert.equal(quiz(SLIPS[code]).code, code);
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
    const program = (room) => SLIPS["source-vertical"](withEach(room, { cost: 0, radius: 0 }));
    const { code, wrong } = quiz(program, scope);
    assert.equal(code, "source-vertical");
    assert.ok(wrong.room.pillars.every(({ cost, radius }) => cost === 0 && radius === 0));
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
    (room) => plainAnswer(withEach(room, { cost: 1 })),
    (room) => solverWith()(turnless(room, 0)),
    (room) => (room.pillars.length > 3 ? -1 : plainAnswer(room)),
  ]) {
    const { code, check } = quiz(program);
    assert.deepEqual([code, typeof check], ["unknown", "string"], String(program));
  }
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

test("a wrong answer that does not come again proves nothing else", () => {
  let runs = 0;
  const answers = [];
  let step = nextStep(answers);
  for (; step.kind === "question"; step = nextStep(answers))
    answers.push(String(plainAnswer(describeRoom(step.room)) + Number(++runs === 3)));
  assert.deepEqual([step.check, answers.length], ["same-answer", 4]);
});

test("a right program is asked about all ten rooms", () => {
  assert.equal(quiz(plainAnswer).rooms.length, MOST_QUESTIONS);
});

test("the room that shows a missed touch has a touch that its twin lacks", () => {
  const touches = (room) =>
    itemsOf(room)
      .flatMap((a, index, items) => items.slice(0, index).map((b) => [a, b]))
      .filter((pair) => anyPair(pair, (distance, a, b) => distance === a + b)).length;
  for (let subset = 1; subset < 8; subset++) {
    const sites = ["source", "pillars", "target"].filter((_, index) => (subset >> index) & 1);
    const { code, wrong, right } = quiz(missesTouchesAt(...sites));
    assert.deepEqual([code, touches(wrong.room) > touches(right.room)], ["touching", true], `${sites}`);
  }
});

test("a slip in copying is doubted, and a plain wrong answer is not", () => {
  for (const [typed, expected, isDoubted] of [
    ["399999990", "3999999990", true],
    ["12 >>>", "12", true],
    ["3999999990", "3999999990", false],
    ["-294967306", "3999999990", false],
    ["13", "12", false],
    ["12\nProcess returned 0 (0x0)", "12", false],
    ...["12.0", "Wynik: 12", "1 2", "12PS C:\\Users\\x>", "2 62 22 72 27 67 22 1 5 67 27 1 7 12", "012"].map(
      (typed) => [typed, "12", true],
    ),
    ...["Program przestał działać", "nic", "-1073741819", "3221225477", "0xC00000FD"].map((typed) => [
      typed,
      "12",
      true,
    ]),
  ])
    assert.equal(doubtAbout(typed, expected) !== undefined, isDoubted, typed);
});
