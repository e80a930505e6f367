// Runs the proof of a finding again, against the tests' own idea of what each cause needs.
import assert from "node:assert/strict";
import { createRoom, describeRoom } from "../../src/core/room.js";
import { leastCost } from "../../src/core/solver/cheapest-path.js";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { AXES, anyPair, itemsOf } from "../../src/task/rooms/changes.js";

// Their messages say only what a run shows.
const SYMPTOMS = /^(unknown|extra-output|no-output|number-format|exit-code|keeps-running|minus-one|slow|memory)$/;

const numbersOf = (room) => formatRoom(createRoom(room)).trim().split(/\s+/).map(Number);
const changesIn = (wrong, right) => numbersOf(wrong).filter((number, at) => number !== numbersOf(right)[at]).length;
const isOneNumberApart = (wrong, right) =>
  wrong.pillars.length === right.pillars.length && changesIn(wrong, right) === 1;
const largest = (room) => Math.max(...numbersOf(room).map(Math.abs));
const lowest = (room) => Math.min(...itemsOf(room).flatMap((item) => AXES.map((axis) => item[axis] - item.radius)));
const losesTrait = (has) => (wrong, right) =>
  isOneNumberApart(wrong, right) || (anyPair(itemsOf(wrong), has) && !anyPair(itemsOf(right), has));
const shapeOf = ({ source, target, pillars }) => JSON.stringify([source, target, pillars.map(({ x, y }) => [x, y])]);

/** How the failing room may differ from its twin. By default in one number. */
const DIFFERS = {
  touching: losesTrait((distance, a, b) => distance === a + b),
  neighbours: losesTrait((distance, a, b) => distance === a + b + 1),
  nested: (wrong, right) => wrong.pillars.length === right.pillars.length,
  parallel: (wrong, right) => shapeOf(wrong) === shapeOf(right),
  "skipped-pillar": (wrong, right) => right.pillars.length === wrong.pillars.length + 1,
  "not-cheapest": (wrong, right) => right.pillars.length < wrong.pillars.length || largest(right) < largest(wrong),
  overflow: (wrong, right) => wrong.pillars.length === right.pillars.length && largest(right) < largest(wrong),
  negative: (wrong, right) => lowest(wrong) <= 0 && lowest(right) > 0,
  partial: (wrong, right) =>
    largest(right) < largest(wrong) ||
    shapeOf(wrong) === shapeOf(right) ||
    wrong.pillars[0].radius > right.pillars[0].radius,
  unknown: (wrong, right) => changesIn(wrong, right) > 0,
};

const roomOf = (run) => run.room ?? describeRoom(parseRoom(run.input));

/** `isRight` runs the program on an input, given the answer. */
export async function assertProved({ code, check, proofs }, isRight) {
  const passes = (room) => isRight(formatRoom(createRoom(room)), String(leastCost(createRoom(room))));
  assert.ok(proofs.length > 0, code);
  for (const { by, failing, passing } of proofs) {
    assert.ok(by !== "run" || SYMPTOMS.test(code), `${code} rests on one run`);
    assert.equal(by === "pair", passing !== undefined, code);
    // Chance and time need not repeat.
    if (!failing || check === "same-answer" || code === "uninitialised" || failing.outcome.verdict === "TL") continue;
    if (passing) {
      assert.ok(await passes(roomOf(passing)), `${code}: the twin fails`);
      assert.ok((DIFFERS[code] ?? isOneNumberApart)(roomOf(failing), roomOf(passing)), `${code}: no twins`);
    }
    assert.ok(!(await passes(roomOf(failing))), `${code}: the failing room passes`);
  }
}
