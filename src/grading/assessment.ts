// What grading has found out about one program, as plain data.

import type { Wording } from "../core/wording.js";
import type { Evidence, Finding } from "../diagnosis/finding.js";
import type { Repairs } from "../room-repair/in-turn.js";
import type { Limits } from "../run/runner.js";
import type { Outcome, Verdict } from "../run/verdict.js";
import { type Grade, isFailure, worstOf } from "../scoring/score.js";

export interface Assessment {
  /** "left-out": the file is unusable. "not-graded": this machine could not grade it. */
  status: "graded" | "left-out" | "not-graded";
  /** Present if it was graded. */
  marks?: Marks;
  /** Those that it ran under. */
  limits?: Limits;
  /** Why it did not run. */
  problem?: Wording;
  findings: Finding[];
  search?: Repairs["search"];
  /** Failed tests to show where no finding explains them: the first with each verdict. */
  failures: (Evidence & { test: string })[];
  notes: Wording[];
  source?: string;
  /** Equal for programs that differ only in names, comments and layout. Absent for a short one. */
  fingerprint?: string;
}

export interface Marks {
  score: number;
  maxScore: number;
  contestScore?: number;
  subtasks: SubtaskMarks[];
  tests: TestMarks[];
}

export interface SubtaskMarks {
  id: number;
  restriction: Wording;
  points: number;
  maxPoints: number;
  verdict: Verdict | "skipped" | "untested";
  failedTest?: string;
  milliseconds: number | null;
  megabytes: number | null;
}

export interface TestMarks {
  name: string;
  subtasks: number[];
  /** Absent if the test was skipped. */
  outcome?: Outcome;
  /** Where its input was saved. */
  savedAs?: string;
}

export function marksOf({ score, maxScore, contestScore, subtasks, tests }: Grade): Marks {
  return {
    score,
    maxScore,
    contestScore,
    subtasks: subtasks.map(({ subtask, points, tests: own, firstFailure }) => ({
      id: subtask.id,
      restriction: subtask.restriction,
      points,
      maxPoints: subtask.points,
      verdict: firstFailure?.outcome.verdict ?? (points > 0 ? "OK" : own.length === 0 ? "untested" : "skipped"),
      failedTest: firstFailure?.test.name,
      ...worstOf(own),
    })),
    tests: tests.map(({ test, outcome }) => ({ name: test.name, subtasks: test.subtasks, outcome })),
  };
}

export function notGraded(problem: Wording): Assessment {
  return { status: "not-graded", problem, findings: [], failures: [], notes: [] };
}

export function firstOfEachVerdict({ tests }: Grade): Assessment["failures"] {
  const failed = tests.filter(isFailure);
  return failed
    .filter(({ outcome }, index) => failed.findIndex((other) => other.outcome.verdict === outcome.verdict) === index)
    .map(({ test, outcome }) => {
      const { input } = test.load();
      return { test: test.name, input, pillars: Number.parseInt(input, 10), outcome };
    });
}
