// The search for edits with which a program passes its tests. It knows nothing of any task.
// Mutants are not built as the program is, so the caller must prove an edit on a real build.

import { memoize } from "../core/memoize.js";
import type { Case, Program, Sieve, Source } from "../languages/language.js";
import { inAdvance, under } from "../run/queue.js";
import type { Limits } from "../run/runner.js";
import { type Candidate, candidatesFor, type Hints, KINDS, MOST_EDITS } from "./candidates.js";
import { Code, tokensOf } from "./code.js";
import { bySuspicion } from "./coverage.js";
import type { Edit } from "./edit.js";

export type Editable = Program & Required<Pick<Program, "withText" | "mutants">> & { source: Required<Source> };

/** In each list, those that kill the most mutants come first. */
export interface Tests {
  /** The failing test on which every edit is tried. */
  target: Case;
  /** One run of the target costs as much as many of the others. */
  isTargetLarge?: boolean;
  failing: Case[];
  passing: Case[];
}

// Listing the edits takes time like the square of this. A solution has about 700.
const MOST_TOKENS = 4000;
// Most repairs are in the first batch, and most of a build's time does not depend on its size. Hints halve it.
export const [FIRST_BATCH, LATER_BATCH] = [400, 1200];
// Most repairs are among the first few edits, so chunks start small.
const [SMALLEST_CHUNK, LARGEST_CHUNK] = [12, 160];
// How many tests go before a large target, and how many stand for them all.
const [GATE, SAMPLE] = [8, 32];
// An edit that leaves at most this share of the failures has probably fixed one of two slips.
const CLEAR_HELP = 0.7;
const MOST_HELPERS_WEIGHED = 300;
const FOR_UNDEFINED_BEHAVIOUR = [KINDS.cTrap, KINDS.smallSize, KINDS.narrowType, KINDS.offByOne];

export function isEditable(program: Program): program is Editable {
  const { withText, mutants, source } = program;
  return Boolean(withText && mutants && source?.syntax && tokensOf(source.syntax).length <= MOST_TOKENS);
}

type Ranking = (edits: Candidate[]) => Candidate[];

interface Chunk {
  sieve: Sieve;
  edits: Candidate[];
}

async function passing({ sieve, edits }: Chunk, cases: Case[]): Promise<Chunk> {
  const misses = cases.length > 0 ? await sieve.misses(edits, cases, 0) : [];
  return { sieve, edits: edits.filter((_, index) => !misses[index]) };
}

export class Search {
  tried = 0;
  total = 0;
  #target: Case;
  /** Failing and passing tests in turn. */
  #others: Case[];
  /** Edits that fix the target. */
  #helpers: Chunk[] = [];
  #ranking: Ranking | undefined;

  constructor(
    private readonly program: Editable,
    private readonly limits: Limits,
    private readonly tests: Tests,
    private readonly hints: Hints = {},
  ) {
    const lists = [tests.failing, tests.passing];
    this.#target = tests.target;
    this.#others = lists.flat().flatMap((_, index) => lists.flatMap((list) => list[index] ?? []));
  }

