// Starting a process takes far longer than a small input does, so a driver runs many mutants in one.

import { type Limits, limitsFor, type Runner, type RunRequest } from "../run/runner.js";
import type { Case, Mutation, Sieve } from "./language.js";

const MUTANTS_PER_PROCESS = 40;
// A driver that runs this many time limits is stopped, and another goes on from there.
const LIMITS_PER_PROCESS = 5;

/** Gives the driver's input. It reads case k from the file `caseK`, and prints each mutant's misses as it ends. */
type Order = (mutations: Mutation[], cases: Case[], most: number) => string;

export function driverRequest(input: string, cases: Case[], { time, memory }: Limits): RunRequest {
  const files = Object.fromEntries(cases.map((each, index) => [`case${index}`, each.input]));
  return { input, files, limits: limitsFor(LIMITS_PER_PROCESS * time, memory) };
}

export function drivenSieve(driver: Runner, order: Order, limits: Limits): Sieve["misses"] {
  const missesOf: Sieve["misses"] = async (mutations, cases, most) => {
    if (mutations.length === 0) return [];
    const { stdout, stoppedFor } = await driver(driverRequest(order(mutations, cases, most), cases, limits));
    const done = (stdout.match(/\d+/g) ?? []).slice(0, mutations.length).map(Number);
    // A mutant has ended the whole process, unless those before it used up the time or the memory.
    if (done.length < mutations.length && !(stoppedFor && done.length > 0)) done.push(Infinity);
    return [...done, ...(await missesOf(mutations.slice(done.length), cases, most))];
  };
  return async (mutations, cases, most) => {
    const size = cases.some(({ seconds }) => seconds >= limits.time / 2) ? 2 : MUTANTS_PER_PROCESS;
    return (await Promise.all(chunksOf(mutations, size).map((some) => missesOf(some, cases, most)))).flat();
  };
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(size * index, size * (index + 1)),
  );
}
