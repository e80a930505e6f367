// Really grades programs, for the scripts, the benchmarks and the tests.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeFailure } from "../src/cli/failure.js";
import type { Assessment } from "../src/grading/assessment.js";
import { assess, type GradingEvent } from "../src/grading/pipeline.js";
import type { GradingPlan } from "../src/grading/steps.js";
import type { Program } from "../src/languages/language.js";
import { openFile } from "../src/languages/open.js";
import { type Solution, sourceOf } from "../src/mistakes/solutions.js";
import { CONTEST_LIMITS } from "../src/run/runner.js";
import { judgeRun, OVERRUN, type Verdict } from "../src/run/verdict.js";
import { scratchFolder } from "../src/run/workspace.js";
import { cachedTests, withInput } from "../src/scoring/cached-tests.js";
import { SUBTASKS } from "../src/task/subtasks.js";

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

export async function built(file: string): Promise<Program> {
  return (await openFile(file, { megabytes: CONTEST_LIMITS.memory })).build();
}

/** Sends a text down the pipeline, as `grade` would. Nothing is remembered, so every run does the work. */
export function assessText(
  name: string,
  text: string | Uint8Array,
  changes: Partial<GradingPlan> = {},
  listen?: (event: GradingEvent) => void,
): Promise<Assessment> {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  const rules = { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false };
  const plan: GradingPlan = {
    tests: cachedTests(),
    rules,
    goesTo: "diagnosis",
    describeError: describeFailure,
    ...changes,
  };
  return assess(() => openFile(file, { megabytes: plan.rules.limits.memory }), plan, listen);
}

/** The status of each group on its own tests alone, as a server without dependencies judges it. */
export async function statusesOf(solution: Solution): Promise<string> {
  const { run } = await built(writeSolution(solution));
  const statusOf = async (group: number): Promise<Verdict> => {
    let worst = WORST_FIRST.indexOf("OK");
    for (const test of cachedTests().filter(({ name }) => name.startsWith(`fil${group}`))) {
      const { verdict } = await withInput(test, (input, expected) =>
        judgeRun(run, { input, limits: CONTEST_LIMITS, overrun: OVERRUN }, expected),
      );
      worst = Math.min(worst, WORST_FIRST.indexOf(verdict));
      if (worst === 0) break;
    }
    return WORST_FIRST[worst];
  };
  return (await Promise.all([0, ...SUBTASKS.map(({ id }) => id)].map(statusOf))).join(" ");
}
