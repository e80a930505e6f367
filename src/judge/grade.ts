import type { Limits, Runner } from "./runner.js";
import type { Subtask } from "./subtasks.js";
import type { TestCase } from "./test-set.js";
import { judgeRun, type Outcome } from "./verdict.js";

export interface TestResult {
  test: TestCase;
  /** Absent if the test was skipped. */
  outcome?: Outcome;
}

export interface SubtaskResult {
  subtask: Subtask;
  points: number;
  tests: TestResult[];
  firstFailure: Required<TestResult> | undefined;
}

export interface Grade {
  score: number;
  /** The points of the chosen subtasks that have tests. */
  maxScore: number;
  subtasks: SubtaskResult[];
  tests: TestResult[];
}

export interface Rules {
  subtasks: readonly Subtask[];
  limits: Limits;
  /** Also run the tests that can no longer change the score. */
  runsAll: boolean;
}

type OnProgress = (testsDone: number, total: number) => void;

// A slow program runs on to twice the limit, to show how far off it is.
const OVERRUN = 2;

function chosenTests(tests: TestCase[], { subtasks }: Rules): TestCase[] {
  return tests.filter((test) => subtasks.some(({ id }) => test.subtasks.includes(id)));
}

/**
 * Grades programs on the same tests, making each test once. A program is "rejected" if the machine failed it:
 * it is then not graded, and the others go on.
 */
export async function gradeAll(
  runners: Runner[],
  allTests: TestCase[],
  rules: Rules,
  onProgress: OnProgress = () => {},
): Promise<PromiseSettledResult<Grade>[]> {
  const grades: PromiseSettledResult<Grade>[] = [];
  for (const run of runners) grades.push(...(await Promise.allSettled([gradeOne(run, allTests, rules, onProgress)])));
  return grades;
}

export async function gradeOne(
  run: Runner,
  allTests: TestCase[],
  rules: Rules,
  onProgress: OnProgress = () => {},
): Promise<Grade> {
  const tests = chosenTests(allTests, rules);
  const standing = new Set(rules.subtasks.map(({ id }) => id));
  const results: TestResult[] = [];
  for (const test of tests) {
    onProgress(results.length, tests.length);
    let outcome: Outcome | undefined;
    if (rules.runsAll || test.subtasks.some((id) => standing.has(id))) {
      const { input, expected } = test.load();
      outcome = await judgeRun(run, { input, limits: rules.limits, overrun: OVERRUN }, expected);
    }
    if (outcome && outcome.verdict !== "OK") for (const id of test.subtasks) standing.delete(id);
    results.push({ test, outcome });
  }
  return score(results, rules);
}

/** The grade of a program that did not compile. */
export function blankGrade(tests: TestCase[], rules: Rules): Grade {
  return score(
    chosenTests(tests, rules).map((test) => ({ test })),
    rules,
  );
}

function score(results: TestResult[], rules: Rules): Grade {
  const subtasks = rules.subtasks.map((subtask): SubtaskResult => {
    const tests = results.filter(({ test }) => test.subtasks.includes(subtask.id));
    const isPassed = tests.length > 0 && tests.every(({ outcome }) => outcome?.verdict === "OK");
    return { subtask, tests, points: isPassed ? subtask.points : 0, firstFailure: tests.find(isFailure) };
  });
  const score = subtasks.reduce((sum, { points }) => sum + points, 0);
  const maxScore = subtasks.reduce((sum, { subtask, tests }) => sum + (tests.length > 0 ? subtask.points : 0), 0);
  return { score, maxScore, subtasks, tests: results };
}

export function isFailure(result: TestResult): result is Required<TestResult> {
  return result.outcome !== undefined && result.outcome.verdict !== "OK";
}

/** The worst time and memory among the tests that ran; null where nothing was measured. */
export function worstOf(tests: TestResult[]): { milliseconds: number | null; megabytes: number | null } {
  const worst = (key: "milliseconds" | "megabytes"): number | null => {
    const figures = tests.flatMap(({ outcome }) => outcome?.[key] ?? []);
    return figures.length > 0 ? Math.max(...figures) : null;
  };
  return { milliseconds: worst("milliseconds"), megabytes: worst("megabytes") };
}
