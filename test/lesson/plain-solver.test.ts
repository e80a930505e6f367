import assert from "node:assert/strict";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { solved } from "../../src/task/test-set.js";
import { oracleAnswer } from "../support/oracle.js";
import { forAll, smallRooms } from "../support/rooms.js";

test("the plain solver agrees with the statement followed literally", () => {
  forAll(500, smallRooms, (room) => assert.equal(plainAnswer(room), oracleAnswer(room)));
});

test("the plain solver agrees with the tuned one on every shape", () => {
  for (const shape of SHAPE_NAMES) {
    const room = generate(shape, 2000, 7);
    assert.equal(String(plainAnswer(describeRoom(room))), solved(room).expected, shape);
  }
});
