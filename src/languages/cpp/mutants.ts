// Mutants of a C or C++ program. Most share a build.

import type { Limits, Runner } from "../../run/runner.js";
import { outcomeOf } from "../../run/verdict.js";
import { drivenSieve } from "../driven-sieve.js";
import type { Case, Mutants, Mutation, Sieve, Source } from "../language.js";
import { childOf, type Syntax, spliced } from "../syntax.js";
import { forkOrder, WITH_FORK_DRIVER } from "./fork-driver.js";
import type { Rebuild } from "./other-builds.js";
import { CHOICE_VARIABLE, editsWithErrors, probedIn, switchedText, TRACING, unitsOf } from "./switched-build.js";

// The compiler reports an error inside a template only once, so it can take a few rounds to drop every such mutant.
const MOST_ROUNDS = 6;
// A change to a whole block repeats that block.
const MOST_CHARACTERS = 200_000;
// A change outside every function takes a build of its own, and C++ builds are slow.
const BUILDS = { C: { buildCost: 50, mostApart: 24 }, "C++": { buildCost: 500, mostApart: 6 } };

export function cppMutants({ text, language }: Source, root: Syntax, rebuild: Rebuild): Mutants {
  const build: Mutants["build"] = async (batch, limits, purpose) => {
    const flags = [purpose === "large input" ? "-O1" : "-O0", "-w"];
    if (unitsOf(root, batch[0]).length === 0) {
      const { run } = await rebuild(flags, spliced(text, batch[0].splices));
      return { misses: processSieve(() => run, limits) };
    }
    const numbered = new Map(batch.map((each, index) => [index + 1, each]));
    const rules = process.platform === "linux" ? WITH_FORK_DRIVER : undefined;
    let hasProbes = purpose === "coverage";
    for (let round = 0; round < MOST_ROUNDS && numbered.size > 0; round++) {
      const { run, result, hasJudgeRules } = await rebuild(flags, switchedText(text, root, numbered, hasProbes), rules);
      const drops = (at: "edit" | "unit"): boolean =>
        editsWithErrors(result.stderr, root, numbered, at).filter((number) => numbered.delete(number)).length > 0;
      if (!run) {
        if (drops("edit")) continue;
        if (!hasProbes && !drops("unit")) break;
        hasProbes = false;
        continue;
      }
      const numberOf = (each: Mutation): number => batch.indexOf(each) + 1;
      const choosing =
        (number: number): Runner =>
        (request) =>
          run({ ...request, environment: { [CHOICE_VARIABLE]: String(number) } });
      const sieve =
        rules && hasJudgeRules
          ? drivenSieve(run, (some, cases, most) => forkOrder(some.map(numberOf), cases, most, limits), limits)
          : processSieve((each) => choosing(numberOf(each)), limits);
      return {
        async misses(mutations, cases, most): Promise<number[]> {
          const compiled = mutations.filter((each) => each.splices.length === 0 || numbered.has(numberOf(each)));
          const misses = await sieve(compiled, cases, most);
          return mutations.map((each) => misses[compiled.indexOf(each)] ?? Infinity);
        },
        skipped: hasProbes ? (cases) => skippedBy(choosing(TRACING), cases, probedIn(root), limits) : undefined,
      };
    }
    return { misses: processSieve(() => undefined, limits) };
  };
  const { buildCost, mostApart } = BUILDS[language === "C" ? "C" : "C++"];
  // They are not optimised.
  return { slowdown: 6, buildCost, batches: (mutations, size) => batchesOf(root, mutations, size, mostApart), build };
}

function batchesOf<T extends Mutation>(root: Syntax, mutations: T[], size: number, mostApart: number): T[][] {
  const batches: T[][] = [];
  let [shared, characters, apart]: [T[], number, number] = [[], Infinity, 0];
  for (const each of mutations) {
    const units = unitsOf(root, each);
    if (units.length === 0) {
      if (apart++ < mostApart) batches.push([each]);
      continue;
    }
    if (characters > MOST_CHARACTERS || shared.length === size) {
      [shared, characters] = [[], 0];
      batches.push(shared);
    }
    shared.push(each);
    for (const { text } of units) characters += text.length;
  }
  return batches;
}

/**
 * On Windows a start alone measures anything from 0 to several ticks of 16 ms. The right edit must survive hundreds of
 * starts, so its limit lies far above the slowest.
 */
function processLimits(seconds: number, limits: Limits): Limits {
  return { ...limits, time: Math.max(seconds, limits.time / 4) };
}

function skippedBy(run: Runner, cases: Case[], probed: Syntax[], limits: Limits): Promise<Set<Syntax>[]> {
  const main = probed.find(({ parent }) => /^main\b/.test(childOf(parent, "declarator")?.text ?? ""));
  const skippedOn = async ({ input, seconds }: Case): Promise<Set<Syntax>> => {
    const { stderr, stoppedFor } = await run({ input, limits: processLimits(seconds, limits) });
    const marks = new Set([...stderr.matchAll(/@(\d+):/g)].map(([, offset]) => Number(offset)));
    // Only the end of a long error output is kept, and then the mark of main is missing.
    const isWhole = !stoppedFor && main && marks.has(main.start);
    return new Set(isWhole ? probed.filter(({ start }) => !marks.has(start)) : []);
  };
  return Promise.all(cases.map(skippedOn));
}

/** Each run is a process of its own. */
export function processSieve(runnerOf: (mutation: Mutation) => Runner | undefined, limits: Limits): Sieve["misses"] {
  const missesOf = async (run: Runner | undefined, cases: Case[], most: number): Promise<number> => {
    let misses = run ? 0 : Infinity;
    for (const { input, expected, seconds, allowsBlankLine } of cases) {
      if (!run || misses > most) break;
      const own = processLimits(seconds, limits);
      const execution = await run({ input, limits: own });
      const stdout = allowsBlankLine ? execution.stdout.trimStart() : execution.stdout;
      if (outcomeOf({ ...execution, stdout }, expected, own).verdict !== "OK") misses++;
    }
    return misses;
  };
  return (mutations, cases, most) => Promise.all(mutations.map((each) => missesOf(runnerOf(each), cases, most)));
}
