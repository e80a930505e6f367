import type { Limits, Runner } from "../run/runner.js";
import type { Subtask } from "../task/subtasks.js";
import type { TestCase } from "../task/test-set.js";
import { CountingJudge, contestPoints } from "./counting.js";
import { judgeRun, type Outcome, timeOf } from "./verdict.js";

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
  /** The names of tests that are likely to fail. After a failure, the rest of the subtask is skipped. */
  runsFirst?: string[];
}

type OnProgress = (testsDone: number, total: number) => void;

// A slow program may run for twice the limit, to show how slow it is.
const OVERRUN = 2;
// Enough to keep the cores busy, and few enough to hold in memory.
const TESTS_AT_ONCE = 8;
const SHORT_INPUT = 2000;

export function chosenTests(tests: TestCase[], { subtasks }: Rules): TestCase[] {
  return tests.filter((test) => subtasks.some(({ id }) => test.subtasks.includes(id)));
}

/**
 * Grades programs on the same tests, making each test once. A fault of the machine rejects only the result of the
 * program that met it.
 */
export async function gradeAll(
  runners: Runner[],
  allTests: TestCase[],
  rules: Rules,
  onProgress: OnProgress = () => {},
): Promise<PromiseSettledResult<Grade>[]> {
  const listed = chosenTests(allTests, rules);
  const isFirst = ({ name }: TestCase): number => Number(rules.runsFirst?.includes(name) ?? false);
  const tests = listed.toSorted((a, b) => isFirst(b) - isFirst(a));
  const sheets = runners.map((run) => new ScoreSheet(run, tests, rules));
  const underWay = new Set<Promise<void>>();
  let done = 0;
  onProgress(done, tests.length);
  for (const [index, test] of tests.entries()) {
    if (underWay.size >= TESTS_AT_ONCE) await Promise.race(underWay);
    const takers = sheets.filter((sheet) => sheet.needs(index));
    const loaded = takers.length > 0 ? test.load() : { input: "", expected: "" };
    const work = Promise.all(takers.map((sheet) => sheet.take(index, loaded))).then(() => {
      underWay.delete(work);
      onProgress(++done, tests.length);
    });
    underWay.add(work);
  }
  await Promise.all(underWay);
  const byList = (a: TestResult, b: TestResult): number => listed.indexOf(a.test) - listed.indexOf(b.test);
  return Promise.allSettled(sheets.map(async (sheet) => score((await sheet.results()).sort(byList), rules)));
}

export async function gradeOne(run: Runner, tests: TestCase[], rules: Rules, onProgress?: OnProgress): Promise<Grade> {
  const [result] = await gradeAll([run], tests, rules, onProgress);
  if (result.status === "rejected") throw result.reason;
  return result.value;
}

/** One program's runs. They overlap, yet the results are those of running the tests one by one, in order. */
class ScoreSheet {
  readonly #outcomes: Outcome[] = [];
  /** The first test that failed, by subtask. */
  readonly #failedAt = new Map<number, number>();
  readonly #running = new Map<number, AbortController>();
  readonly #byShortInput = new Map<string, Outcome>();
  readonly #counting: CountingJudge | undefined;
  #fault: { reason: unknown } | undefined;

  constructor(
    private readonly run: Runner,
    private readonly tests: TestCase[],
    private readonly rules: Rules,
  ) {
    this.#counting = rules.counts ? new CountingJudge(run, rules.limits) : undefined;
  }

  needs(index: number): boolean {
    if (this.#fault) return false;
    const stands = (id: number): boolean =>
      this.rules.subtasks.some((subtask) => subtask.id === id) && (this.#failedAt.get(id) ?? index) >= index;
    return this.rules.runsAll || this.tests[index].subtasks.some(stands);
  }

  async take(index: number, { input, expected }: ReturnType<TestCase["load"]>): Promise<void> {
    const controller = new AbortController();
    this.#running.set(index, controller);
    // The same small room occurs in several groups, and is run once.
    const key = input.length < SHORT_INPUT ? `${expected} ${input}` : undefined;
    try {
      const request = { input, limits: this.rules.limits, overrun: OVERRUN, signal: controller.signal };
      const outcome =
        (key && this.#byShortInput.get(key)) ||
        (await (this.#counting?.judge(request, expected) ?? judgeRun(this.run, request, expected)));
      if (key) this.#byShortInput.set(key, outcome);
      this.#outcomes[index] = outcome;
      if (outcome.verdict !== "OK")
        for (const id of this.tests[index].subtasks)
          this.#failedAt.set(id, Math.min(index, this.#failedAt.get(id) ?? index));
    } catch (reason) {
      if (!controller.signal.aborted) this.#fault = { reason };
    }
    this.#running.delete(index);
    for (const [other, running] of this.#running) if (!this.needs(other)) running.abort();
  }

  async results(): Promise<TestResult[]> {
    if (this.#fault) throw this.#fault.reason;
    const results = this.tests.map((test, index) => ({
      test,
      outcome: this.needs(index) ? this.#outcomes[index] : undefined,
    }));
    for (const { id } of this.#counting ? this.rules.subtasks : []) {
      const own = results.filter(({ test }) => test.subtasks.includes(id));
      if (own.every(({ outcome }) => outcome?.verdict === "OK"))
        await this.#counting?.countSlowest(own as Required<TestResult>[]);
    }
    return results;
  }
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
