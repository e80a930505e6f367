// Which results are remembered, and under what key. A stale result is worse than a slow one.

import { resolve } from "node:path";
import type { Finding } from "../diagnosis/finding.js";
import { canParse } from "../languages/parse.js";
import { uninitialised } from "../mistakes/uninitialised.js";
import { forget, type Key, ourBuild, recall, remember } from "../run/cache.js";
import type { Limits, Runner } from "../run/runner.js";
import { isSandboxOn } from "../run/sandbox.js";
import { digestOf } from "../run/stamp.js";
import { locate } from "../run/tools.js";
import { judgeRun, OVERRUN } from "../run/verdict.js";
import { withInput } from "../scoring/cached-tests.js";
import { type Grade, mayVary, type Rules, type TestResult } from "../scoring/score.js";
import { OTHER_CHECKS } from "../task/rooms/checks.js";
import type { Marks } from "./assessment.js";

const PARTS = ["score", "diagnosis", "repair"] as const;
export type Part = (typeof PARTS)[number];

// Within this share of the limit, the same program may get the other verdict next time.
const MEMORY_NOISE = 0.02;

export class ResultStore {
  readonly #key: Key | undefined;

  /** Without both keys it remembers nothing. The order of the tests changes no score. */
  constructor(program?: Key, tests?: Key, rules?: Rules) {
    const { subtasks = [], runsFirst: _, ...others } = rules ?? {};
    const computer = (): Key => [
      ourBuild(),
      process.version,
      isSandboxOn(),
      canParse(),
      process.env.LD_LIBRARY_PATH,
      locate("valgrind"),
    ];
    this.#key = program &&
      tests && [digestOf(JSON.stringify([program, tests, subtasks.map(({ id }) => id), others, computer()]))];
  }

  get isOn(): boolean {
    return this.#key !== undefined;
  }

  recall<T>(part: Part): T | undefined {
    return this.#key && recall<T>([part, this.#key]);
  }

  remember(part: Part, result: unknown): void {
    if (this.#key) remember([part, this.#key], result);
  }

  /** Drops all that it has, and gives a store that keeps nothing. */
  forgetting(): ResultStore {
    for (const part of PARTS) forget([part, this.#key]);
    return new ResultStore();
  }
}

/** No limit was close, and each failure that costs a subtask happens again in the same way. */
export async function isRepeatable(run: Runner, grade: Grade, limits: Limits): Promise<boolean> {
  const isNearMemoryLimit = ({ outcome }: TestResult): boolean =>
    outcome?.wasStopped === false && Math.abs((outcome.megabytes ?? 0) / limits.memory - 1) < MEMORY_NOISE;
  if (mayVary(grade, limits) || grade.tests.some(isNearMemoryLimit)) return false;
  const failures = [...new Set(grade.subtasks.flatMap(({ firstFailure }) => firstFailure ?? []))];
  const repeats = failures.map(async ({ test, outcome: { verdict, actual, detail } }) => {
    // Twice the limit is no accident, but a wait may be the computer's.
    if (verdict === "TL") return !detail;
    const again = await withInput(test, (input, expected) =>
      judgeRun(run, { input, limits, overrun: OVERRUN }, expected),
    );
    return again.verdict === verdict && (verdict !== "WA" || again.actual === actual);
  });
  return (await Promise.all(repeats)).every(Boolean);
}

export function showsChance({ code, check }: Finding): boolean {
  return code === uninitialised.code || check === OTHER_CHECKS.sameAnswer;
}

/** These tests run first, since a pupil's next attempt is likely to fail them too. */
export function failedLastTime(file: string): string[] {
  return recall(["failed", resolve(file)]) ?? [];
}

export function rememberFailures(file: string, { subtasks }: Marks): void {
  const failed = subtasks.flatMap(({ failedTest }) => failedTest ?? []);
  if (failed.join() !== failedLastTime(file).join()) remember(["failed", resolve(file)], failed);
}
