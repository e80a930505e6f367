import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as library from "../dist/index.js";
import { run } from "./support/command.js";
import { EXAMPLE } from "./support/rooms.js";

const { createRoom, parseRoom, RoomError, solve } = library;
const origin = { x: 0, y: 0 };
const withPillar = (pillar) => ({ source: origin, target: origin, pillars: [pillar] });

test("both module formats export the same few names", () => {
  const names = ["RoomError", "check", "createRoom", "explain", "parseRoom", "solve"];
  assert.deepEqual(Object.keys(library).sort(), names);
  assert.deepEqual(Object.keys(createRequire(import.meta.url)("../dist/index.cjs")).sort(), names);
});

test("it runs without anything of Node", () => {
  const context = { module: {}, TextDecoder };
  runInNewContext(readFileSync("dist/index.cjs", "utf8"), context);
  const { exports } = context.module;
  assert.equal(exports.solve(exports.parseRoom(new TextEncoder().encode(EXAMPLE))).cost, 5);
});

test("text, bytes and a buffer read the same", () => {
  const bytes = new TextEncoder().encode(EXAMPLE);
  for (const input of [bytes, bytes.buffer, Buffer.from(`xx${EXAMPLE}`).subarray(2)])
    assert.deepEqual(parseRoom(input), parseRoom(EXAMPLE));
});

test("solve leaves its argument alone", () => {
  const room = parseRoom(EXAMPLE);
  const before = structuredClone(room);
  assert.deepEqual(solve(room), { cost: 5, upgrades: [2, 3] });
  assert.deepEqual(room, before);
});

test("createRoom makes the same checks as the parser", () => {
  const sound = { x: 1, y: 2, radius: 3, cost: 4 };
  assert.deepEqual(createRoom(withPillar(sound)), parseRoom("1 0 0 0 0 1 2 3 4"));
  const faults = [
    [{ ...sound, radius: -1 }, "out-of-range", /R of pillar 1/],
    [{ ...sound, x: 2 ** 32 }, "out-of-range", /X of pillar 1/],
    [{ ...sound, cost: 1.5 }, "not-an-integer", /C of pillar 1/],
    [{ ...sound, y: "2" }, "not-an-integer", /Y of pillar 1/],
    [{ ...sound, y: Number.NaN }, "not-an-integer", /NaN/],
    [null, "not-an-integer", /X of pillar 1/],
  ];
  for (const [pillar, code, message] of faults)
    assert.throws(() => createRoom(withPillar(pillar)), { name: "RoomError", code, message });
  assert.throws(() => createRoom({ source: origin, pillars: [] }), /Xf/);
});

test("anything that is not a sound room gets the typed error", () => {
  const spoiled = parseRoom(EXAMPLE);
  spoiled.cost[1] = -3;
  for (const value of [undefined, EXAMPLE, withPillar(origin), spoiled]) assert.throws(() => solve(value), RoomError);
  for (const value of [undefined, 5, {}]) {
    assert.throws(() => parseRoom(value), { code: "not-a-room" });
    assert.throws(() => createRoom(value), { code: "not-a-room" });
  }
});

test("repeated calls keep nothing and set no global", () => {
  const script = `
    const globals = Object.keys(globalThis).length;
    const { parseRoom, solve } = require("./dist/index.cjs");
    const text = "2000 0 0 1 1\\n" + "1 0 0 1\\n".repeat(2000);
    const retained = async (calls) => {
      while (calls--) solve(parseRoom(text));
      for (const _ of [1, 2, 3]) await new Promise((resume) => setImmediate(() => resume(gc())));
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    retained(100).then(async (before) => console.log((await retained(500)) - before < 1e6, Object.keys(globalThis).length === globals));`;
  assert.equal(run(process.execPath, ["--expose-gc", "-e", script]).stdout, "true true\n");
});
