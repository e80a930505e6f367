import assert from "node:assert/strict";
import { test } from "node:test";
import { findBands } from "../../src/core/solver/bands.js";
import { parseRoom } from "../../src/index.js";
import { SUBTASKS, subtasksOf } from "../../src/task/subtasks.js";
import { ownTests } from "../../src/task/test-set.js";
import { hashOf, pinned } from "../support/hashes.js";

const TESTS = ownTests().map((own) => {
  const { input, expected } = own.load();
  const hash = hashOf(`${input}${expected}\n`);
  return { ...own, hash, bytes: input.length, room: parseRoom(input), answer: Number(expected) };
});

/** Each group stands on its own tests, so each must hold a test of the kind. */
function inEveryGroup(kind, holds, canOccur = () => true) {
  test(`every group where it can occur has ${kind}`, () => {
    for (const { id, bounds } of SUBTASKS.slice(2).filter(({ bounds }) => canOccur(bounds))) {
      assert.ok(
        TESTS.some((each) => each.group === id && holds(each, bounds)),
        `group ${id}`,
      );
    }
  });
}

test("no test changes its name, its room or its answer", () => {
  assert.deepEqual(
    TESTS.map(({ name, hash }) => `${name} ${hash}`),
    pinned("tests"),
  );
});

test("names run from a to z and on from aa, without gaps", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const sequence = [...letters, ...letters.flatMap((first) => letters.map((second) => first + second))];
  for (let group = 0; group <= SUBTASKS.length; group++) {
    const names = TESTS.filter((each) => each.group === group).map(({ name }) => name);
    assert.deepEqual(
      names,
      sequence.slice(0, Math.max(1, names.length)).map((suffix) => `fil${group}${suffix}`),
    );
  }
});

test("what a test says of itself before it is made is true", () => {
  for (const { name, group, subtasks, pillars, room } of TESTS) {
    assert.deepEqual([subtasksOf(room), room.count], [subtasks, pillars], name);
    assert.ok(group === 0 || subtasks.includes(group), name);
  }
});

test("no group can be passed by guessing", () => {
  for (const { id, bounds } of SUBTASKS.slice(2)) {
    const answers = TESTS.filter(({ group }) => group === id).map(({ answer }) => answer);
    const share = (holds) => answers.filter(holds).length / answers.length;
    assert.ok(share((answer) => answer === -1) > 0.25);
    assert.ok(share((answer) => (bounds.cost > 0 ? answer > 0 : answer === 0)) > 0.4);
  }
});

const isFull = ({ room }, bounds) => room.count === bounds.pillars;
const rises = (values) => values.every((value, index) => index === 0 || values[index - 1] <= value);
const falls = (values) => rises(values.toReversed());
const varies = (values) => new Set(values).size >= 500;
const hasCosts = (bounds) => bounds.cost > 0;

inEveryGroup("all pillars on one point", ({ room }) => room.count >= 1000 && new Set([...room.x, ...room.y]).size <= 2);
inEveryGroup("a rising order", (each, bounds) => isFull(each, bounds) && rises(each.room.x) && varies(each.room.x));
inEveryGroup("a falling order", (each, bounds) => isFull(each, bounds) && falls(each.room.y) && varies(each.room.y));
inEveryGroup("an organ-pipe order", ({ room: { x, count } }) => {
  const top = count >> 1;
  return (
    count >= 1000 &&
    varies(x) &&
    x[top] > x[0] &&
    x[top] > x.at(-1) &&
    rises(x.slice(0, top)) &&
    falls(x.slice(top + 1))
  );
});
inEveryGroup("the greatest answer", ({ answer }, bounds) => answer === bounds.pillars * bounds.cost, hasCosts);
inEveryGroup("the longest file, to four bytes", ({ bytes }, { pillars, coordinate, radius, cost }) => {
  const header = `${pillars}${` ${-coordinate}`.repeat(4)}\n`;
  return bytes >= header.length + pillars * `${-coordinate} ${-coordinate} ${radius} ${cost}\n`.length - 4;
});
inEveryGroup("2N + 4 bands, or as many as fit", ({ room }, { pillars, coordinate }) => {
  const lines = (axis) => new Set([...room[axis], room.source[axis], room.target[axis]]).size;
  const most = Math.min(pillars + 2, 2 * coordinate + 1);
  return lines("x") === most && lines("y") === most && new Set(findBands(room).rowOf).size === most - 2;
});
for (const [version, isLit] of Object.entries({ lit: true, dark: false })) {
  inEveryGroup(
    `a ${version} room whose source and target lie on opposite edges`,
    ({ room: { source, target }, answer }, { coordinate }) =>
      answer >= 0 === isLit &&
      [source.y - target.y, source.y - target.x].some((gap) => Math.abs(gap) === 2 * coordinate),
  );
}
inEveryGroup(
  "20,000 coordinates in one bucket of g++'s unordered_map",
  ({ room }) => [...new Set(room.y)].filter((y) => y > 0 && y % 42_043 === 0).length > 20_000,
  (bounds) => bounds.pillars > 1000 && bounds.coordinate > 1000,
);
