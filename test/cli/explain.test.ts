import assert from "node:assert/strict";
import { test } from "node:test";
import { explain } from "../../src/index.js";
import { formatRoom } from "../../src/input/format.js";
import { generate } from "../../src/task/generate.js";
import { ENVIRONMENT, filary } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

test("explain tells the example's story", () => {
  assert.deepEqual(filary(["explain"], EXAMPLE).stdout.split("\n"), [
    "The source shines along the line y = 0.",
    "1. The source's beam hits pillar 1.",
    "2. The horizontal beam of pillar 1 hits pillar 2.",
    "3. Upgrade pillar 2 for 3 (total 3): it also shines vertically.",
    "4. The vertical beam of pillar 2 hits pillar 3.",
    "5. Upgrade pillar 3 for 2 (total 5): it also shines horizontally.",
    "6. The horizontal beam of pillar 3 lights the target (2, 7).",
    "Total cost: 5 (2 upgrades).",
    "",
  ]);
});

test("the locale chooses the language, and --lang overrides it", () => {
  const polish = { env: { ...ENVIRONMENT, LC_ALL: "", LANG: "pl_PL.UTF-8" } };
  assert.match(filary(["explain"], EXAMPLE, polish).stdout, /Łączny koszt: 5 \(2 ulepszenia\)/);
  assert.match(filary(["explain", "--lang", "en"], EXAMPLE, polish).stdout, /Total cost/);
});

test("a long story is shortened unless --all or --json is given", () => {
  const room = generate("chain", 5000, 1);
  const [short, full] = [[], ["--all"]].map((flags) =>
    filary(["explain", ...flags], formatRoom(room))
      .stdout.trim()
      .split("\n"),
  );
  assert.deepEqual([short.length, full.length], [27, 10_003]);
  assert.deepEqual(short.slice(-13), full.slice(-13));
  assert.match(short[13], /9977 steps left out/);
  assert.deepEqual(JSON.parse(filary(["explain", "--json"], formatRoom(room)).stdout), explain(room));
  assert.deepEqual(filary(["explain", "--json", "examples/fil0c.in"]), {
    status: 0,
    stdout: '{"cost":-1,"upgrades":[],"steps":[]}\n',
    stderr: "",
  });
});

test("check tries a choice and compares it with the best", () => {
  const cases = [
    [["--upgrade", "2,3"], 0, /is lit. Your cost: 5.\nThat is the best/],
    [["--upgrade", "2", "3", "examples/fil0a.in"], 0, /Your cost: 5/],
    [["--upgrade", "1"], 0, /Your cost: 100.\nThe best plan costs 5, which is 95 less/],
    [["--upgrade", "2"], 1, /stays dark/],
    [["--upgrade", "", "--json"], 1, /^{"lit":false,"cost":0,"best":5}/],
    [["examples/fil0c.in"], 1, /the answer is -1/],
    [["--upgrade", "4"], 2, /no pillar 4: the room has 3 pillars/],
    [["--upgrade", "2-3"], 2, /takes pillar numbers/],
  ];
  for (const [words, exitCode, output] of cases) {
    const { status, stdout, stderr } = filary(["check", ...words], EXAMPLE);
    assert.equal(status, exitCode, words.join(" "));
    assert.match(stdout + stderr, output);
  }
});