  /** For each chunk of edits, the likeliest first, those that pass all the tests. */
  async *chunks(): AsyncIterable<AsyncIterable<Edit>> {
    const { source, mutants } = this.program;
    const { mostEdits: most = MOST_EDITS, likelyKinds = [] } = this.hints;
    const candidates = candidatesFor(new Code(source, source.syntax), this.hints);
    const size = likelyKinds.length > 0 ? FIRST_BATCH / 2 : FIRST_BATCH;
    // An edit that needs a build of its own can wait, unless a hint points to it.
    const first = mutants
      .batches(candidates.slice(0, Math.min(size, most)), size)
      .filter((batch) => batch.length > 1 || likelyKinds.includes(batch[0].kind));
    this.total = Math.min(candidates.length, most);
    yield* this.#chunksOf(first, true);
    const done = new Set(first.flat());
    const rest = candidates.filter((each) => !done.has(each));
    const later = mutants.batches((this.#ranking?.(rest) ?? rest).slice(0, most - done.size), LATER_BATCH);
    this.total = this.tried + later.flat().length;
    const worthOf = (batch: Edit[]): number =>
      batch.reduce((sum, { weight }) => sum + weight, 0) / (mutants.buildCost + batch.length);
    yield* this.#chunksOf(
      later.sort((a, b) => worthOf(b) - worthOf(a)),
      false,
    );
  }

  /** A test that an edit from `chunks` has failed. It may be large, so it goes last. */
  add(test: Case): void {
    this.#others.push(test);
  }

  /** Of the edits since the last call that fix the target but not all else, those that clearly help, the best first. */
  async helpers(): Promise<Edit[]> {
    const weighed: { each: Edit; cost: number }[] = [];
    let left = this.tests.failing.length > 1 ? MOST_HELPERS_WEIGHED : 0;
    for (const chunk of this.#helpers.splice(0)) {
      let edits = chunk.edits.slice(0, left);
      let misses: number[] = [];
      left -= edits.length;
      // A few tests weed out most, cheaply.
      for (const [count, share] of [
        [GATE, 0.99],
        [SAMPLE, CLEAR_HELP],
      ]) {
        const step = Math.ceil(Math.max(this.tests.failing.length, this.tests.passing.length) / count);
        const [failing, right] = [this.tests.failing, this.tests.passing].map((list) =>
          list.filter((_, index) => index % step === 0),
        );
        const most = Math.floor(share * failing.length);
        const counts = await chunk.sieve.misses(edits, [...right, ...failing], most);
        edits = edits.filter((_, index) => counts[index] <= most);
        misses = counts.filter((each) => each <= most);
      }
      weighed.push(...edits.map((each, index) => ({ each, cost: misses[index] - Math.log2(each.weight) / 2 })));
    }
    return weighed.sort((a, b) => a.cost - b.cost).map(({ each }) => each);
  }

  /** The first batch is mostly enough. After it, a core that would idle builds the next one in advance. */
  async *#chunksOf(batches: Candidate[][], isFirst: boolean): AsyncIterable<AsyncIterable<Edit>> {
    const { isTargetLarge } = this.tests;
    const leftovers = new AbortController();
    const built = memoize((index: number) => {
      const purpose = isTargetLarge ? "large input" : isFirst ? "coverage" : undefined;
      const build = (): Promise<Sieve> => this.program.mutants.build(batches[index], this.limits, purpose);
      return under({ signal: leftovers.signal }, () => inAdvance(build));
    });
    try {
      for (const [index, batch] of batches.entries()) {
        const needed = built(index)();
        if (this.tried > 0 && index + 1 < batches.length) built(index + 1);
        const sieve = await needed;
        this.#ranking ??= await this.#rankingBy(sieve);
        for (const waiting = this.#ranking?.(batch) ?? [...batch]; waiting.length > 0; ) {
          const edits = waiting.splice(0, Math.min(LARGEST_CHUNK, SMALLEST_CHUNK + this.tried));
          const gate = isTargetLarge ? this.#others.slice(0, GATE) : [];
          const fixing = await passing(await passing({ sieve, edits }, gate), [this.#target]);
          this.tried += edits.length;
          yield this.#passingAll(fixing);
        }
      }
    } finally {
      leftovers.abort();
    }
  }

  async *#passingAll(chunk: Chunk): AsyncIterable<Edit> {
    const likely = await passing(chunk, this.#others.slice(0, SAMPLE));
    this.#helpers.push({ ...chunk, edits: chunk.edits.filter((each) => !likely.edits.includes(each)) });
    for (const each of likely.edits) {
      const alone = { ...chunk, edits: [each] };
      if ((await passing(alone, this.#others)).edits.length > 0) yield each;
      else this.#helpers.push(alone);
    }
  }

  /** Runs the program unedited, as its mutants will run: to see that it fails there too, and what it reaches. */
  async #rankingBy({ misses, skipped }: Sieve): Promise<Ranking | undefined> {
    if (!skipped) return undefined;
    const failing = [this.#target, ...this.tests.failing.slice(0, SAMPLE / 4)];
    while (failing.length > 0 && (await misses([{ splices: [] }], [failing[0]], 0))[0] === 0) failing.shift();
    if (failing.length === 0) {
      // The two builds differ, so the program's behaviour is undefined, and any edit would seem to fix it.
      const kinds = [...FOR_UNDEFINED_BEHAVIOUR, ...(this.hints.likelyKinds ?? [])];
      return (edits) => edits.filter(({ kind }) => kinds.includes(kind));
    }
    this.#target = failing[0];
    const sets = await skipped([...failing, ...this.tests.passing.slice(0, SAMPLE - failing.length)]);
    const spectrum = { failing: sets.slice(0, failing.length), passing: sets.slice(failing.length) };
    return (edits) => bySuspicion(this.program.source.syntax, edits, spectrum);
  }
}
