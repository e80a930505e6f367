import assert from "node:assert/strict";
import { test } from "node:test";
import { createRoom, parseRoom, solve } from "../../dist/index.js";
import { describeRoom } from "../../src/core/room.js";
import { formatRoom } from "../../src/input/format.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { Random } from "../../src/task/random.js";
import { CONTEST_BOUNDS } from "../../src/task/subtasks.js";
import { compileCpp, FILARY, filary, needs, run, scratchFile } from "../support/command.js";

const withoutWebAssembly = scratchFile("no-wasm.cjs", "delete globalThis.WebAssembly;");
const answer = (room) => solve(room)?.cost ?? -1;

test("5,000,000 pillars give an exact answer in both builds", () => {
  const lines = ["5000000 -1 0 -1 2500000"];
  for (let i = 0; i < 2_500_000; i++) lines.push(`${i} ${i} 0 999999999\n${i} ${i + 1} 0 ${i ? 1e9 : 999999999}`);
  const file = scratchFile("huge.in", lines.join("\n"));
  assert.equal(filary([file]).stdout, "4999999997499999\n");
  assert.equal(run(process.execPath, ["-r", withoutWebAssembly, FILARY, file]).stdout, "4999999997499999\n");
});

test("on large rooms the answer survives shuffling, translating and mirroring", () => {
  for (const shape of SHAPE_NAMES) {
    const room = generate(shape, 20_000, 7, { ...CONTEST_BOUNDS, coordinate: 6e8 });
    const { source, target, pillars } = describeRoom(room);
    const moved = (move) =>
      createRoom({ source: move(source), target: move(target), pillars: pillars.map((p) => ({ ...p, ...move(p) })) });
    const variants = [
      room,
      createRoom({ source, target, pillars: new Random(1).shuffled(pillars) }),
      moved(({ x, y }) => ({ x: x + 4e8, y: y - 399_999_999 })),
      moved(({ x, y }) => ({ x: -x, y })),
      moved(({ x, y }) => ({ x, y: -y })),
    ];
    const expected = plainAnswer({ source, target, pillars });
    for (const variant of variants) assert.equal(answer(variant), expected, shape);
  }
});

test("the benchmark's tuned C++ agrees with the library on every shape", needs("Linux", "g++"), () => {
  const peer = compileCpp("bench/fastest.cpp");
  for (const shape of SHAPE_NAMES) {
    for (const count of [1, 7, 300, 100_000]) {
      const input = formatRoom(generate(shape, count, 2));
      assert.equal(run(peer, [], { input }).stdout, `${answer(parseRoom(input))}\n`, `${shape} ${count}`);
    }
  }
});
