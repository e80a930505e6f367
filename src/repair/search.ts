// The search for a small edit that earns more points: the likeliest edits first, each tried on the rooms that kill most.

import { type Finding, linesAround, type Repair } from "../diagnosis/finding.js";
import { type Observations, observe } from "../diagnosis/observations.js";
import { OutOfTime, Subject } from "../diagnosis/subject.js";
import { isRight } from "../diagnosis/trial.js";
import { CompileError, type Editable, isEditable, type Runner } from "../run/runner.js";
import type { Grade } from "../scoring/score.js";
import { type Clues, candidatesFor } from "./candidates.js";
import { type Cases, casesFor } from "./cases.js";
import { Code, tokensOf } from "./code.js";
import { type Edit, editedLines } from "./edit.js";
import { type Chunk, Mutants } from "./mutants.js";
import { isBetter, mayVary, shortfallOf } from "./proof.js";
import { passing } from "./sieve.js";

export interface Task {
  seen: Observations;
  findings: Finding[];
  grade: Grade;
  /** Grades another program as this one was. */
  gradeAgain(run: Runner): Promise<Grade>;
  onProgress(editsTried: number): void;
}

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

/** Undefined if none is found within the budget. */
export async function findRepair(task: Task): Promise<Repair | undefined> {
  const { program } = task.seen.subject;
  if (!isEditable(program) || tokensOf(program.source.syntax).length > MOST_TOKENS) return undefined;
  const lines = program.source.text.split("\n");
  const codes = task.findings.flatMap(({ code, check }) => check ?? code);
  try {
    const [search, { seen }] = [new RepairSearch(task, lines), task];
    const clues = { codes, line: task.findings[0]?.line };
    // A program that ignores the light may have a slip, or may be meant only for the open tests.
    const isBlind = await seen.ignoresLight();
    if (isBlind && (await seen.openTests()).every(isRight)) return undefined;
    const repair = await search.from(seen, lines, clues);
    return repair ?? (isBlind ? await search.from(seen, lines, { ...clues, isForOpenTests: true }) : undefined);
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** A program after one edit that is not enough. */
interface Step {
  lines: string[];
  seen: Observations;
}

class RepairSearch {
  readonly #mutants: Mutants;
  #gradings = 0;
  #tried = 0;

  constructor(
    private readonly task: Task,
    private readonly original: string[],
  ) {
    this.#mutants = new Mutants(task.seen.subject.limits);
  }

  /** `lines` are the source of the program in `seen`. */
  async from(seen: Observations, lines: string[], clues: Clues): Promise<Repair | undefined> {
    const { program, limits } = seen.subject;
    this.#mutants.checkTime();
    const cases = await casesFor(seen, clues);
    if (!isEditable(program) || !cases) return undefined;
    const isSecond = lines !== this.original;
    const code = new Code(program.source, program.source.syntax);
    const edits = candidatesFor(code, { ...clues, codes: cases.codes }).slice(0, isSecond ? SECOND_EDITS : undefined);
    const helpers: Chunk[] = [];
    const steps: Step[] = [];
    for await (const { sieve, edits: chunk } of this.#mutants.of(program, edits, cases)) {
      const fixing = await passing(sieve, await passing(sieve, chunk, cases.gate), [cases.failing]);
      helpers.push({ sieve, edits: fixing });
      this.#tried += chunk.length;
      this.task.onProgress(this.#tried);
      for (const each of await passing(sieve, fixing, cases.rest.slice(0, SAMPLE))) {
        const changed = editedLines(lines, each);
        const [edited, [survivor]] = await Promise.all([
          this.#build(program, changed),
          passing(sieve, [each], cases.rest.slice(SAMPLE)),
        ]);
        const result = edited && survivor && (await this.#prove(edited, changed));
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
    if (++this.#gradings > MOST_GRADINGS) throw new OutOfTime();
    const grade = await gradeAgain(this.#mutants.charged(edited.program.run));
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
      weighed.push(...(await sieve.misses(some, sample, most)).map((misses, index) => ({ each: some[index], misses })));
    }
    const best = weighed
      .filter(({ misses }) => misses <= most)
      .sort((a, b) => a.misses + a.each.cost - b.misses - b.each.cost);
    const steps: Step[] = [];
    for (const { each } of best.slice(0, MOST_FIRST_EDITS)) {
      const lines = editedLines(this.original, each);
      const edited = await this.#build(program, lines);
      if (edited) steps.push({ lines, seen: await observe(edited, { ...seen.known, failures: [], passed: [] }) });
    }
    return steps;
  }
}
