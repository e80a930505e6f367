import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as library from "../dist/index.js";
import * as inJavaScript from "../src/index.js";
import { formatRoom } from "../src/input/format.js";
import { generate, SHAPE_NAMES } from "../src/task/generate.js";
import { run } from "./support/command.js";
import { EXAMPLE } from "./support/rooms.js";

const { createRoom, parseRoom, RoomError, solve } = library;
const origin = { x: 0, y: 0 };
const largeText = formatRoom(generate("web", 5000, 1));
const withPillar = (pillar) => ({ source: origin, target: origin, pillars: [pillar] });

test("both module formats export the same few names", () => {
  const names = ["RoomError", "check", "createRoom", "explain", "parseRoom", "solve"];
  assert.deepEqual(Object.keys(library).sort(), names);
  assert.deepEqual(Object.keys(createRequire(import.meta.url)("../dist/index.cjs")).sort(), names);
});

test("it runs without anything of Node, and starts WebAssembly once where that is allowed", () => {
  let starts = 0;
  const counting = {
    Module: WebAssembly.Module,
    Instance: class extends WebAssembly.Instance {
      start = ++starts;
    },
  };
  for (const [given, wasm] of [
    [{ WebAssembly: counting }, true],
    [{ WebAssembly: undefined }, true],
    [{}, false],
  ]) {
    const context = { module: {}, TextDecoder, TextEncoder, ...given };
    runInNewContext(readFileSync("dist/index.cjs", "utf8"), context, { contextCodeGeneration: { wasm } });
    const { exports } = context.module;
    for (const text of [EXAMPLE, largeText]) {
      for (const input of [text, new TextEncoder().encode(text)])
        assert.equal(exports.solve(exports.parseRoom(input)).cost, inJavaScript.solve(parseRoom(text)).cost);
    }
  }
  assert.equal(starts, 1);
});

// Only the build holds the kernel, so the sources run in JavaScript.
test("the kernel gives the rooms and plans that JavaScript gives, call after call", () => {
  const rooms = SHAPE_NAMES.map((shape, index) => generate(shape, 3000 - 70 * index, 1));
  const parsed = rooms.map((room) => parseRoom(formatRoom(room)));
  assert.deepEqual(parsed.map(solve), rooms.map(inJavaScript.solve));
  assert.deepEqual(parsed.map(formatRoom), rooms.map(formatRoom));
  assert.throws(() => parseRoom(`${largeText}5\n`), { name: "RoomError", line: 5002 });
  assert.deepEqual(parseRoom(Buffer.from(`Pokój\n${largeText}`, "utf16le")), inJavaScript.parseRoom(largeText));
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
  const large = parseRoom(largeText);
  for (const [name, value] of [
    ["x", -1e9 - 1],
    ["y", 1e9 + 1],
    ["radius", -1],
    ["cost", -(2 ** 31)],
  ])
    assert.throws(() => solve({ ...large, [name]: large[name].with(-1, value) }), /of pillar 5000 is out of range/);
  for (const index of [0, 1, 2, 3, 4995])
    assert.throws(() => solve({ ...large, cost: large.cost.with(index, -1) }), { code: "out-of-range" });
  assert.throws(() => solve({ ...large, target: { x: 0.5, y: 0 } }), /Xf must be an integer/);
  assert.throws(() => solve({ ...large, x: Float64Array.from(large.x).with(0, 0.5) }), /must be an integer/);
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
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    };
    retained(100).then(async (before) => console.log((await retained(500)) - before < 1e6, Object.keys(globalThis).length === globals));`;
  assert.equal(run(process.execPath, ["--expose-gc", "-e", script]).stdout, "true true\n");
});
