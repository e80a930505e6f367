import assert from "node:assert/strict";
import { test } from "node:test";
import { RoomSearch } from "../../src/diagnosis/hunt/search.js";
import { Subject } from "../../src/diagnosis/subject.js";
import { hunt } from "../../src/grading/hunt.js";
import { solve } from "../../src/index.js";
import { touching } from "../../src/mistakes/touching.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { judgeRun } from "../../src/run/verdict.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { shrink } from "../../src/task/rooms/shrink.js";
import { SUBTASKS, subtasksOf, WHOLE_TASK } from "../../src/task/subtasks.js";
import { solved } from "../../src/task/test-set.js";
import { answerWith, pretend } from "../support/pretend.js";

const OPTIONS = { subtask: WHOLE_TASK, limits: CONTEST_LIMITS, budget: 600, seed: 1, onProgress() {} };

async function shrunkFrom(room, behave) {
  const program = pretend(behave);
  const { input, expected } = solved(room);
  const outcome = await judgeRun(program.run, { input, limits: CONTEST_LIMITS, overrun: 2 }, expected);
  return new RoomSearch(new Subject(program, CONTEST_LIMITS), OPTIONS).smallestFrom(
    { kind: "extreme", room, outcome },
    WHOLE_TASK,
  );
}

test("shrinking brings large rooms of every shape down to what the fault needs", async () => {
  const needsTwoUpgrades = async (room) => (solve(room)?.upgrades.length ?? 0) >= 2;
  let shrunk = 0;
  for (const shape of SHAPE_NAMES) {
    const start = generate(shape, 2000, 1);
    if (!(await needsTwoUpgrades(start))) continue;
    const room = await shrink(start, WHOLE_TASK, needsTwoUpgrades, () => true);
    const numbers = [...room.x, ...room.y, ...room.radius, ...room.cost];
    assert.ok(room.count === 2 && numbers.every((value) => Math.abs(value) < 10), shape);
    shrunk++;
  }
  assert.ok(shrunk >= 8);
});

test("shrinking keeps the fault that it started from", async () => {
  const start = generate("chain", 40, 1);
  const dies = (line) => ({ exitCode: 1, stderr: `File "program.py", line ${line}\nIndexError` });
  for (const [behave, verdict] of [
    [(room, answer) => (room.count < 7 ? dies(1) : answer + 1), "WA"],
    [(room) => dies(room.count < 7 ? 1 : 2), "RE"],
  ]) {
    const { room, outcome } = await shrunkFrom(start, behave);
    assert.deepEqual([outcome.verdict, room.count >= 7 && room.count < 40], [verdict, true]);
  }
});

test("a room kept for slowness is clearly over the limit, and a time near the limit is not flaky", async () => {
  const taking = (time) => (room, answer) => ({ stdout: String(answer), milliseconds: time(room) });
  const slow = await shrunkFrom(
    generate("chain", 400, 1),
    taking(({ count }) => 20 * count),
  );
  assert.ok(slow.room.count > 100 && slow.room.count < 400 && slow.outcome.wasStopped && !slow.isFlaky);
  let runs = 0;
  const near = await shrunkFrom(
    generate("chain", 4, 1),
    taking(() => (runs++ < 3 ? 1050 : 950)),
  );
  assert.deepEqual([near.outcome.verdict, near.isFlaky], ["TL", false]);
});

test("a partial solution is hunted within its aim", async () => {
  const wrong = answerWith(touching.variants[0]);
  const { found, findings } = await hunt(
    async () => ({ build: async () => pretend((room, answer) => Math.min(0, wrong(room, answer))) }),
    OPTIONS,
  );
  assert.deepEqual([found.within, findings.map(({ code }) => code)], [SUBTASKS[6], ["touching", "partial"]]);
  assert.ok(subtasksOf(found.room).includes(7));
  assert.equal(solved(found.room).input, findings[0].proofs[0].failing.input);
});
