import assert from "node:assert/strict";
import { test } from "node:test";
import { Clock } from "../../src/grading/clock.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";

const clockOf = (language, slowness) => new Clock(language, { setup: {}, harms: [], slowness });

test("the limit is the package's, grows with the computer's slowness up to ten times, and never shrinks", () => {
  const limitsOf = (language) => [0.2, 1, 2.5, 50].map((slowness) => clockOf(language, slowness).seconds);
  assert.deepEqual(
    [limitsOf("C++"), limitsOf("Python")],
    [
      [1, 1, 2.5, 10],
      [3, 3, 7.5, 30],
    ],
  );
});

test("a grown limit is said, and nothing is said of a time that earned no points", async () => {
  const grade = { subtasks: [{ points: 0, tests: [{ outcome: { milliseconds: 1990 } }] }] };
  const notesAt = async (slowness) =>
    (await clockOf("C++", slowness).notesOn({}, grade, CONTEST_LIMITS, false)).map(({ en }) => en).join();
  assert.equal(await notesAt(0.5), "");
  assert.match(await notesAt(2), /^This computer is slower .* 2 s instead of 1 s\.$/);
});
