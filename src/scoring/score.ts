import { eachInTurn, under } from "../run/queue.js";
import type { Limits, Runner, RunRequest } from "../run/runner.js";
import { isNearTheLimit, judgeRun, type Outcome, OVERRUN, timeOf } from "../run/verdict.js";
import type { Subtask } from "../task/subtasks.js";
import type { TestCase } from "../task/test-set.js";
import { withInput } from "./cached-tests.js";
import { CountingJudge, contestPoints, type Doubt } from "./counting.js";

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
  /** Where instructions were counted, the score in a contest that a teacher creates. */
  contestScore?: number;
  subtasks: SubtaskResult[];
  tests: TestResult[];
}

export interface Rules {
  subtasks: readonly Subtask[];
  limits: Limits;
  /** Also run the tests that can no longer change the score. */
  runsAll: boolean;
  /** Time is judged by counting instructions. */
  counts?: boolean;
  /** It is judged so only where it is in doubt. */
  doubt?: Doubt;
  /** The names of tests that are likely to fail. After a failure, the rest of the subtask is skipped. */
  runsFirst?: string[];
}

const SHORT_INPUT = 2000;

function chosenTests(tests: TestCase[], { subtasks }: Rules): TestCase[] {
  return tests.filter((test) => subtasks.some(({ id }) => test.subtasks.includes(id)));
}

/**
 * Runs overlap, yet the results are those of running the tests one by one. The exception is a count, which can take a
 * minute: its test is skipped once later tests have lost all its subtasks. It rejects only if the machine is at fault.
 */
export async function scoreOn(
  run: Runner,
  allTests: TestCase[],
  rules: Rules,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<Grade> {
  const listed = chosenTests(allTests, rules);
  const isFirst = ({ name }: TestCase): number => Number(rules.runsFirst?.includes(name) ?? false);
  const tests = listed.toSorted((a, b) => isFirst(b) - isFirst(a));
  const counting = rules.counts || rules.doubt ? new CountingJudge(run, rules.limits, rules.doubt) : undefined;
  const outcomes = new Map<TestCase, Outcome>();
  // The place of the first test that failed, by subtask.
  const failedAt = new Map(rules.subtasks.map(({ id }) => [id, Infinity]));
  const awaitingCount = new Set<number>();
  const isNeeded = (index: number): boolean =>
    rules.runsAll ||
    tests[index].subtasks.some((id) => (failedAt.get(id) ?? -1) >= (awaitingCount.has(index) ? Infinity : index));
  const running = new Map<number, AbortController>();
  const stopNeedless = (): void => {
    for (const [index, each] of running) if (!isNeeded(index)) each.abort();
  };
  // The same small room occurs in several groups, and is run once.
  const byInput = new Map<string, Outcome>();
  let done = 0;

  await eachInTurn(tests, async (test, index) => {
    const controller = new AbortController();
    const beforeCount = (): void => {
      awaitingCount.add(index);
      stopNeedless();
    };
    const judge = async (input: RunRequest["input"], expected: string): Promise<Outcome> => {
      const key = typeof input === "string" && input.length < SHORT_INPUT && `${expected} ${input}`;
      const request = { input, limits: rules.limits, overrun: OVERRUN };
      const outcome =
        (key && byInput.get(key)) ||
        (await (counting?.judge(request, expected, beforeCount) ?? judgeRun(run, request, expected)));
      if (key) byInput.set(key, outcome);
      return outcome;
    };
    running.set(index, controller);
    try {
      if (isNeeded(index)) outcomes.set(test, await under({ signal: controller.signal }, () => withInput(test, judge)));
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    }
    running.delete(index);
    awaitingCount.delete(index);
    if ((outcomes.get(test)?.verdict ?? "OK") !== "OK")
      for (const [id, first] of failedAt) if (test.subtasks.includes(id)) failedAt.set(id, Math.min(index, first));
    stopNeedless();
    onProgress(++done, tests.length);
  });

  const results = listed.map((test) => ({
    test,
    outcome: isNeeded(tests.indexOf(test)) ? outcomes.get(test) : undefined,
  }));
  // The widest subtask comes first, since its count may settle the others.
  for (const { id } of counting ? rules.subtasks.toReversed() : []) {
    const own = results.filter(({ test }) => test.subtasks.includes(id));
    if (own.every(({ outcome }) => outcome?.verdict === "OK"))
      await counting?.countSlowest(own as Required<TestResult>[]);
  }
  return gradeOf(results, rules);
}

/** The grade with these outcomes, in the order of the chosen tests. With none, that of a program that did not compile. */
export function gradeWith(outcomes: (Outcome | null | undefined)[], tests: TestCase[], rules: Rules): Grade {
  return gradeOf(
    chosenTests(tests, rules).map((test, index) => ({ test, outcome: outcomes[index] ?? undefined })),
    rules,
  );
}

function gradeOf(results: TestResult[], rules: Rules): Grade {
  const subtasks = rules.subtasks.map((subtask): SubtaskResult => {
    const tests = results.filter(({ test }) => test.subtasks.includes(subtask.id));
    const isPassed = tests.length > 0 && tests.every(({ outcome }) => outcome?.verdict === "OK");
    return { subtask, tests, points: isPassed ? subtask.points : 0, firstFailure: tests.find(isFailure) };
  });
  const score = subtasks.reduce((sum, { points }) => sum + points, 0);
  const maxScore = subtasks.reduce((sum, { subtask, tests }) => sum + (tests.length > 0 ? subtask.points : 0), 0);
  const inContest = (sum: number, { points, tests }: SubtaskResult): number =>
    sum + contestPoints(points, worstOf(tests).milliseconds ?? 0, rules.limits);
  const contestScore = rules.counts ? subtasks.reduce(inContest, 0) : undefined;
  return { score, maxScore, contestScore, subtasks, tests: results };
}

export function passedIn({ subtasks }: Grade): number[] {
  return subtasks.flatMap(({ subtask, points }) => (points > 0 ? subtask.id : []));
}

export function isFailure(result: TestResult): result is Required<TestResult> {
  return result.outcome !== undefined && result.outcome.verdict !== "OK";
}

/** The worst time and memory of the tests that ran, or null. Instruction counts, if any, replace CPU times. */
export function worstOf(tests: TestResult[]): { milliseconds: number | null; megabytes: number | null } {
  const outcomes = tests.flatMap(({ outcome }) => outcome ?? []);
  const worst = (figures: number[]): number | null => (figures.length > 0 ? Math.max(...figures) : null);
  const isCounted = outcomes.some(({ instructions }) => instructions);
  const timed = outcomes.filter(({ instructions, verdict }) => !isCounted || instructions || verdict === "TL");
  return {
    milliseconds: worst(timed.map(timeOf)),
    megabytes: worst(outcomes.flatMap(({ megabytes }) => megabytes ?? [])),
  };
}

// Above this share of the time limit, a test that passed may fail on another run.
const CLOSE_TO_LIMIT = 0.7;

/** Whether another grading may give another score, because a subtask was won or lost near the time limit. */
export function mayVary({ subtasks, tests: all }: Grade, { time }: Limits): boolean {
  if (all.some(({ outcome }) => outcome?.instructions)) return false;
  return subtasks.some(({ firstFailure, tests }) =>
    firstFailure
      ? isNearTheLimit(firstFailure.outcome)
      : (worstOf(tests).milliseconds ?? 0) > CLOSE_TO_LIMIT * time * 1000,
  );
}
