// Rewrites programs/statuses.json.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { SOLUTIONS } from "../src/mistakes/solutions.js";
import { STATUSES_FILE, type Statuses } from "../src/sinol/config.js";
import { statusesOf } from "./grade-solutions.js";

const statuses: Statuses = {};
for (const solution of SOLUTIONS) {
  statuses[solution.file] = await statusesOf(solution);
  console.log(solution.file.padEnd(30), statuses[solution.file], solution.about);
}
writeFileSync(join("programs", STATUSES_FILE), `${JSON.stringify(statuses, null, 2)}\n`);
