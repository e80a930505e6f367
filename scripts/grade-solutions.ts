// Really grades the package's solutions. Run directly, it rewrites programs/statuses.json; a slow test checks that file.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CONTEST_LIMITS, type Program } from "../src/judge/runner.js";
import { SOLUTIONS, type Solution, sourceOf } from "../src/judge/solutions.js";
import { SUBTASKS } from "../src/judge/subtasks.js";
import { ownTests, type TestCase } from "../src/judge/test-set.js";
import { judgeRun, type Verdict } from "../src/judge/verdict.js";
import { programFromFile } from "../src/process/program.js";
import { scratchFolder } from "../src/process/workspace.js";
import { STATUSES_FILE, type Statuses } from "../src/sinol/config.js";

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

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const tests = keptTests();
  // Each group is judged on its own tests alone, as a server without dependencies does.
  const groups = [0, ...SUBTASKS.map(({ id }) => id)].map((id) => tests.filter(({ group }) => group === id));
  const statuses: Statuses = {};
  for (const solution of SOLUTIONS) {
    const program = await programFromFile(writeSolution(solution), { megabytes: CONTEST_LIMITS.memory });
    statuses[solution.file] = (await Promise.all(groups.map((group) => statusOn(program, group)))).join(" ");
    console.log(solution.file.padEnd(30), statuses[solution.file], solution.about);
  }
  writeFileSync(join("programs", STATUSES_FILE), `${JSON.stringify(statuses, null, 2)}\n`);
}
