// The engine on another task: print the largest of n numbers, and how many of them are even.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { built } from "../../scripts/grade-solutions.js";
import { nodesOf, spliced } from "../../src/languages/syntax.js";
import { Search } from "../../src/repair/search.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { needs, run, scratchFile, scratchFolder } from "../support/command.js";

const LISTS = [[3], [2, 5], [7, 4, 8], [9, 1], [6, 10, 3, 12], [1, 3, 5], [14, 2]];
const CASES = LISTS.map((list) => ({
  input: `${list.length}\n${list.join(" ")}\n`,
  expected: `${Math.max(...list)} ${list.filter((number) => number % 2 === 0).length}`,
  seconds: 0.2,
}));
const [FAILING, PASSING] = [false, true].map((isRight) =>
  CASES.filter(({ expected }) => expected.endsWith(" 0") === isRight),
);

const IN_C = `#include <stdio.h>
#define REP(i, n) for (int i = 0; i < (n); i++)
int main() {
  int n, a, best = 0, even = 0;
  scanf("%d", &n);
  REP(i, n) {
    scanf("%d", &a);
    if (a > best) best = a;
    switch (a % 2) {
      case 0:
        even--;
    }
  }
  if (n > 50)
    best = 50;
  printf("%d\\n%d\\n", best, even);
}
`;
const IN_PYTHON = `n = int(input())
best = even = 0
for a in map(int, input().split()):
    best = max(best, a)
    if a % 2 == 0:
        even -= 1
if n > 50:
    best = 50
print(best)
print(even)
`;

for (const [name, tool, text, slip, fixed] of [
  ["a.c", "gcc", IN_C, "even--;", "even++;"],
  ["a.py", "python3", IN_PYTHON, "even -= 1", "even += 1"],
])
  describe(name, needs(tool), () => {
    test("the first edit that passes every test undoes the slip", async () => {
      const tests = { target: FAILING[0], failing: FAILING, passing: PASSING };
      const search = new Search(await built(scratchFile(name, text)), CONTEST_LIMITS, tests);
      for await (const fixes of search.chunks())
        for await (const { splices } of fixes) return assert.equal(spliced(text, splices), text.replace(slip, fixed));
      assert.fail("no edit passed");
    });

    test("coverage tells which statements each test skips", async () => {
      const { mutants, source } = await built(scratchFile(name, text));
      const { start, end } = nodesOf(source.syntax).findLast((node) => node.text === "50");
      const sieve = await mutants.build([{ splices: [{ start, end, text: "51" }] }], CONTEST_LIMITS, "coverage");
      const skipped = await sieve.skipped([FAILING[0], PASSING[0]]);
      const simple = skipped.map((set) =>
        [...set].filter(({ type }) => type === "expression_statement").map((node) => node.text),
      );
      const unreached = name === "a.c" ? "best = 50;" : "best = 50";
      assert.deepEqual(simple, [[unreached], [slip, unreached]]);
    });
  });

test("the benchmark repairs a folder that has no fixed.c", needs("gcc"), () => {
  const root = scratchFolder();
  mkdirSync(join(root, "one", "tests"), { recursive: true });
  writeFileSync(join(root, "one", "wrong.c"), IN_C);
  for (const [index, { input, expected }] of CASES.entries()) {
    writeFileSync(join(root, "one", "tests", `${index}.in`), input);
    writeFileSync(join(root, "one", "tests", `${index}.out`), `${expected}\n`);
  }
  const { stdout } = run(process.execPath, ["--import", "tsx", "bench/repair.ts", root, "--json"]);
  const { seconds, ...rest } = JSON.parse(stdout);
  assert.deepEqual(rest, { program: "one", edits: [{ line: 11, text: "        even++;" }] });
  assert.equal(typeof seconds, "number");
});
