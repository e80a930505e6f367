// Mutants of a C or C++ program. Most share a build.

import type { Limits, Runner } from "../../run/runner.js";
import { outcomeOf } from "../../run/verdict.js";
import { drivenSieve } from "../driven-sieve.js";
import type { Case, Mutants, Mutation, Sieve } from "../language.js";
import { type Syntax, spliced } from "../syntax.js";
import { forkOrder, WITH_FORK_DRIVER } from "./fork-driver.js";
import type { Rebuild } from "./other-builds.js";
import { CHOICE_VARIABLE, editsWithErrors, switchedText, unitOf } from "./switched-build.js";

// The compiler reports an error inside a template only once, so it can take a few rounds to drop every such mutant.
const MOST_ROUNDS = 5;
// Where each batch starts. Most repairs are in the first, and most of a build's time does not depend on its size.
const BATCH_STARTS = [0, 200, 1000];
// A change to a whole block repeats that block.
const MOST_CHARACTERS = 200_000;
// A change outside every function takes a build of its own, which costs as much as hundreds of runs.
const MOST_BUILDS_APART = 12;

export function cppMutants(text: string, root: Syntax, rebuild: Rebuild): Mutants {
  const build: Mutants["build"] = async (batch, limits, isForLargeInput) => {
    const flags = [isForLargeInput ? "-O1" : "-O0", "-w"];
    if (!unitOf(root, batch[0])) {
      const { run } = await rebuild(flags, spliced(text, batch[0].splices));
      return processSieve(() => run, limits);
    }
    const numbered = new Map(batch.map((each, index) => [index + 1, each]));
    const rules = process.platform === "linux" ? WITH_FORK_DRIVER : undefined;
    for (let round = 0; round < MOST_ROUNDS && numbered.size > 0; round++) {
      const { run, result, hasJudgeRules } = await rebuild(flags, switchedText(text, root, numbered), rules);
      if (run) {
        const numberOf = (each: Mutation): number => batch.indexOf(each) + 1;
        const choosing =
          (each: Mutation): Runner =>
          (request) =>
            run({ ...request, environment: { [CHOICE_VARIABLE]: String(numberOf(each)) } });
        const sieve =
          rules && hasJudgeRules
            ? drivenSieve(run, (some, cases, most) => forkOrder(some.map(numberOf), cases, most, limits), limits)
            : processSieve(choosing, limits);
        return async (mutations, cases, most) => {
          const compiled = mutations.filter((each) => numbered.has(numberOf(each)));
          const misses = await sieve(compiled, cases, most);
          return mutations.map((each) => misses[compiled.indexOf(each)] ?? Infinity);
        };
      }
      if (editsWithErrors(result.stderr, root, numbered).filter((number) => numbered.delete(number)).length === 0)
        break;
    }
    return processSieve(() => undefined, limits);
  };
  // They are not optimised.
  return { slowdown: 6, batches: (mutations) => batchesOf(root, mutations), build };
}

function batchesOf(root: Syntax, mutations: Mutation[]): Mutation[][] {
  let buildsLeft = MOST_BUILDS_APART;
  const groups = BATCH_STARTS.map((start, index) => mutations.slice(start, BATCH_STARTS[index + 1]));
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

/** Each run is a process of its own. */
function processSieve(runnerOf: (mutation: Mutation) => Runner | undefined, limits: Limits): Sieve {
  const missesOf = async (run: Runner | undefined, cases: Case[], most: number): Promise<number> => {
    let misses = run ? 0 : Infinity;
    for (const { input, expected, seconds } of cases) {
      if (!run || misses > most) break;
      const own = { ...limits, time: seconds };
      if (outcomeOf(await run({ input, limits: own }), expected, own).verdict !== "OK") misses++;
    }
    return misses;
  };
  return (mutations, cases, most) => Promise.all(mutations.map((each) => missesOf(runnerOf(each), cases, most)));
}
