import assert from "node:assert/strict";
import { test } from "node:test";
import { STATEMENT_ROOMS } from "../../src/core/examples.js";
import { createRoom } from "../../src/index.js";
import { generate } from "../../src/task/generate.js";
import { fragmentToRoom, roomToFragment } from "../../src/web/link.js";
import { forAll, smallRooms } from "../support/rooms.js";

// Users have stored links like this one: it must open in every release.
const VERSION_1 = "#v1.3_0_0_2_7_5_1_3_100_10_2_0_3_11_6_1_2.e4c0b0e0";

test("a link of version 1 opens", () => assert.deepEqual(fragmentToRoom(VERSION_1), STATEMENT_ROOMS.fil0a));

test("a room survives its link", () => {
  forAll(200, smallRooms, (room) =>
    assert.deepEqual(fragmentToRoom(roomToFragment(createRoom(room))), createRoom(room)),
  );
  const largest = generate("extreme", 1000, 1);
  assert.deepEqual(fragmentToRoom(roomToFragment(largest)), largest);
});

test("a cut, changed, newer or oversized link is refused", () => {
  for (let at = 4; at < VERSION_1.length; at++) {
    assert.throws(() => fragmentToRoom(VERSION_1.slice(0, at)), /damaged/);
    assert.throws(() => fragmentToRoom([...VERSION_1].with(at, VERSION_1[at] === "9" ? "8" : "9").join("")), /damaged/);
  }
  assert.throws(() => fragmentToRoom("#v2.anything"), /newer version/);
  assert.throws(() => fragmentToRoom(`#v1.${"1_".repeat(40_000)}`), /too long/);
  assert.throws(() => roomToFragment(generate("scattered", 5000, 1)), /too large for a link/);
});
