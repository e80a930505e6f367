// The search for a small edit that earns more points: the likeliest edits first, each tried on the rooms that kill most.

import { memoize } from "../core/memoize.js";
import { failuresOf } from "../diagnosis/failures.js";
import { type Finding, linesAround, type Repair } from "../diagnosis/finding.js";
import { type Observations, observe } from "../diagnosis/observations.js";
import { Subject } from "../diagnosis/subject.js";
import { isBroken, isRight } from "../diagnosis/trial.js";
import { type Case, CompileError, type Program, type Sieve, type Source } from "../languages/language.js";
import { OutOfTime } from "../run/budget.js";
import { inAdvance } from "../run/queue.js";
import type { Runner } from "../run/runner.js";
import { type Grade, mayVary } from "../scoring/score.js";
import { type Clues, candidatesFor } from "./candidates.js";
import { type Cases, casesFor } from "./cases.js";
import { Code, tokensOf } from "./code.js";
import { type Edit, editedLines } from "./edit.js";
import { isBetter, shortfallOf } from "./proof.js";

export interface RepairTask {
  seen: Observations;
  findings: Finding[];
  grade: Grade;
  /** Grades another program as this one was. */
  gradeAgain(run: Runner): Promise<Grade>;
  onProgress(tried: number, total: number): void;
}

export interface SearchResult {
  /**
   * "none": every edit was tried. "gave-up": too many passed the small rooms and failed the tests. "unreadable": the
   * source is too long, or could not be parsed.
   */
  ending: "found" | "none" | "gave-up" | "out-of-time" | "unreadable";
  tried: number;
  total: number;
  repair?: Repair;
}

type Editable = Program & Required<Pick<Program, "withText" | "mutants">> & { source: Required<Source> };

// Listing the edits takes time like the square of this. A solution has about 700.
const MOST_TOKENS = 4000;
// A full grading takes seconds, so only a few mutants can have one.
const MOST_GRADINGS = 4;
const MOST_FIRST_EDITS = 2;
// A second edit is looked for only among this many of the likeliest.
const SECOND_EDITS = 1000;
// An edit that leaves at most this share of the failures has probably fixed one of two slips.
const CLEAR_HELP = 0.7;
const MOST_HELPERS_WEIGHED = 120;
const SAMPLE = 24;
// Most repairs are among the first few edits, so chunks start small.
const [SMALLEST_CHUNK, LARGEST_CHUNK] = [12, 80];

class GaveUp extends Error {}

/** Tools disagree on line numbers if a line ends in a lone CR, so such a source is not edited. */
function isEditable(program: Program): program is Editable {
  const { withText, mutants, source } = program;
  return Boolean(withText && mutants && source?.syntax && !/\r(?!\n)/.test(source.text));
}

/** Undefined if there is nothing to look for. */
export async function findRepair(task: RepairTask): Promise<SearchResult | undefined> {
  const { seen, findings, grade } = task;
  const { program } = seen.subject;
  if (!program.source || !program.withText) return undefined;
  const lines = program.source.text.split("\n");
  const search = new RepairSearch(task, lines);
  const ended = (ending: SearchResult["ending"], repair?: Repair): SearchResult => ({
    ending,
    ...search.progress,
    repair,
  });
  try {
    const { trials } = await seen.failures();
    // A right but slow program needs an idea, unless its diagnosis names a slip.
    const isOnlySlow =
      (trials.length === 0 || (await seen.slow()) !== undefined) &&
      failuresOf(grade).every(({ outcome }) => outcome.verdict === "TL");
    const codes = findings.flatMap(({ code, check }) => (isOnlySlow ? code : (check ?? code)));
    const clues = { codes, line: findings[0]?.line, isNarrow: isOnlySlow };
    // A program that ignores the light may have a slip, or may be meant only for the open tests.
    const isBlind = await seen.ignoresLight();
    if (isBlind && (await seen.openTests()).every(isRight)) return undefined;
    if (!isEditable(program) || tokensOf(program.source.syntax).length > MOST_TOKENS)
      return trials.length > 0 && !isOnlySlow ? ended("unreadable") : undefined;
    const repair =
      (await search.from(seen, lines, clues)) ??
      (isBlind ? await search.from(seen, lines, { ...clues, isForOpenTests: true }) : undefined);
    return search.progress.total > 0 ? ended(repair ? "found" : "none", repair) : undefined;
  } catch (error) {
    if (error instanceof OutOfTime) return ended("out-of-time");
    if (error instanceof GaveUp) return ended("gave-up");
    throw error;
  }
}

/** A program after one edit that is not enough. */
interface Step {
  lines: string[];
  seen: Observations;
}

interface Chunk {
  sieve: Sieve;
  edits: Edit[];
}

async function passing({ sieve, edits }: Chunk, cases: Case[]): Promise<Chunk> {
  const misses = cases.length > 0 ? await sieve(edits, cases, 0) : [];
  return { sieve, edits: edits.filter((_, index) => !misses[index]) };
}

class RepairSearch {
  readonly progress = { tried: 0, total: 0 };
  #gradings = 0;

  constructor(
    private readonly task: RepairTask,
    private readonly original: string[],
  ) {}

