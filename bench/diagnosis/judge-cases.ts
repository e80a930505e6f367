import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { loadedOnce } from "../../scripts/grade-solutions.js";
import { diagnose } from "../../src/diagnosis/diagnose.js";
import type { Finding } from "../../src/diagnosis/finding.js";
import { limitedTo } from "../../src/grading/pipeline.js";
import { programFromFile } from "../../src/languages/open.js";
import { diagnoseCompileError } from "../../src/mistakes/compile-error.js";
import { CONTEST_LIMITS, CompileError, type Program } from "../../src/run/runner.js";
import { gradeAll } from "../../src/scoring/score.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { ownTests } from "../../src/task/test-set.js";
import { scratchPath } from "../measure.js";
import type { Case } from "./case.js";

const TESTS = ownTests().map(loadedOnce);

export interface Result {
  attempt: Case;
  score: number;
  findings: Finding[];
  /** Of the diagnosis alone. */
  seconds: number;
}

function prepare({ name, text }: Case): Promise<Program | CompileError> {
  writeFileSync(scratchPath(name), text);
  return programFromFile(scratchPath(name), { megabytes: CONTEST_LIMITS.memory }).catch((error) =>
    error instanceof CompileError ? error : Promise.reject(error),
  );
}

/** Grades them together, as a class, and diagnoses one on each core. */
export async function* judgeCases(cases: Case[]): AsyncIterable<Result> {
  const prepared = await Promise.all(cases.map(prepare));
  const runners = prepared.flatMap((program) => (program instanceof CompileError ? [] : program.run));
  const grades = await gradeAll(runners, TESTS, { subtasks: SUBTASKS, limits: CONTEST_LIMITS, runsAll: false });
  const study = async (program: Program | CompileError, attempt: Case): Promise<Result> => {
    if (program instanceof CompileError)
      return { attempt, score: 0, findings: diagnoseCompileError(program), seconds: 0 };
    const grade = grades[runners.indexOf(program.run)];
    if (grade.status === "rejected") throw grade.reason;
    const began = performance.now();
    const { findings } = await diagnose(program, grade.value, CONTEST_LIMITS);
    return { attempt, score: grade.value.score, findings, seconds: (performance.now() - began) / 1000 };
  };
  const inTurn = limitedTo(availableParallelism());
  yield* prepared.map((program, index) => inTurn(() => study(program, cases[index])));
}
