// The rule for truth. A cause is told only with two rooms that differ in it, one right and one wrong, or a tool's report.

import type { Outcome } from "../run/verdict.js";
import type { Twin } from "../task/rooms/controls.js";

/** A run, or what a pupil says of one. */
export interface Result {
  outcome: Pick<Outcome, "verdict" | "expected" | "actual">;
}

/** "judge" has seen what the program opens, calls or passes, and "clock" how its time changes with the room. */
export type Tool = "compiler" | "checks" | "judge" | "clock" | "file";

// Only this file can make a value with this key.
declare const checked: unique symbol;

export interface Pair<R> extends Omit<Twin, "room"> {
  readonly [checked]: true;
  by: "pair";
  failing: R;
  passing: R;
}

export interface Report<R> {
  readonly [checked]: true;
  by: Tool;
  failing?: R;
  passing?: undefined;
}

export type Proof<R> = Pair<R> | Report<R>;

/** Enough for a symptom, and for nothing else. */
export interface Sighting<R> {
  by: "run";
  failing: R;
  passing?: undefined;
}

/**
 * Undefined unless the program fails on the room and is right on its twin. The same output on both is luck, as when a
 * program always prints -1, unless the claim is that it ignores the difference.
 */
export function pairOf<R extends Result>(
  failing: R,
  passing: R,
  { fact, advice, spot }: Omit<Twin, "room">,
  isIgnored: boolean = false,
): Pair<R> | undefined {
  const [wrong, right] = [failing.outcome, passing.outcome];
  const isLuck = !isIgnored && wrong.verdict === "WA" && wrong.actual === right.actual;
  if (wrong.verdict === "OK" || right.verdict !== "OK" || isLuck) return undefined;
  return { by: "pair", failing, passing, fact, advice, spot } as Pair<R>;
}

export function reportOf<R = never>(by: Tool, failing?: R): Report<R> {
  return { by, failing } as Report<R>;
}

export function sightingOf<R>(failing: R): Sighting<R> {
  return { by: "run", failing };
}
