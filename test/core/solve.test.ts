import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { roomOf, STATEMENT_ROOMS } from "../../src/core/examples.js";
import { describeRoom } from "../../src/core/room.js";
import { createRoom, solve } from "../../src/index.js";
import { formatRoom } from "../../src/input/format.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { Random } from "../../src/task/random.js";
import { TRAPS } from "../../src/task/shapes/traps.js";
import { CONTEST_BOUNDS } from "../../src/task/subtasks.js";
import { runFastPath } from "../support/kernel.js";
import { costOf, isLit, oracleAnswer } from "../support/oracle.js";
import { crowdedRooms, forAll, limitRooms } from "../support/rooms.js";

/** The answer, on which the JavaScript and the WebAssembly build must agree. */
function answer(room) {
  const cost = solve(room)?.cost ?? -1;
  assert.equal(runFastPath(formatRoom(room)).answer, cost);
  return cost;
}

test("the statement's five inputs", () => {
  assert.deepEqual(Object.values(STATEMENT_ROOMS).map(answer), [5, 0, -1, 0, 19]);
  assert.deepEqual(solve(STATEMENT_ROOMS.fil0a), { cost: 5, upgrades: [2, 3] });
  for (const [name, room] of Object.entries(STATEMENT_ROOMS))
    assert.equal(readFileSync(`examples/${name}.in`, "utf8"), formatRoom(room));
});

test("the rooms that teach the traps", () => {
  const expected = [2, -1, 3, 0, -1, 7, 5, 2];
  assert.deepEqual(Object.values(TRAPS).map(answer), expected);
  assert.deepEqual(
    Object.values(TRAPS).map((room) => oracleAnswer(describeRoom(room))),
    expected,
  );
});

test("interval ends of ±2·10^9 do not overflow", () => {
  assert.equal(answer(roomOf([0, -1e9, 1e9, 1e9], [-1e9, -1e9, 1e9, 7], [1e9, 1e9, 1e9, 9])), 0);
  assert.equal(answer(roomOf([0, -1e9, 1e9, 1e9], [-1e9, -1e9, 1e9, 7], [1e9, 1e9, 1e9 - 1, 9])), -1);
});

test("a room without pillars", () => {
  assert.deepEqual([answer(roomOf([0, 3, 9, 3])), answer(roomOf([0, 3, 0, 4]))], [0, -1]);
});

test("a chain of 100,000 pillars needs them all, and the sum is exact", () => {
  const room = generate("chain", 100_000, 1);
  assert.equal(
    BigInt(answer(room)),
    room.cost.reduce((sum, cost) => sum + BigInt(cost), 0n),
  );
  assert.equal(solve(room).upgrades.length, 100_000);
});

test("2N bands, a band that improves N/2 times, and N parallel pillars", () => {
  const isolated = generate("isolated", 100_000, 1);
  assert.equal(solve(isolated).upgrades.length, 2);
  assert.ok(answer(isolated) > 0);
  assert.equal(answer(generate("hub", 100_000, 1)), 1e9 + 150_003);
  assert.equal(answer(generate("discount", 100_000, 1)), 1e9 + 2);
});

function checkAgainstOracle(description) {
  const room = createRoom(description);
  const expected = oracleAnswer(description);
  assert.equal(answer(room), expected);
  if (expected < 0) return;
  const { upgrades } = solve(room);
  assert.equal(costOf(description, upgrades), expected);
  assert.ok(isLit(description, upgrades));
  for (const spared of upgrades)
    assert.ok(
      !isLit(
        description,
        upgrades.filter((number) => number !== spared),
      ),
    );
}

test("crowded tiny rooms agree with the literal rules", () => forAll(1500, crowdedRooms, checkAgainstOracle));
test("rooms at the limits agree with the literal rules", () => forAll(700, limitRooms, checkAgainstOracle));

test("small rooms of every shape agree with the literal rules, also with many equal costs", () => {
  for (const shape of SHAPE_NAMES) {
    for (let seed = 0; seed < 18; seed++) {
      checkAgainstOracle(
        describeRoom(generate(shape, 1 + (seed % 9), seed, { ...CONTEST_BOUNDS, cost: [0, 2, 1e9, 9][seed % 4] })),
      );
    }
  }
});

/** A path of bands from the source to the target, with shortcuts between near bands, dead ends and wide bands. */
function connectedRoom(seed) {
  const random = new Random(seed);
  const count = random.between(30, 300);
  const lanes = Math.ceil(count / random.pick([2, 3, 4, 8]));
  const [reach, dearest] = [random.pick([1, 2, 5, lanes]), random.pick([0, 1, 3, 100, 1e9])];
  const places = () => random.shuffled(Array.from({ length: lanes + 1 }, (_, lane) => 10 * (lane - (lanes >> 1))));
  const [rows, columns] = [places(), places()];
  const pillar = (row, column) => {
    // A radius of 5 touches that of the next lane, which merges the two.
    const radius = random.between(0, 30) === 0 ? 5 : random.between(0, 2);
    return { x: columns[column], y: rows[row], radius, cost: random.between(0, dearest) };
  };
  const pillars = Array.from({ length: count }, (_, index) => {
    if (index < 2 * lanes) return pillar((index + 1) >> 1, index >> 1);
    const row = random.between(0, lanes);
    return pillar(row, random.between(Math.max(0, row - reach), Math.min(lanes, row + reach)));
  });
  const target = { x: columns[lanes - 1], y: random.pick([rows[lanes - 1], 1e9]) };
  return { source: { x: 0, y: rows[0] }, target, pillars: random.shuffled(pillars) };
}

test("connected rooms of 30 to 300 pillars agree with the plain solver, and their plans hold", () => {
  let longPlans = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const description = connectedRoom(seed);
    const room = createRoom(description);
    const { cost, upgrades } = solve(room);
    assert.deepEqual([cost, answer(room)], Array(2).fill(plainAnswer(description)), `seed ${seed}`);
    assert.equal(costOf(description, upgrades), cost);
    // With a price on every other pillar, a free way exists exactly if these upgrades light the target.
    const lights = (chosen) => {
      const pillars = description.pillars.map((p, index) => ({ ...p, cost: chosen.includes(index + 1) ? 0 : 1 }));
      return plainAnswer({ ...description, pillars }) === 0;
    };
    assert.ok(lights(upgrades), `seed ${seed}`);
    assert.ok(upgrades.length === 0 || !lights(upgrades.toSpliced(seed % upgrades.length, 1)), `seed ${seed}`);
    if (upgrades.length >= 10) longPlans++;
  }
  assert.ok(longPlans > 500, `only ${longPlans} plans have ten upgrades or more`);
});
