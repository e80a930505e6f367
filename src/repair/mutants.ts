// From edits to mutants that can be run, a few at a time and within the search's budget.

import { OutOfTime } from "../diagnosis/subject.js";
import { buildApart, buildTogether, byBuild } from "../languages/cpp/mutants.js";
import { pythonSieve } from "../languages/python/mutants.js";
import type { Editable, Limits, Runner } from "../run/runner.js";
import type { Cases } from "./cases.js";
import type { Edit } from "./edit.js";
import { processSieve, type Sieve } from "./sieve.js";

export interface Chunk {
  sieve: Sieve;
  edits: Edit[];
}

// The runs of all edited programs may take this many time limits. A whole grading that has begun is finished.
const ALLOWANCE = 60;
// An edit outside every function takes a build of its own, which costs as much as hundreds of runs.
const MOST_BUILDS_APART = 12;
const BUILDS_AT_ONCE = 2;
// Most repairs are among the first few edits, so chunks start small.
const [SMALLEST_CHUNK, LARGEST_CHUNK] = [12, 80];

export class Mutants {
  #milliseconds = 0;
  #buildsApart = 0;

  constructor(private readonly limits: Limits) {}

  /** In the order given, except that edits which need a build of their own go before or after the rest of their batch. */
  async *of(program: Editable, edits: Edit[], { batches, flags }: Cases): AsyncIterable<Chunk> {
    let done = 0;
    const chunks = function* (sieve: Sieve, some: Edit[]): Iterable<Chunk> {
      for (let start = 0; start < some.length; ) {
        const chunk = some.slice(start, start + Math.min(LARGEST_CHUNK, SMALLEST_CHUNK + done));
        start += chunk.length;
        done += chunk.length;
        yield { sieve, edits: chunk };
      }
    };
    const waiting = [...edits];
    if (!program.rebuild) {
      const sieve = await pythonSieve(program, this.limits, this.#metered);
      return yield* chunks(
        sieve,
        waiting.slice(
          0,
          batches.reduce((sum, size) => sum + size),
        ),
      );
    }
    const { syntax } = program.source;
    for (const size of batches) {
      const { shared, apart } = byBuild(syntax, waiting.splice(0, size));
      const affordable = apart.slice(0, Math.ceil((MOST_BUILDS_APART - this.#buildsApart) / 2));
      const early = affordable.filter(({ cost }) => cost <= (shared[0]?.cost ?? Infinity));
      yield* this.#apart(program, early, flags);
      yield* chunks(this.#sieveOf(await buildTogether(program, syntax, shared, flags)), shared);
      yield* this.#apart(program, affordable.slice(early.length), flags);
    }
  }

  async *#apart(program: Editable, edits: Edit[], flags: string[]): AsyncIterable<Chunk> {
    for (let start = 0; start < edits.length; start += BUILDS_AT_ONCE) {
      const some = edits.slice(start, start + BUILDS_AT_ONCE);
      this.#buildsApart += some.length;
      const runners = await Promise.all(some.map((each) => buildApart(program, each, flags)));
      yield { sieve: this.#sieveOf(runners.flat()), edits: some };
    }
  }

  #sieveOf(runners: [Edit, Runner][]): Sieve {
    return processSieve(new Map(runners.map(([each, run]) => [each, this.#metered(run)])), this.limits);
  }

  /** Rejects with OutOfTime once the allowance is spent. */
  readonly #metered =
    (run: Runner): Runner =>
    async (request) =>
      this.charged(run)(request);

  checkTime(): void {
    if (this.#milliseconds > ALLOWANCE * this.limits.time * 1000) throw new OutOfTime();
  }

  /** The time is checked now, and not at each run. */
  charged(run: Runner): Runner {
    this.checkTime();
    return async (request) => {
      const execution = await run(request);
      this.#milliseconds += execution.stoppedFor === "wall" ? request.limits.wall * 1000 : execution.milliseconds;
      return execution;
    };
  }
}
