import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { describeRoom } from "../../src/core/room.js";
import { smallRooms } from "../../src/diagnosis/hunt/candidates.js";
import { variantsWithin } from "../../src/mistakes/catalogue.js";
import { predict } from "../../src/mistakes/quirks/predict.js";
import { SOLUTIONS } from "../../src/mistakes/solutions.js";
import { Random } from "../../src/task/random.js";
import { itemsOf } from "../../src/task/rooms/changes.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { planFor } from "../../src/task/test-plan.js";

/** Whether the target can be lit when `range` decides what a beam reaches. Unlike `predict`, it takes any size. */
function isLit(room, range = ({ from, to }) => from.radius + to.radius) {
  const [items, source] = [itemsOf(room), room.pillars.length];
  const lit = new Set([source]);
  for (const index of lit)
    for (const axis of index === source ? ["y"] : ["x", "y"])
      for (const [other, to] of items.entries()) {
        const site = index === source ? "source" : other > source ? "target" : "pillars";
        const encounter = { site, isDirect: index === source && other > source, axis, from: items[index], to, items };
        if (index <= source && Math.abs(items[index][axis] - to[axis]) <= range(encounter)) lit.add(other);
      }
  return lit.has(source + 1);
}

test("each variant of each mistake in the catalogue fails a group's own tests, if it fails any room of its subtask", () => {
  const answered = (room) => ({ room: describeRoom(room), answer: predict(describeRoom(room)) });
  for (const subtask of SUBTASKS.slice(2)) {
    const own = planFor(subtask)
      .filter(({ pillars }) => pillars <= 28)
      .map(({ make }) => answered(make()));
    const larger = planFor(subtask).filter(({ pillars }) => pillars > 28 && pillars <= 1000);
    const endless = smallRooms(subtask, new Random(1), 7);
    const others = Array.from({ length: 600 }, () => answered(endless.next().value));
    for (const {
      mistake: { code },
      quirks,
    } of variantsWithin("all")) {
      const fails = ({ room, answer }) => predict(room, quirks) !== answer;
      const losesLight = (room) => quirks.range && isLit(room, quirks.range) !== isLit(room);
      if (own.some(fails) || !others.some(fails)) continue;
      assert.ok(
        larger.some(({ make }) => losesLight(describeRoom(make()))),
        `${code} gets through group ${subtask.id}`,
      );
    }
  }
});

// A slow test proves these statuses by running the programs.
const STATUSES = JSON.parse(readFileSync("programs/statuses.json", "utf8"));
const shortName = (file) => /^fil([sb]\d+)?/.exec(file)[1] ?? "model";
const TOTALS = { b1: 4, b2: 7, b3: 16, b4: 17, s1: 37, b5: 39, b6: 73, model: 100 };
// Of subtasks 3 to 8, those in which each mistake can show.
const SHOWS_IN = {
  "3 4 5 6 7 8": "b7 b8 b10 b11 b12 b13 b16 b19",
  "3 5 7 8": "b9 b14 b20",
  "4 6 7 8": "s3 s4",
  "6 7 8": "s5",
  "5 8": "b15 b17 b21 b22 s7",
  8: "b18 s2 s6",
};

test("the package's solutions earn the statement's totals, and each wrong one loses every subtask where it can show", () => {
  assert.deepEqual(
    Object.keys(STATUSES),
    SOLUTIONS.map(({ file }) => file),
  );
  for (const [file, line] of Object.entries(STATUSES)) {
    const [name, statuses] = [shortName(file), line.split(" ")];
    const lost = SUBTASKS.filter(({ id }) => statuses[id] !== "OK");
    if (name in TOTALS) assert.equal(100 - lost.reduce((sum, { points }) => sum + points, 0), TOTALS[name], file);
    else {
      const ids = lost.map(({ id }) => id).filter((id) => id > 2);
      assert.ok(SHOWS_IN[ids.join(" ")]?.split(" ").includes(name), `${file} loses ${ids}`);
    }
  }
});
