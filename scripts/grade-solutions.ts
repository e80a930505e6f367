// Really grades the package's solutions, for statuses.ts and for the slow test that checks its result.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Solution, sourceOf } from "../src/mistakes/solutions.js";
import { CONTEST_LIMITS, type Program } from "../src/run/runner.js";
import { scratchFolder } from "../src/run/workspace.js";
import { judgeRun, type Verdict } from "../src/scoring/verdict.js";
import { ownTests, type TestCase } from "../src/task/test-set.js";

// A group takes the worst status of its tests.
const WORST_FIRST: Verdict[] = ["TL", "ML", "OL", "RE", "WA", "OK"];

export function writeSolution(solution: Solution): string {
  const file = join(scratchFolder(), solution.file);
  writeFileSync(
    file,
    sourceOf(solution, (name) => readFileSync(join("programs", name), "utf8")),
  );
  return file;
}

export function loadedOnce<Test extends TestCase>(test: Test): Test {
  let loaded: ReturnType<TestCase["load"]> | undefined;
  return { ...test, load: () => (loaded ??= test.load()) };
}

/** The own tests, each made at most once. The later ones of a group come first: they fail more programs. */
export function keptTests(): ReturnType<typeof ownTests> {
  return ownTests()
    .reverse()
    .sort((a, b) => a.pillars - b.pillars)
    .map(loadedOnce);
}

/** The worst verdict on these tests, or the first that is as bad as `enough`. */
export async function statusOn(program: Program, tests: TestCase[], enough: Verdict = "TL"): Promise<Verdict> {
  let worst = WORST_FIRST.indexOf("OK");
  for (const test of tests) {
    const { input, expected } = test.load();
    const { verdict } = await judgeRun(program.run, { input, limits: CONTEST_LIMITS, overrun: 2 }, expected);
    worst = Math.min(worst, WORST_FIRST.indexOf(verdict));
    if (worst <= WORST_FIRST.indexOf(enough)) break;
  }
  return WORST_FIRST[worst];
}
