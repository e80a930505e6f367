// Tests many mutants of a program cheaply. One that passes here still needs a full grading.

import type { Limits, Runner } from "../run/runner.js";
import { outcomeOf } from "../scoring/verdict.js";
import type { Edit } from "./edit.js";

export interface Case {
  input: string;
  expected: string;
  /** The most CPU time for one run. */
  seconds: number;
}

export interface Sieve {
  /** For each edit, the number of cases that its mutant fails. It stops counting past `most`. */
  misses(edits: Edit[], cases: Case[], most: number): Promise<number[]>;
}

/** For mutants that each run as a process of their own. */
export function processSieve(runners: Map<Edit, Runner>, limits: Limits): Sieve {
  const missesOf = async (run: Runner | undefined, cases: Case[], most: number): Promise<number> => {
    let misses = run ? 0 : Infinity;
    for (const { input, expected, seconds } of cases) {
      if (!run || misses > most) break;
      const own = { ...limits, time: seconds };
      if (outcomeOf(await run({ input, limits: own }), expected, own).verdict !== "OK") misses++;
    }
    return misses;
  };
  return { misses: (edits, cases, most) => Promise.all(edits.map((each) => missesOf(runners.get(each), cases, most))) };
}

export async function passing(sieve: Sieve, edits: Edit[], cases: Case[]): Promise<Edit[]> {
  const misses = cases.length > 0 ? await sieve.misses(edits, cases, 0) : [];
  return edits.filter((_, index) => !misses[index]);
}
