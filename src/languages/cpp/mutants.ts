// Mutants of a C or C++ program. Most share a build, and each run is a process of its own.

import { chunksOf } from "../../core/chunks.js";
import type { Limits, Runner } from "../../run/runner.js";
import { outcomeOf } from "../../run/verdict.js";
import type { Case, Mutants, Mutation, Sieve } from "../language.js";
import { type Syntax, spliced } from "../syntax.js";
import type { Rebuild } from "./other-builds.js";
import { CHOICE_VARIABLE, editsWithErrors, switchedText, unitOf } from "./switched-build.js";

// The compiler reports an error inside a template only once, so it can take a few rounds to drop every such mutant.
const MOST_ROUNDS = 5;
// Most repairs are among the first few, so the first build is a small one.
const [FIRST_BATCH, LATER_BATCH] = [150, 450];
// A change to a whole block repeats that block.
const MOST_CHARACTERS = 200_000;
// A change outside every function takes a build of its own, which costs as much as hundreds of runs.
const MOST_BUILDS_APART = 12;

export function cppMutants(text: string, root: Syntax, rebuild: Rebuild): Mutants {
  const runnersOf = async (batch: Mutation[], flags: string[]): Promise<[Mutation, Runner][]> => {
    if (!unitOf(root, batch[0])) {
      const { run } = await rebuild(flags, spliced(text, batch[0].splices));
      return run ? [[batch[0], run]] : [];
    }
    const numbered = new Map(batch.map((each, index) => [index + 1, each]));
    for (let round = 0; round < MOST_ROUNDS && numbered.size > 0; round++) {
      const { run, result } = await rebuild(flags, switchedText(text, root, numbered));
      if (run)
        return [...numbered].map(([number, each]) => [
          each,
          (request) => run({ ...request, environment: { [CHOICE_VARIABLE]: String(number) } }),
        ]);
      if (editsWithErrors(result.stderr, root, numbered).filter((number) => numbered.delete(number)).length === 0)
        break;
    }
    return [];
  };
  return {
    // They are not optimised.
    slowdown: 6,
    batches: (mutations) => batchesOf(root, mutations),
    async build(batch, limits, isForLargeInput): Promise<Sieve> {
      const runners = new Map(await runnersOf(batch, [isForLargeInput ? "-O1" : "-O0", "-w"]));
      return (mutations, cases, most) =>
        Promise.all(mutations.map((each) => missesOf(runners.get(each), cases, most, limits)));
    },
  };
}

function batchesOf(root: Syntax, mutations: Mutation[]): Mutation[][] {
  let buildsLeft = MOST_BUILDS_APART;
  const groups = [mutations.slice(0, FIRST_BATCH), ...chunksOf(mutations.slice(FIRST_BATCH), LATER_BATCH)];
  return groups.flatMap((group) => {
    let characters = 0;
    const together = group.filter((each) => {
      const size = unitOf(root, each)?.text.length ?? Infinity;
      if (characters + size > MOST_CHARACTERS) return false;
      characters += size;
      return true;
    });
    const apart = group.filter((each) => !unitOf(root, each)).slice(0, Math.ceil(buildsLeft / 2));
    buildsLeft -= apart.length;
    const batches = [...apart.map((each) => [each]), together].filter(({ length }) => length > 0);
    return batches.sort(([a], [b]) => a.cost - b.cost);
  });
}

async function missesOf(run: Runner | undefined, cases: Case[], most: number, limits: Limits): Promise<number> {
  let misses = run ? 0 : Infinity;
  for (const { input, expected, seconds } of cases) {
    if (!run || misses > most) break;
    const own = { ...limits, time: seconds };
    if (outcomeOf(await run({ input, limits: own }), expected, own).verdict !== "OK") misses++;
  }
  return misses;
}
