// Really grades the package's solutions. Run directly, it rewrites programs/statuses.json; a test compares the two.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CONTEST_LIMITS, type Program } from "../src/judge/runner.js";
import { SOLUTIONS, type Solution, sourceOf } from "../src/judge/solutions.js";
import { SUBTASKS } from "../src/judge/subtasks.js";
import { ownTests } from "../src/judge/test-set.js";
import { judgeRun, type Verdict } from "../src/judge/verdict.js";
import { programFromFile } from "../src/process/program.js";
import { scratchFolder } from "../src/process/workspace.js";
import type { Statuses } from "../src/sinol/config.js";
import { STATUSES_FILE } from "../src/sinol/sinol.js";

// A group takes the worst status of its tests.
const WORST_FIRST: Verdict[] = ["TL", "ML", "OL", "RE", "WA", "OK"];

const tests = ownTests();

export function writeSolution(solution: Solution): string {
  const file = join(scratchFolder(), solution.file);
  writeFileSync(
    file,
    sourceOf(solution, (name) => readFileSync(join("programs", name), "utf8")),
  );
  return file;
}

/** Each group is judged on its own tests alone, as a server without dependencies does. */
export async function statusesOf(program: Program): Promise<string> {
  const statuses = Array.from({ length: SUBTASKS.length + 1 }, (): Verdict => "OK");
  for (const test of tests) {
    if (statuses[test.group] === WORST_FIRST[0]) continue;
    const { input, expected } = test.load();
    const { verdict } = await judgeRun(program.run, { input, limits: CONTEST_LIMITS }, expected);
    if (WORST_FIRST.indexOf(verdict) < WORST_FIRST.indexOf(statuses[test.group])) statuses[test.group] = verdict;
  }
  return statuses.join(" ");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const statuses: Statuses = {};
  for (const solution of SOLUTIONS) {
    statuses[solution.file] = await statusesOf(
      await programFromFile(writeSolution(solution), { megabytes: CONTEST_LIMITS.memory }),
    );
    console.log(solution.file.padEnd(12), statuses[solution.file], solution.about);
  }
  writeFileSync(join("programs", STATUSES_FILE), `${JSON.stringify(statuses, null, 2)}\n`);
}
