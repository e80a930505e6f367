// Predicts the real judge's count of instructions from CPU time.

import type { LanguageName } from "../languages/language.js";
import type { Execution, Limits } from "../run/runner.js";
import { times } from "../task/shapes/canvas.js";

export type Forecast = "likely" | "close" | "unlikely";

/**
 * The least and the most counted time per second of user time, on a machine of speed 1. `npm run bench:forecast` gave
 * 0.54 to 3.5 for 20 programs in C and C++, and 1.0 to 3.9 for 12 in Python. The ranges here are wider, because those
 * figures come from one machine, whose user time varied threefold.
 */
const RATIOS: Record<"Python" | "other", [number, number]> = { Python: [0.6, 6], other: [0.35, 10] };
// The system splits CPU time into user and system time by sampling, up to this many milliseconds apart.
const TICK = 16;
// The time of the loop below on the machine of docs/benchmark.md, whose speed is 1.
const REFERENCE_MILLISECONDS = 0.5;
const [ROUNDS, STEPS] = [60, 200_000];

let speed: number | undefined;

/** Four independent chains keep a wide processor busy. */
function stir(steps: number): number {
  let a = 1;
  let b = 2;
  let c = 3;
  let d = 4;
  for (let step = 0; step < steps; step++) {
    a = ((a ^ (a << 13)) + (a >> 7)) | 0;
    b = ((b ^ (b << 13)) + (b >> 7)) | 0;
    c = ((c ^ (c << 13)) + (c >> 7)) | 0;
    d = ((d ^ (d << 13)) + (d >> 7)) | 0;
  }
  return (a ^ b ^ c ^ d) & 1;
}

/** The best round counts, since the others were interrupted or not yet compiled. */
export function machineSpeed(): number {
  const round = (): number => {
    const began = performance.now();
    // Using the result keeps the loop from being optimised away.
    return stir(STEPS) * Number.MIN_VALUE + performance.now() - began;
  };
  speed ??= REFERENCE_MILLISECONDS / Math.min(...times(ROUNDS, round));
  return speed;
}

/** The least and the most that the judge may count for a run, as shares of the limit. */
export function countedShare(
  { milliseconds, userMilliseconds = milliseconds }: Pick<Execution, "milliseconds" | "userMilliseconds">,
  language: LanguageName | undefined,
  limits: Limits,
  speedHere: number = machineSpeed(),
): number[] {
  const [least, most] = RATIOS[language === "Python" ? language : "other"];
  return [least * (userMilliseconds - TICK), most * (userMilliseconds + TICK)].map(
    (time) => (time * speedHere) / (limits.time * 1000),
  );
}

/** Confident only if the whole range is on one side of the limit. */
export function forecastOf([least, most]: number[]): Forecast {
  return most < 1 ? "likely" : least > 1 ? "unlikely" : "close";
}