  /** `lines` are the source of the program in `seen`. */
  async from(seen: Observations, lines: string[], clues: Clues): Promise<Repair | undefined> {
    const { program, limits } = seen.subject;
    const cases = await casesFor(seen, clues);
    if (!isEditable(program) || !cases) return undefined;
    const isSecond = lines !== this.original;
    const code = new Code(program.source, program.source.syntax);
    const edits = candidatesFor(code, { ...clues, codes: cases.codes }).slice(
      0,
      Math.min(cases.mostEdits, isSecond ? SECOND_EDITS : Infinity),
    );
    const helpers: Chunk[] = [];
    const steps: Step[] = [];
    for await (const chunk of this.#chunksOf(program, edits, cases)) {
      const fixing = await passing(await passing(chunk, cases.gate), [cases.failing]);
      helpers.push(fixing);
      this.progress.tried += chunk.edits.length;
      this.task.onProgress(this.progress.tried, this.progress.total);
      for (const each of (await passing(fixing, cases.rest.slice(0, SAMPLE))).edits) {
        if ((await passing({ ...chunk, edits: [each] }, cases.rest.slice(SAMPLE))).edits.length === 0) continue;
        const changed = editedLines(lines, each);
        const edited = await this.#build(program, changed);
        const result = edited && (await this.#prove(edited, changed));
        if (!result) continue;
        if ("edits" in result) return result;
        steps.push(result);
        // Similar mutants will probably fail the same test, so it goes first.
        const [{ input, outcome }] = result.seen.known.failures;
        cases.rest.unshift({ input: input(), expected: outcome.expected, seconds: limits.time });
      }
      // It is right on every small room, so what remains is another mistake.
      if (steps.length > 0 && cases.sampleMisses > 0 && !isSecond) break;
    }
    if (isSecond) return undefined;
    for (const step of steps.length > 0 ? steps : await this.#bestHelpers(program, seen, helpers, cases)) {
      const repair = await this.from(step.seen, step.lines, { codes: clues.codes });
      if (repair) return repair;
    }
    return undefined;
  }

  /** The first batch is mostly enough. After it, a core that would idle builds the next one in advance. */
  async *#chunksOf({ mutants }: Editable, edits: Edit[], { isLarge }: Cases): AsyncIterable<Chunk> {
    const batches = mutants.batches(edits);
    const built = memoize((index: number) =>
      inAdvance(() => mutants.build(batches[index], this.task.seen.subject.limits, isLarge)),
    );
    let done = 0;
    this.progress.total = this.progress.tried + batches.flat().length;
    this.task.onProgress(this.progress.tried, this.progress.total);
    for (const [index, batch] of batches.entries()) {
      const needed = built(index)();
      if (index > 0 && index + 1 < batches.length) built(index + 1);
      const [sieve, waiting] = [await needed, [...batch]];
      while (waiting.length > 0) {
        const chunk = waiting.splice(0, Math.min(LARGEST_CHUNK, SMALLEST_CHUNK + done));
        done += chunk.length;
        yield { sieve, edits: chunk };
      }
    }
  }

  async #build(program: Editable, lines: string[]): Promise<Subject | undefined> {
    try {
      return new Subject(await program.withText(lines.join("\n")), this.task.seen.subject.limits);
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }

  async #prove(edited: Subject, lines: string[]): Promise<Repair | Step | undefined> {
    const { seen, grade: before, gradeAgain } = this.task;
    if (++this.#gradings > MOST_GRADINGS) throw new GaveUp();
    const grade = await gradeAgain(edited.program.run);
    const { asked } = seen.known;
    const failures = await shortfallOf(edited, grade, seen);
    if (failures.length > 0) return { lines, seen: await observe(edited, { asked, failures, passed: [] }) };
    if (!isBetter(grade, before)) return undefined;
    const edits = lines.flatMap((text, index) =>
      text === this.original[index] ? [] : { line: index + 1, text: text.replaceAll("\r", "").trimEnd() },
    );
    return {
      edits,
      score: grade.score,
      isCloseToLimit: mayVary(grade, edited.limits),
      excerpt: linesAround(
        seen.subject.program.source,
        edits.map(({ line }) => line),
      ),
    };
  }

  /** Of the edits that fix the first failure, those that leave the fewest others. */
  async #bestHelpers(
    program: Editable,
    seen: Observations,
    helpers: Chunk[],
    { sample, sampleMisses }: Cases,
  ): Promise<Step[]> {
    const most = Math.floor(CLEAR_HELP * sampleMisses);
    const weighed: { each: Edit; misses: number }[] = [];
    for (const { sieve, edits } of sampleMisses > 1 ? helpers : []) {
      const some = edits.slice(0, MOST_HELPERS_WEIGHED - weighed.length);
      weighed.push(...(await sieve(some, sample, most)).map((misses, index) => ({ each: some[index], misses })));
    }
    const best = weighed
      .filter(({ misses }) => misses <= most)
      .sort((a, b) => a.misses + a.each.cost - b.misses - b.each.cost);
    const steps: Step[] = [];
    for (const { each } of best.slice(0, MOST_FIRST_EDITS)) {
      const lines = editedLines(this.original, each);
      const edited = await this.#build(program, lines);
      const after = edited && (await observe(edited, { ...seen.known, failures: [], passed: [] }));
      // A program that only stops crashing, and always prints the same, passes many rooms by luck.
      const isLucky = seen.basics.every(isBroken) && new Set(after?.basics.map(({ answer }) => answer)).size < 2;
      if (after && !isLucky) steps.push({ lines, seen: after });
    }
    return steps;
  }
}
