// Judging by instructions, as the real judge does. Counting is slow, so only the runs that may decide are counted.

import { isCancelled } from "../run/queue.js";
import { INSTRUCTIONS_PER_SECOND, type Limits, type Runner, type RunRequest } from "../run/runner.js";
import { judgeRun, type Outcome, OVERRUN } from "../run/verdict.js";
import type { TestCase } from "../task/test-set.js";
import { withInput } from "./cached-tests.js";

// On request, a run may take this many time limits of CPU here and still be counted.
const PATIENCE = 4;
const [FEWEST_COUNTED, MOST_COUNTED] = [2, 12];
// CPU times are too noisy to pick out the slowest test, so above this share of the limit more tests are counted.
const NEAR_LIMIT = 0.85;
// A run at most this much slower than one that passed its count is assumed to pass too.
const NOISE = 1.25;

/** For counting without being asked. */
export interface Doubt {
  /** Below this CPU time the judge's limit is certainly kept. */
  milliseconds: number;
  /** The same for a run made just now. It is higher if the computer is slow or busy. */
  millisecondsNow(): Promise<number>;
  /** The instructions that the judge's limit stands for with this computer's tools. */
  allowed(): Promise<number>;
}

export class CountingJudge {
  /** Only a run with more milliseconds of CPU than this is counted at once. */
  #cleared: number;
  /** A subtask with no slower test needs no count. */
  #settled: number;
  readonly #patient: Limits;

  constructor(
    private readonly run: Runner,
    private readonly limits: Limits,
    private readonly doubt?: Doubt,
  ) {
    const time = (doubt ? OVERRUN : PATIENCE) * limits.time;
    [this.#cleared, this.#settled] = [limits.time * 1000, doubt?.milliseconds ?? -1];
    this.#patient = { ...limits, time, wall: doubt ? limits.wall : limits.wall + time };
  }

  /** `beforeCount` may cancel the call. */
  async judge(request: RunRequest, expected: string, beforeCount: () => void): Promise<Outcome> {
    const outcome = await judgeRun(this.run, { ...request, limits: this.#patient, overrun: 1 }, expected);
    if (outcome.verdict !== "OK" || outcome.milliseconds <= this.#cleared) return outcome;
    beforeCount();
    await this.#count(outcome, request.input);
    return outcome;
  }

  /** Counts the slowest tests of a subtask that has passed so far, and changes their outcomes. */
  async countSlowest(results: { test: TestCase; outcome: Outcome }[]): Promise<void> {
    const slowest = results.toSorted((a, b) => b.outcome.milliseconds - a.outcome.milliseconds);
    if (slowest.length === 0 || (await this.#isSettled(slowest[0]))) return;
    let share = 0;
    for (let done = 0; done < MOST_COUNTED && done < slowest.length; done += FEWEST_COUNTED) {
      const some = slowest.slice(done, done + FEWEST_COUNTED);
      const shares = some.map(({ test, outcome }) => withInput(test, (input) => this.#count(outcome, input)));
      share = Math.max(share, ...(await Promise.all(shares)));
      if (share < NEAR_LIMIT || results.some(({ outcome }) => outcome.verdict !== "OK")) break;
    }
    if (this.doubt && share <= 1) this.#settled = slowest[0].outcome.milliseconds;
  }

  /** Counting takes seconds, so a time that other runs may have inflated is first measured again, alone. */
  async #isSettled({ test, outcome }: { test: TestCase; outcome: Outcome }): Promise<boolean> {
    if (outcome.milliseconds <= this.#settled) return true;
    if (!this.doubt) return false;
    const again = await withInput(test, (input) => this.run({ input, limits: this.#patient, alone: true }));
    const isSafe =
      again.milliseconds <= this.doubt.milliseconds || again.milliseconds <= (await this.doubt.millisecondsNow());
    if (isSafe) this.#settled = outcome.milliseconds;
    return isSafe;
  }

  /** Returns the share of the limit. Unless it was asked for, a count that fails leaves the verdict to CPU time. */
  async #count(outcome: Outcome, input: RunRequest["input"]): Promise<number> {
    let share = outcome.milliseconds / (this.limits.time * 1000);
    try {
      outcome.instructions ??= (await this.run({ input, limits: this.#patient, counts: true })).instructions;
      const allowed = (await this.doubt?.allowed()) ?? this.limits.time * INSTRUCTIONS_PER_SECOND;
      share = (outcome.instructions ?? Infinity) / allowed;
    } catch (error) {
      if (!this.doubt || isCancelled()) throw error;
    }
    if (share > 1) outcome.verdict = "TL";
    else this.#cleared = Math.max(this.#cleared, outcome.milliseconds * NOISE);
    return share;
  }
}

/** In a contest that a teacher creates, a test's points fall from all at half the limit to one at the limit. */
export function contestPoints(points: number, milliseconds: number, { time }: Limits): number {
  const limit = time * 1000;
  return points === 0 || milliseconds <= limit / 2
    ? points
    : 1 + Math.floor(((points - 1) * (limit - milliseconds)) / (limit / 2));
}
