import "../support/lesson.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { RUNG_ROOMS } from "../../src/lesson/ladder.js";
import { indexOfLine, listingLines } from "../../src/lesson/listing.js";
import { traceOf } from "../../src/lesson/trace.js";
import { costOf, isLit, oracleAnswer } from "../support/oracle.js";
import { forAll, smallRooms } from "../support/rooms.js";

test("the queue is shown as it grows and shrinks, with a stale entry in it", () => {
  const steps = traceOf(describeRoom(RUNG_ROOMS.towns)).filter(({ sweep, line }) => !sweep && line !== "reject");
  const shown = steps.map(({ line, queue, bands }) =>
    [line, ...queue.map(({ band, price }) => `${bands[band].name}=${price}`)].join(" "),
  );
  assert.deepEqual(shown, [
    "start H1=0",
    "take",
    "improve V1=6",
    "improve V1=6 V2=9",
    "improve V1=2 V1=6 V2=9",
    "take V1=6 V2=9",
    "improve H2=5 V1=6 V2=9",
    "improve H2=5 V1=6 V2=9 H3=14",
    "take V1=6 V2=9 H3=14",
    "improve V1=6 V2=6 V2=9 H3=14",
    "stale V2=6 V2=9 H3=14",
    "take V2=9 H3=14",
    "improve V2=9 H3=10 H3=14",
    "stale H3=10 H3=14",
    "take H3=14",
    "found H3=14",
  ]);
});

test("every trace stands on lines of the listing, takes the queue's first entry, and ends on the answer", () => {
  const lines = listingLines();
  assert.doesNotMatch(lines.join("\n"), /see|import|\/\//);
  const used = new Set();
  forAll(400, smallRooms, (room) => {
    const steps = traceOf(room);
    for (const [index, { line, caption, inHand }] of steps.entries()) {
      used.add(indexOfLine(lines, line));
      assert.doesNotMatch(caption.en + caption.pl, /undefined|NaN|Infinity/);
      if (line === "take" || line === "stale") assert.equal(steps[index - 1].queue[0].band, inHand[0]);
    }
    const [{ caption, upgrades }, answer] = [steps.at(-1), oracleAnswer(room)];
    assert.equal(/-?\d+(?=[.,])/.exec(caption.en.replace(/\s/g, "").split("answeris")[1])[0], String(answer));
    if (answer >= 0) assert.deepEqual([isLit(room, upgrades), costOf(room, upgrades)], [true, answer]);
  });
  assert.ok(!used.has(-1));
  assert.equal(used.size, 12);
});
