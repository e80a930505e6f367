// Grades the lesson's solutions on all the tests, with their instructions counted as the real judge does.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { assessText } from "../scripts/grade-solutions.js";
import { CONTEST_LIMITS } from "../src/run/runner.js";
import { SUBTASKS } from "../src/task/subtasks.js";
import { printRow } from "./measure.js";

printRow("program", "points", "counted, ms");
for (const name of readdirSync("programs/lesson").filter((each) => /^\d/.test(each))) {
  const rules = { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false, counts: true };
  const { marks } = await assessText(name, readFileSync(join("programs/lesson", name)), { rules, goesTo: "score" });
  const earned = marks?.subtasks.filter(({ points }) => points > 0) ?? [];
  printRow(name, String(marks?.score), String(Math.max(...earned.map(({ milliseconds }) => milliseconds ?? 0))));
  if (marks?.score !== Number.parseInt(name, 10)) process.exitCode = 1;
}
