import assert from "node:assert/strict";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { solve } from "../../src/index.js";
import { formatRoom } from "../../src/input/format.js";
import { generate } from "../../src/task/generate.js";
import { temptingPlan } from "../../src/task/shapes/puzzle.js";
import { hashOf } from "../support/hashes.js";
import { costOf, isLit } from "../support/oracle.js";

/** Every choice of upgrades that lights the target, the cheapest first. */
function plansOf(room) {
  const choices = room.pillars.reduce((all, _, index) => all.flatMap((each) => [each, [...each, index + 1]]), [[]]);
  return choices.filter((each) => isLit(room, each)).sort((a, b) => costOf(room, a) - costOf(room, b));
}

test("a puzzle has small numbers, one cheapest plan, and a shorter plan that costs more", () => {
  const sizes = [1, 2, 3, 3, 4, 5, 6, 6, 7, 8, 8, 9, 10, 12, 13, 20, 30];
  for (const [index, count] of sizes.entries()) {
    const made = generate("puzzle", count, 2 ** 32 - 1 - 99_991 * index ** 3);
    const [room, text, best, trap] = [describeRoom(made), formatRoom(made), solve(made), temptingPlan(made)];
    assert.match(text, new RegExp(`^${count}(\\s\\d\\d?)+\n$`));
    assert.equal(best.upgrades.length, [1, 2, 6, 9, 12].filter((least) => count >= least).length, text);
    assert.ok(isLit(room, best.upgrades) && isLit(room, trap.upgrades), text);
    if (count > 2)
      assert.ok(trap.upgrades.length < best.upgrades.length && costOf(room, trap.upgrades) > best.cost, text);
    if (count > 9) continue;
    const [first, second] = plansOf(room);
    assert.deepEqual(first, best.upgrades.toSorted(), text);
    assert.ok(!second || costOf(room, second) > best.cost, text);
  }
});

test("a seed gives the same puzzles in every release", () => {
  assert.equal(hashOf([3, 8, 13].map((count) => formatRoom(generate("puzzle", count, 1))).join("")), "c0a40a466ac8");
});
