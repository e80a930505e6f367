import assert from "node:assert/strict";
import { test } from "node:test";
import { roomOf } from "../../src/core/examples.js";
import { HORIZONTAL, VERTICAL } from "../../src/core/light.js";
import { findBands } from "../../src/core/solver/bands.js";
import { measureText as measure } from "../../src/image/font.js";
import { createRoom } from "../../src/index.js";
import { drawScene } from "../../src/picture/draw-scene.js";
import { overlaps } from "../../src/picture/marks.js";
import { LIGHT_THEME as theme } from "../../src/picture/theme.js";
import { Timeline } from "../../src/picture/timeline.js";
import { fitRoom } from "../../src/picture/viewport.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { forAll, smallRooms } from "../support/rooms.js";

const frame = { left: 0, top: 0, right: 800, bottom: 600 };

const sceneOf = (room, view = fitRoom(room, frame)) =>
  drawScene(new Timeline(room, findBands(room)).litRoom(), { view, theme, measure });

function assertNoCollision(marks) {
  const boxes = marks
    .filter(({ kind }) => kind === "text")
    .map(({ x, y, text, size }) => ({ left: x, right: x + measure(text, size), top: y - 0.75 * size, bottom: y }));
  assert.ok(boxes.length > 2);
  for (const [index, box] of boxes.entries()) assert.ok(!boxes.slice(0, index).some((other) => overlaps(box, other)));
}

test("no two texts collide", () => {
  forAll(300, smallRooms, (description) => assertNoCollision(sceneOf(createRoom(description))));
  for (const shape of SHAPE_NAMES) assertNoCollision(sceneOf(generate(shape, 45, 1)));
});

test("on a phone, every pillar of a small room has its price", () => {
  const view = (room) => fitRoom(room, { left: 0, top: 0, right: 320, bottom: 290 });
  const check = (room) =>
    assert.deepEqual(
      sceneOf(room, view(room))
        .flatMap(({ text }) => (text?.startsWith("C=") ? text.replace(/\D/g, "") : []))
        .sort(),
      Array.from(room.cost, String).sort(),
    );
  forAll(200, smallRooms, (description) => check(createRoom(description)));
  for (const shape of SHAPE_NAMES) for (const count of [10, 15]) check(generate(shape, count, 1));
});

test("at every moment, what a drawn beam crosses is lit, and nothing else", () => {
  forAll(300, smallRooms, (description) => {
    const room = createRoom(description);
    const timeline = new Timeline(room, findBands(room));
    for (let index = 0; index < timeline.length; index++) {
      const { states, isTargetLit } = timeline.momentAt(index).light;
      const isCrossed = ({ x, y, radius = 0 }) =>
        Math.abs(y - room.source.y) <= radius ||
        description.pillars.some(
          (other, at) =>
            (states[at] & HORIZONTAL && Math.abs(other.y - y) <= other.radius + radius) ||
            (states[at] & VERTICAL && Math.abs(other.x - x) <= other.radius + radius),
        );
      assert.deepEqual(
        [...Array.from(states, Boolean), isTargetLit],
        [...description.pillars, room.target].map(isCrossed),
      );
    }
  });
});

test("a beam of no width stays visible among coordinates of 10^9", () => {
  const marks = sceneOf(roomOf([-1e9, -1e9, 5, 1e9], [5, -1e9, 0, 1]));
  const [, , width, height] = marks.find(({ kind, fill }) => kind === "boxes" && fill === theme.vertical).boxes;
  assert.deepEqual([width, height], [3, 600]);
});

test("zoomed to single units, a giant pillar's rim is in place and every number is small", () => {
  const view = { frame, scale: 50, originX: 400 - 1e9 * 50, originY: 300 };
  const marks = sceneOf(roomOf([0, 0, 5, 5], [0, 0, 1e9, 1]), view);
  assert.match(marks.find(({ fill }) => fill === theme.litPillarFill).path, /L400 300L/);
  const numbers = marks.flatMap(({ path, boxes }) => boxes ?? path?.match(/[\d.]+|NaN|Infinity/g)?.map(Number) ?? []);
  assert.ok(numbers.every((number) => Math.abs(number) < 1e5));
});

test("the running cost rises with the story, and upgrades stay marked", () => {
  const room = roomOf([0, 0, 2, 7], [5, 1, 3, 100], [10, 2, 0, 3], [11, 6, 1, 2]);
  const timeline = new Timeline(room, findBands(room));
  const moments = Array.from({ length: timeline.length }, (_, index) => timeline.momentAt(index));
  assert.deepEqual(
    moments.map(({ total }) => total),
    [0, 0, 0, 3, 3, 5, 5, 5],
  );
  assert.deepEqual(
    moments.map(({ light }) => light.states.join("")),
    ["800", "180", "110", "178", "172", "177", "177", "177"],
  );
  assert.equal(
    moments.findIndex(({ light }) => light.isTargetLit),
    5,
  );
});
