// Rewrites programs/statuses.json.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { programFromFile } from "../src/languages/open.js";
import { SOLUTIONS } from "../src/mistakes/solutions.js";
import { CONTEST_LIMITS } from "../src/run/runner.js";
import { STATUSES_FILE, type Statuses } from "../src/sinol/config.js";
import { SUBTASKS } from "../src/task/subtasks.js";
import { keptTests, statusOn, writeSolution } from "./grade-solutions.js";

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
