import "../support/lesson.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { RUNG_ROOMS, RUNGS } from "../../src/lesson/ladder.js";
import { lessonProgram, withoutAccents } from "../../src/lesson/programs.js";
import { belongsTo, SUBTASKS } from "../../src/task/subtasks.js";
import { beamsOf, costOf, hits, isLit, oracleAnswer, pillarBeam } from "../support/oracle.js";

const numbersOf = (room) => room.pillars.map((_, index) => index + 1);
const shining = (room, upgrades) => new Set(beamsOf(room, upgrades).map(({ index }) => index + 1));

test("the rungs follow the scoring table, and each question's room meets its restriction", () => {
  assert.deepEqual(
    RUNGS.flatMap(({ subtasks }) => subtasks),
    SUBTASKS.map(({ id }) => id),
  );
  for (const { points, subtasks, questions } of RUNGS) {
    const solved = SUBTASKS.filter(({ id }) =>
      subtasks.some((own) => own === id || SUBTASKS[own - 1].includes.includes(id)),
    );
    assert.equal(
      solved.reduce((sum, subtask) => sum + subtask.points, 0),
      points,
    );
    for (const [index, { room }] of questions.entries()) assert.ok(belongsTo(room, SUBTASKS[subtasks[index] - 1]));
  }
});

test("each rung has all its parts, in order, in both languages", () => {
  for (const { points } of RUNGS) {
    for (const parts of Object.values(LADDER_HTML[points])) {
      assert.equal(parts.map(({ marker }) => marker).join(), ",question,answer,hint,hint,hint,idea,why");
      assert.ok(parts.every(({ body }) => body.length > 0 && !body.includes("**")));
    }
  }
});

// Each question in code, answered by the statement followed literally.
const IS_WANTED = {
  16: (room, number) =>
    number !== 1 &&
    [true, false].some((vertical) => hits(pillarBeam(room.pillars[0], vertical), room.pillars[number - 1])),
  17: (room, number) => !shining(room, numbersOf(room)).has(number),
  39: ({ pillars }, number) =>
    ["x", "y"].every((axis) => pillars.slice(0, number - 1).some((other) => other[axis] === pillars[number - 1][axis])),
  73: (room, number) => shining(room, []).has(number),
  100: (room, number) => {
    const without = { ...room, pillars: room.pillars.map((p, i) => (i + 1 === number ? { ...p, cost: 999 } : p)) };
    return oracleAnswer(without) > oracleAnswer(room);
  },
};

test("the pillars to mark are those that the question describes", () => {
  const marking = RUNGS.filter(({ questions }) => questions[0].marks);
  assert.equal(marking.length, Object.keys(IS_WANTED).length);
  for (const { points, questions } of marking) {
    const room = describeRoom(questions[0].room);
    const described = numbersOf(room).filter((number) => IS_WANTED[points](room, number));
    assert.deepEqual(questions[0].marks(questions[0].room).sort(), described, `rung ${points}`);
  }
});

test("the plans that the prose names are the cheapest", () => {
  for (const [room, plan, cost] of [
    [RUNGS[0].questions[1].room, [8, 5, 4, 1], 19],
    [RUNG_ROOMS.turns, [1, 4, 5], 6],
    [RUNG_ROOMS.towns, [2, 4, 5, 6], 10],
  ]) {
    const described = describeRoom(room);
    assert.deepEqual([isLit(described, plan), costOf(described, plan), oracleAnswer(described)], [true, cost, cost]);
  }
});

test("a program keeps the comments of one language, and leaves the page as ASCII", () => {
  for (const file of Object.keys(LESSON_PROGRAMS)) {
    const [en, pl] = ["en", "pl"].map((language) => lessonProgram(...file.split("."), language));
    const code = (text) => text.replace(/^ *(\/\/|#) .*\n/gm, "");
    assert.equal(code(en), code(pl), file);
    assert.notEqual(en, pl, file);
    assert.equal(en.split("\n").length, pl.split("\n").length, file);
    assert.doesNotMatch(en + withoutAccents(pl), /[^\n -~]|\b(en|pl):/, file);
  }
});
