import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { candidates } from "../../src/diagnosis/hunt/candidates.js";
import { solve } from "../../src/index.js";
import { formatRoom } from "../../src/input/format.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { belongsTo, SUBTASKS } from "../../src/task/subtasks.js";
import { filary } from "../support/command.js";
import { hashOf, pinned } from "../support/hashes.js";

const RESTRICTED = SUBTASKS.slice(2);

test("every shape gives exactly N pillars within every restriction, also on a tiny plane", () => {
  for (const shape of SHAPE_NAMES) {
    for (const subtask of RESTRICTED) {
      for (const coordinate of [12, subtask.bounds.coordinate]) {
        const bounds = { ...subtask.bounds, coordinate };
        for (const count of [1, 2, 3, 4, 5, 7, 8, 9, 24, 130, Math.min(4100, bounds.pillars)]) {
          const room = generate(shape, count, count, bounds);
          assert.ok(room.count === count && belongsTo(room, { bounds }), `${shape} ${subtask.id} ${count}`);
        }
      }
    }
  }
});

test("a seed gives the same rooms on every platform and in every release", () => {
  const hashes = SHAPE_NAMES.map((shape) => {
    const rooms = [
      generate(shape, 50, 7),
      generate(shape, 3000, 1, SUBTASKS[3].bounds),
      generate(shape, 9, 123_456, SUBTASKS[6].bounds),
    ];
    return `${shape} ${hashOf(rooms.map(formatRoom).join(""))}`;
  });
  assert.deepEqual(hashes, pinned("shapes"));
});

test("the shapes that promise a lit or a dark target keep that promise", () => {
  const lit = ["maze", "point", "longest", "umbrella", "backwards", "sorted", "braid", "fountain", "near-ties"];
  const dark = ["broken-maze", "cross", "heaps", "organ-pipe"];
  for (const { id, bounds } of RESTRICTED) {
    for (const count of [3, 4, 6, 11, 40, 131, 600]) {
      const isLit = (shape) => solve(generate(shape, count, count + id, bounds)) !== null;
      assert.deepEqual([...lit, ...dark].filter(isLit), lit, `${id} ${count}`);
      assert.equal(isLit("diamonds"), bounds.cost > 0);
    }
  }
});

test("the hunt keeps to its subtask, and tries every shape at full size in its first round", () => {
  for (const subtask of [SUBTASKS[2], SUBTASKS[4]]) {
    let full = 0;
    for (const { kind, room } of candidates(subtask, 1)) {
      assert.ok(belongsTo(room, subtask));
      if (room.count === subtask.bounds.pillars) full++;
      else if (kind === "small" && full > 0) break;
    }
    assert.equal(full, SHAPE_NAMES.length);
  }
});

test("generate lists its shapes, prints one and refuses what it cannot make", () => {
  assert.deepEqual(filary(["generate", "--list"]).stdout.match(/^\S+/gm), [...SHAPE_NAMES, "puzzle"]);
  assert.equal(filary(["generate", "--subtask", "2"]).stdout, readFileSync("examples/fil2.in", "utf8"));
  assert.equal(
    filary(["generate", "--shape", "maze", "-n", "50", "--seed", "7", "--subtask", "4"]).stdout,
    formatRoom(generate("maze", 50, 7, SUBTASKS[3].bounds)),
  );
  for (const words of [
    ["--shape", "toString"],
    ["-n", "0"],
    ["-n", "1e3"],
    ["-n", "1001", "--subtask", "3"],
    ["--seed", "x"],
    ["--shape", "puzzle", "-n", "31"],
    ["--shape", "puzzle", "--subtask", "1"],
    ["--shape", "puzzle", "--subtask", "7"],
  ]) {
    const { status, stdout } = filary(["generate", ...words]);
    assert.deepEqual([status, stdout], [2, ""], words.join(" "));
  }
});
