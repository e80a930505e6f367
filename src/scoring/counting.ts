// Judging by instructions, as the real judge does. Counting is slow, so only the runs that may decide are counted.

import { INSTRUCTIONS_PER_SECOND, type Limits, type Runner, type RunRequest } from "../run/runner.js";
import { judgeRun, type Outcome } from "../run/verdict.js";
import type { TestCase } from "../task/test-set.js";

// A run may take this many time limits of CPU here and still be within the judge's count.
const PATIENCE = 4;
const [FEWEST_COUNTED, MOST_COUNTED] = [3, 12];
// CPU times are too noisy to pick out the slowest test, so above this share of the limit more tests are counted.
const NEAR_LIMIT = 0.85;
// A run at most this much slower than one that passed its count is assumed to pass too.
const NOISE = 1.25;

export class CountingJudge {
  /** Only a run with more milliseconds of CPU than this is counted at once. */
  #cleared: number;
  readonly #patient: Limits;

  constructor(
    private readonly run: Runner,
    private readonly limits: Limits,
  ) {
    this.#cleared = limits.time * 1000;
    this.#patient = { ...limits, time: PATIENCE * limits.time, wall: limits.wall + PATIENCE * limits.time };
  }

  async judge(request: RunRequest, expected: string): Promise<Outcome> {
    const outcome = await judgeRun(this.run, { ...request, limits: this.#patient, overrun: 1 }, expected);
    if (outcome.verdict === "OK" && outcome.milliseconds > this.#cleared) await this.#count(outcome, request);
    return outcome;
  }

  /** Counts the slowest tests of a subtask that has passed so far, and changes their outcomes. */
  async countSlowest(results: { test: TestCase; outcome: Outcome }[]): Promise<void> {
    const slowest = results.toSorted((a, b) => b.outcome.milliseconds - a.outcome.milliseconds);
    for (let done = 0; done < MOST_COUNTED; done += FEWEST_COUNTED) {
      const uncounted = slowest.slice(done, done + FEWEST_COUNTED).filter(({ outcome }) => !outcome.instructions);
      await Promise.all(uncounted.map(({ test, outcome }) => this.#count(outcome, test.load())));
      const share =
        Math.max(...results.map(({ outcome }) => outcome.instructions ?? 0)) /
        (this.limits.time * INSTRUCTIONS_PER_SECOND);
      if (share < NEAR_LIMIT || results.some(({ outcome }) => outcome.verdict !== "OK")) return;
    }
  }

  async #count(outcome: Outcome, { input }: Pick<RunRequest, "input">): Promise<void> {
    const { instructions } = await this.run({ input, limits: this.#patient, counts: true });
    const share = (instructions ?? Infinity) / (this.limits.time * INSTRUCTIONS_PER_SECOND);
    Object.assign(outcome, { instructions }, share > 1 && { verdict: "TL" });
    if (share <= 1) this.#cleared = Math.max(this.#cleared, outcome.milliseconds * NOISE);
  }
}

/** In a contest that a teacher creates, a test's points fall from all at half the limit to one at the limit. */
export function contestPoints(points: number, milliseconds: number, { time }: Limits): number {
  const limit = time * 1000;
  return points === 0 || milliseconds <= limit / 2
    ? points
    : 1 + Math.floor(((points - 1) * (limit - milliseconds)) / (limit / 2));
}
