import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Limits } from "./run/execute.js";
import type { Program } from "./run/program.js";
import { scratchFolder } from "./run/workspace.js";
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

interface Rules {
  subtasks: readonly Subtask[];
  limits: Limits;
  /** Also run the tests that can no longer change the score. */
  runsAll: boolean;
}

// A slow program runs on to twice the limit, to show how far off it is.
const OVERRUN = 2;

/** Grades any number of programs on the same tests, writing each input once. */
export class Grader {
  readonly #tests: TestCase[];
  readonly #rules: Rules;
  readonly #folder = scratchFolder();
  readonly #written = new Map<TestCase, { file: string; expected: string }>();

  constructor(tests: TestCase[], rules: Rules) {
    this.#tests = tests.filter((test) => rules.subtasks.some(({ id }) => test.subtasks.includes(id)));
    this.#rules = rules;
  }

  async grade(
    program: Program,
    onProgress: (done: number, total: number, next: TestCase) => void = () => {},
  ): Promise<Grade> {
    const standing = new Set(this.#rules.subtasks.map(({ id }) => id));
    const results: TestResult[] = [];
    for (const test of this.#tests) {
      onProgress(results.length, this.#tests.length, test);
      const outcome =
        this.#rules.runsAll || test.subtasks.some((id) => standing.has(id)) ? await this.run(program, test) : undefined;
      if (outcome && outcome.verdict !== "OK") for (const id of test.subtasks) standing.delete(id);
      results.push({ test, outcome });
    }
    return this.#score(results);
  }

  /** The grade of a program that could not be run. */
  nothing(): Grade {
    return this.#score(this.#tests.map((test) => ({ test })));
  }

  run(program: Program, test: TestCase): Promise<Outcome> {
    let written = this.#written.get(test);
    if (!written) {
      const { input, expected } = test.load();
      written = { file: join(this.#folder, `${this.#written.size}.in`), expected };
      writeFileSync(written.file, input);
      this.#written.set(test, written);
    }
    return judgeRun(program, written.file, written.expected, this.#rules.limits, OVERRUN);
  }

  #score(results: TestResult[]): Grade {
    const subtasks = this.#rules.subtasks.map((subtask): SubtaskResult => {
      const tests = results.filter(({ test }) => test.subtasks.includes(subtask.id));
      const isPassed = tests.length > 0 && tests.every(({ outcome }) => outcome?.verdict === "OK");
      return { subtask, tests, points: isPassed ? subtask.points : 0, firstFailure: tests.find(isFailure) };
    });
    const score = subtasks.reduce((sum, { points }) => sum + points, 0);
    const maxScore = subtasks.reduce((sum, { subtask, tests }) => sum + (tests.length > 0 ? subtask.points : 0), 0);
    return { score, maxScore, subtasks, tests: results };
  }
}

function isFailure(result: TestResult): result is Required<TestResult> {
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
