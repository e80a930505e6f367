// Programs with several mistakes, as plain functions, graded on a few rooms of each subtask.
import assert from "node:assert/strict";
import { test } from "node:test";
import { STATEMENT_ROOMS } from "../../src/core/examples.js";
import { diagnose } from "../../src/diagnosis/diagnose.js";
import { knownFrom } from "../../src/diagnosis/failures.js";
import { pointsOf } from "../../src/diagnosis/finding.js";
import { pairOf } from "../../src/diagnosis/proof.js";
import { Subject } from "../../src/diagnosis/subject.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { scoreOn } from "../../src/scoring/score.js";
import { generate } from "../../src/task/generate.js";
import { Random } from "../../src/task/random.js";
import { SUBTASKS, subtasksOf } from "../../src/task/subtasks.js";
import { planFor } from "../../src/task/test-plan.js";
import { solved } from "../../src/task/test-set.js";
import { answerWith, firstVariant, onSmallRooms, pretend } from "../support/pretend.js";
import { solverWith } from "../support/slips.js";

const TESTS = [
  STATEMENT_ROOMS.fil1,
  STATEMENT_ROOMS.fil2,
  ...SUBTASKS.slice(2, 6).flatMap((subtask) =>
    planFor(subtask).flatMap(({ pillars, make }) => (pillars <= 12 ? make() : [])),
  ),
  ...[3, 5].map((index) => generate("chain", 12_000, 1, SUBTASKS[index].bounds)),
].map((room, index) => ({ name: String(index), subtasks: subtasksOf(room), load: () => solved(room) }));

/** Checks what every diagnosis must hold. */
async function diagnosed(behave) {
  const program = pretend(behave);
  const grade = await scoreOn(program.run, TESTS, { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false });
  const shown = [];
  const findings = await diagnose(new Subject(program, CONTEST_LIMITS), knownFrom(grade), (first) => shown.push(first));
  const lost = grade.subtasks.flatMap(({ subtask, points }) => (points > 0 ? [] : subtask.id));
  assert.deepEqual([...new Set(findings.flatMap(({ subtasks }) => subtasks))].sort(), lost);
  const points = findings.map(({ subtasks }) => pointsOf(subtasks));
  assert.deepEqual(
    points,
    points.toSorted((a, b) => b - a),
  );
  assert.deepEqual(
    shown.map(({ message }) => message),
    [findings[0].message],
  );
  assert.ok(findings.length <= 3);
  return Object.assign(
    findings.map(({ code, subtasks }) => `${code} ${subtasks.join("")}`),
    { findings },
  );
}

const onLargeRooms = (large, small) => (room, answer) => (room.count > 10_000 ? large : small(room, answer));
const CRASH = { exitCode: 139, crash: "memory-access" };
const slowly = (behave) => (room, answer) => ({
  stdout: String(behave(room, answer)),
  milliseconds: room.count ** 2 / 5000,
});
const wrapping = (_, answer) => answer | 0;

test("a crash and a wrong answer each get a finding, and the one with more points comes first", async () => {
  const told = await diagnosed(onLargeRooms(CRASH, answerWith(firstVariant("parallel"))));
  assert.deepEqual([...told], ["unknown 4678", "parallel 58"]);
  assert.equal(told.findings[0].title.en, "stops with an error");
});

test("a solution for small rooms is told so, beside its mistake", async () => {
  const told = await diagnosed(slowly(wrapping));
  assert.deepEqual([...told], ["partial 4678", "overflow 58"]);
  assert.match(told.findings[0].message.en, /N ≤ 1000.*runs out of time/);
  assert.doesNotMatch(told.findings[0].message.en, /right partial|passes every/);
});

test("a mistake that another hides is found, and beyond three the pupil is told that there is more", async () => {
  const vertical = answerWith(firstVariant("source-vertical"));
  assert.deepEqual([...(await diagnosed(onLargeRooms(CRASH, vertical)))], ["source-vertical 345678", "unknown 4678"]);
  const both = answerWith({ ...firstVariant("source-vertical"), ...firstVariant("touching") });
  const { findings } = await diagnosed(onLargeRooms(CRASH, (room, answer) => both(room, answer) | 0));
  assert.deepEqual(
    findings.map(({ advice }) => /There is more/.test(advice.en)),
    [false, false, true],
  );
});

test("a program that answers at random is told that, and nothing else", async () => {
  const random = new Random(1);
  const told = await diagnosed((_, answer) => answer + Number(random.between(1, 20) === 1));
  assert.deepEqual(
    told.findings.map(({ check }) => check),
    ["same-answer"],
  );
});

test("a program that mixes up x and y is not blamed for negative numbers", async () => {
  const { findings } = await diagnosed((room, answer) => (room.target.x === room.target.y ? 7 : answer));
  assert.deepEqual(new Set(findings.map(({ code }) => code)), new Set(["unknown"]));
});

const withSlip = (slip) => onSmallRooms(solverWith(slip));

test("a word in place of -1 does not cost the open tests, which are lit", async () => {
  const turnsOneWay = withSlip({ turningAxes: ["y"] });
  const told = await diagnosed((room, answer) => String(turnsOneWay(room, answer)).replace("-1", "NIE"));
  assert.deepEqual(told.map((each) => each.replace(/[3-8]/g, "")).sort(), ["minus-one ", "turn-direction 12"]);
});

test("an open test that needs costs is not charged to the slip of a program that ignores them", async () => {
  const slip = withSlip({ read: (room) => ({ ...room, pillars: room.pillars.slice(0, 4) }) });
  const { findings } = await diagnosed((room, answer) => Math.min(0, slip(room, answer)));
  assert.deepEqual(
    findings.map(({ code, subtasks }) => [code, subtasks.includes(2)]),
    [
      ["unknown", false],
      ["partial", true],
    ],
  );
});

test("a program that takes costs for radii is not blamed for large numbers", async () => {
  const swapped = ({ radius, cost, ...centre }) => ({ ...centre, radius: cost, cost: radius });
  const read = (room) => ({ ...room, pillars: room.pillars.map(swapped) });
  const arrives = (from, to, axis, site) =>
    Math.abs(from[axis] - to[axis]) <= from.radius + to.radius &&
    (site === "target" || (axis === "y" ? to.x + to.radius >= from.x : to.y + to.radius >= from.y));
  const told = String(await diagnosed(withSlip({ read, arrives })));
  assert.match(told, /input-order/);
  assert.doesNotMatch(told, /overflow/);
});

test("a max-heap beside another mistake is not taken for a choice of the wrong pillar", async () => {
  const told = String(await diagnosed(withSlip({ extend: Math.max, splitsAtTouch: true, hasMaxHeap: true })));
  assert.match(told, /touching/);
  assert.doesNotMatch(told, /parallel/);
});

test("a failed example is named, and only then", async () => {
  const says = async (behave) => (await diagnosed(behave)).findings[0].failedExample?.en;
  assert.match(await says((_, answer) => Math.max(answer, 0)), /fails example 3 of the statement/);
  assert.equal(await says(wrapping), undefined);
});

test("a twin that passes by luck is no proof", () => {
  const run = (actual, expected) => ({ outcome: { verdict: actual === expected ? "OK" : "WA", actual, expected } });
  const isPair = (failing, passing) => pairOf(failing, passing, {}) !== undefined;
  assert.ok(isPair(run("-1", "5"), run("5", "5")));
  assert.ok(!isPair(run("-1", "5"), run("-1", "-1")));
  assert.ok(!isPair(run("-1", "5"), run("4", "5")));
  assert.ok(!isPair(run("5", "5"), run("7", "7")));
});
