import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { roomOf, STATEMENT_ROOMS } from "../../src/core/examples.js";
import { HORIZONTAL, spreadLight, VERTICAL } from "../../src/core/light.js";
import { narrate } from "../../src/core/narration.js";
import { describeRoom } from "../../src/core/room.js";
import { findBands } from "../../src/core/solver/bands.js";
import { counted, PILLARS } from "../../src/core/wording.js";
import { check, createRoom, explain, solve } from "../../src/index.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { beamsOf, costOf, hits, isLit, lightsTarget, pillarBeam, sourceBeam } from "../support/oracle.js";
import { forAll, smallRooms } from "../support/rooms.js";

/** Replays a story under the literal rules: each step must follow from the one before. */
function replay(description) {
  const room = createRoom(description);
  const { cost, upgrades, steps } = explain(room);
  assert.deepEqual({ cost, upgrades }, solve(room) ?? { cost: -1, upgrades: [] });
  if (cost < 0) return assert.deepEqual(steps, []);

  let [beam, emitter, earlierBeam, total] = [sourceBeam(description), "source", undefined, 0];
  for (const step of steps) {
    const pillar = description.pillars[step.pillar - 1];
    if (step.type === "upgrade") {
      total += pillar.cost;
      assert.deepEqual([step.pillar, step.cost, step.total], [emitter, pillar.cost, total]);
      [beam, earlierBeam] = [pillarBeam(pillar, !beam.vertical), undefined];
    } else {
      const reaches = (candidate) =>
        step.type === "hit" ? hits(candidate, pillar) : lightsTarget(candidate, description);
      assert.ok(step.by === emitter && reaches(beam));
      assert.ok(!earlierBeam || !reaches(earlierBeam), "a relay is needless");
      if (step.type === "hit") [beam, emitter, earlierBeam] = [pillarBeam(pillar, beam.vertical), step.pillar, beam];
    }
    assert.equal(step.direction, beam.vertical ? "vertical" : "horizontal");
  }
  assert.deepEqual([steps.at(-1).type, total], ["target", cost]);
  assert.deepEqual(
    steps.filter(({ type }) => type === "upgrade").map(({ pillar }) => pillar),
    upgrades,
  );
}

test("every step of a story is true and needed", () => {
  forAll(3000, smallRooms, replay);
  for (const shape of SHAPE_NAMES) replay(describeRoom(generate(shape, 3000, 2)));
});

test("any choice of upgrades lights exactly what the literal rules light", () => {
  forAll(1500, smallRooms, fc.nat(255), (description, subset) => {
    const upgrades = description.pillars.map((_, index) => index + 1).filter((number) => (subset >> (number - 1)) & 1);
    const room = createRoom(description);
    const expected = new Uint8Array(room.count);
    for (const { index, vertical } of beamsOf(description, upgrades).slice(1))
      expected[index] |= vertical ? VERTICAL : HORIZONTAL;
    assert.deepEqual(
      spreadLight(room, findBands(room), upgrades).states.map((state) => state & (HORIZONTAL | VERTICAL)),
      expected,
    );
    const attempt = {
      lit: isLit(description, upgrades),
      cost: costOf(description, upgrades),
      best: solve(room)?.cost ?? -1,
    };
    assert.deepEqual(check(room, [...upgrades, ...upgrades]), attempt);
  });
  for (const number of [0, 4, 1.5, "2"])
    assert.throws(() => check(STATEMENT_ROOMS.fil0a, [number]), /there is no pillar/);
});

test("a dead end says how far the light gets, and why no further", () => {
  const room = roomOf([0, 0, 9, 6], [3, 1, 1, 1], [3, 3, 0, 1], [6, 5, 1, 1]);
  assert.deepEqual([...narrate(room, "en", false)].slice(1), [
    "Even with every pillar upgraded, light reaches only 2 of the 3.",
    "Pillar 3 touches the target's line y = 6, but no light reaches it; horizontal light gets no closer than y = 3.",
    "No pillar touches the target's line x = 9; vertical light gets no closer than x = 4.",
    "The target cannot be lit: the answer is -1.",
  ]);
});

test("Polish plurals", () => {
  const forms = [0, 1, 2, 4, 5, 12, 14, 21, 22, 112, 1003].map((count) => counted(count, PILLARS).pl);
  assert.equal(
    forms.join(),
    "0 filarów,1 filar,2 filary,4 filary,5 filarów,12 filarów,14 filarów,21 filarów,22 filary,112 filarów,1003 filary",
  );
});
