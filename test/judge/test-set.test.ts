import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseStrictly } from "../../src/input/strict.js";
import { generate, SHAPE_NAMES } from "../../src/judge/generate.js";
import { belongsTo, SUBTASKS, subtasksOf } from "../../src/judge/subtasks.js";
import { ownTests } from "../../src/judge/test-set.js";
import { filary, scratchFolder } from "../support/command.js";

test("every shape gives exactly N pillars within every restriction", () => {
  for (const shape of SHAPE_NAMES) {
    for (const subtask of SUBTASKS.slice(2)) {
      for (const count of [1, 2, 3, 4, 7, 1000, Math.min(5001, subtask.bounds.pillars)]) {
        const room = generate(shape, count, count, subtask.bounds);
        assert.ok(room.count === count && belongsTo(room, subtask), `${shape} ${subtask.id} ${count}`);
      }
    }
  }
});

test("a seed gives the same rooms on every platform and in every release", () => {
  const rooms = SHAPE_NAMES.map((shape) => filary(["generate", "--shape", shape, "-n", "50", "--seed", "7"]).stdout);
  assert.equal(new Set(rooms).size, SHAPE_NAMES.length);
  assert.equal(createHash("sha256").update(rooms.join("")).digest("hex").slice(0, 16), "5809c2f3f52cf40b");
});

test("generate lists its shapes and refuses what it cannot make", () => {
  assert.deepEqual(filary(["generate", "--list"]).stdout.match(/^\S+/gm), SHAPE_NAMES);
  assert.equal(filary(["generate", "--subtask", "2"]).stdout, readFileSync("examples/fil2.in", "utf8"));
  for (const words of [
    ["--shape", "toString"],
    ["-n", "0"],
    ["-n", "1e3"],
    ["-n", "1001", "--subtask", "3"],
    ["--seed", "x"],
  ]) {
    const { status, stdout } = filary(["generate", ...words]);
    assert.deepEqual([status, stdout], [2, ""], words.join(" "));
  }
});

test("the written tests are valid, reach their limits and mix their answers", () => {
  const folder = join(scratchFolder(), "new", "tests");
  assert.equal(filary(["tests", "-o", folder]).status, 0);
  assert.equal(readdirSync(folder).length, 2 * ownTests().length);
  const written = ownTests().map(({ name, group, subtasks }) => {
    const room = parseStrictly(readFileSync(join(folder, `${name}.in`)));
    assert.deepEqual(subtasksOf(room), subtasks, name);
    assert.ok(group === 0 || subtasks.includes(group));
    return { group, room, answer: Number(readFileSync(join(folder, `${name}.out`), "utf8")) };
  });
  for (const { id, bounds } of SUBTASKS.slice(2)) {
    const own = written.filter(({ group }) => group === id);
    const share = (holds) => own.filter(({ answer }) => holds(answer)).length / own.length;
    assert.ok(own.some(({ room }) => room.count === bounds.pillars));
    for (const [column, bound] of Object.entries({
      x: -bounds.coordinate,
      y: bounds.coordinate,
      radius: bounds.radius,
      cost: bounds.cost,
    })) {
      assert.ok(
        own.some(({ room }) => room[column].includes(bound)),
        `${id} ${column}`,
      );
    }
    if (bounds.cost > 0) assert.ok(share((answer) => answer > 0) > 0.6);
    else assert.ok(share((answer) => answer === 0) > 0.25 && share((answer) => answer === -1) > 0.25);
  }
});
