// The search for a small edit that earns more points: the likeliest edits first, each tried on the rooms that kill most.

import type { Finding, Repair } from "../diagnosis/finding.js";
import { linesAround } from "../diagnosis/finding.js";
import type { Observations } from "../diagnosis/observations.js";
import { observe } from "../diagnosis/observations.js";
import { OutOfTime, Subject } from "../diagnosis/subject.js";
import { isBroken } from "../diagnosis/trial.js";
import type { Grade } from "../grade.js";
import { worstOf } from "../grade.js";
import type { Editable, Runner } from "../runner.js";
import { CompileError, isEditable } from "../runner.js";
import type { Clues } from "./candidates.js";
import { candidatesFor } from "./candidates.js";
import type { Cases } from "./cases.js";
import { caseOf, casesFor } from "./cases.js";
import { Code } from "./code.js";
import { buildApart, buildTogether, byBuild } from "./compiled-sieve.js";
import type { Edit } from "./edit.js";
import { editedLines } from "./edit.js";
import { isBetter, shortfallOf } from "./proof.js";
import { pythonSieve } from "./python-sieve.js";
import type { Case, Sieve } from "./sieve.js";
import { processSieve } from "./sieve.js";

export interface Task {
  seen: Observations;
  findings: Finding[];
  grade: Grade;
  /** Grades another program as this one was. */
  gradeAgain(run: Runner): Promise<Grade>;
  onProgress(editsTried: number): void;
}

// The budget: builds of one edit, whole gradings, first edits to go on from, and time limits of runs.
const MOST_BUILDS_APART = 12;
const MOST_GRADINGS = 4;
const MOST_FIRST_EDITS = 2;
const ALLOWANCE = 45;
// A second edit is looked for only among this many of the likeliest.
const SECOND_EDITS = 1000;

const CLOSE_TO_LIMIT = 0.7;
const CHUNK = 80;
const SAMPLE = 24;
// An edit clearly helps if it leaves at most this share of the failures.
const CLEAR_HELP = 0.7;
const MOST_HELPERS_WEIGHED = 120;

/** Undefined if none is found within the budget. */
export async function findRepair(task: Task): Promise<Repair | undefined> {
  const { program } = task.seen.subject;
  if (!isEditable(program)) return undefined;
  const lines = program.source.text.split("\n");
  const codes = task.findings.flatMap(({ code, check }) => check ?? code);
  try {
    return await new RepairSearch(task, lines).from(task.seen, lines, { codes, line: task.findings[0]?.line });
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

class RepairSearch {
  readonly #left = { milliseconds: 0, builds: MOST_BUILDS_APART, gradings: MOST_GRADINGS };
  #tried = 0;

  constructor(
    private readonly task: Task,
    private readonly original: string[],
  ) {
    this.#left.milliseconds = ALLOWANCE * task.seen.subject.limits.time * 1000;
  }

  /** `lines` are those of the program that is seen. */
  async from(seen: Observations, lines: string[], clues: Clues): Promise<Repair | undefined> {
    const { program, limits } = seen.subject;
    const trials = await casesFor(seen, clues);
    if (!isEditable(program) || !trials) return undefined;
    const { gate, failing, rest, codes } = trials;
    const isSecond = lines !== this.original;
    const edits = candidatesFor(new Code(program.source, program.source.syntax), { ...clues, codes });
    if (isSecond) edits.length = Math.min(edits.length, SECOND_EDITS);
    // Edits that fix the first failure, but not all.
    const helpers: { sieve: Sieve; edits: Edit[] }[] = [];
    const nearly: [Edit, Observations][] = [];
    for (const size of trials.batches) {
      const batch = edits.splice(0, size);
      if (batch.length === 0) break;
      const sieve = await this.#sieveFor(program, batch, trials.flags);
      for (let start = 0; start < batch.length; start += CHUNK) {
        const passing = async (some: Edit[], cases: Case[]): Promise<Edit[]> => {
          const misses = cases.length > 0 ? await sieve.misses(some, cases, 0) : [];
          return some.filter((_, index) => !misses[index]);
        };
        const chunk = batch.slice(start, start + CHUNK);
        const fixing = await passing(await passing(chunk, gate), [failing]);
        helpers.push({ sieve, edits: fixing });
        this.#tried += chunk.length;
        this.task.onProgress(this.#tried);
        for (const each of await passing(fixing, rest.slice(0, SAMPLE))) {
          if ((await passing([each], rest.slice(SAMPLE))).length === 0) continue;
          const result = await this.#prove(program, editedLines(lines, each));
          if (result && "edits" in result) return result;
          if (!result) continue;
          nearly.push([each, result]);
          // The test that it fails will stop others like it sooner.
          rest.splice(
            SAMPLE,
            0,
            ...result.known.failures
              .slice(0, 1)
              .map((failure) => caseOf(failure.input(), failure.outcome.expected, limits.time)),
          );
        }
      }
    }
    if (isSecond) return undefined;
    for (const [each, next] of nearly.length > 0
      ? nearly.slice(0, MOST_FIRST_EDITS)
      : await this.#bestHelpers(program, seen, helpers, trials)) {
      const repair = await this.from(next, editedLines(lines, each), { codes: clues.codes });
      if (repair) return repair;
    }
    return undefined;
  }

  /** Each run of a mutant is charged to the search's allowance. */
  readonly #metered =
    (run: Runner): Runner =>
    async (request) => {
      if (this.#left.milliseconds < 0) throw new OutOfTime();
      const execution = await run(request);
      this.#left.milliseconds -= execution.stoppedFor === "wall" ? request.limits.wall * 1000 : execution.milliseconds;
      return execution;
    };

  async #sieveFor(program: Editable, edits: Edit[], flags: string[]): Promise<Sieve> {
    const { limits } = this.task.seen.subject;
    if (!program.rebuild) return pythonSieve(program, limits, this.#metered);
    const { syntax } = program.source;
    const { shared, apart } = byBuild(syntax, edits);
    const afforded = apart.slice(0, Math.ceil(this.#left.builds / 2));
    this.#left.builds -= afforded.length;
    const builds = [
      buildTogether(program, syntax, shared, flags),
      ...afforded.map((each) => buildApart(program, each, flags)),
    ];
    const runners = (await Promise.all(builds)).flat();
    return processSieve(new Map(runners.map(([each, run]) => [each, this.#metered(run)])), limits);
  }

  async #build(program: Editable, lines: string[]): Promise<Subject | undefined> {
    try {
      return new Subject(await program.withText(lines.join("\n")), this.task.seen.subject.limits);
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }

  /** The repair; or, for an edit that falls short, what can be seen of the edited program. */
  async #prove(program: Editable, lines: string[]): Promise<Repair | Observations | undefined> {
    const { seen, grade: before, gradeAgain } = this.task;
    if (this.#left.gradings-- === 0) throw new OutOfTime();
    const edited = await this.#build(program, lines);
    if (!edited) return undefined;
    const grade = await gradeAgain(edited.program.run);
    const { asked } = seen.known;
    const failures = await shortfallOf(
      edited,
      grade,
      asked,
      seen.basics.every(isBroken) ? undefined : (await seen.failures()).aim,
    );
    if (failures.length > 0) return observe(edited, { asked, failures, passed: [] });
    if (!isBetter(grade, before)) return undefined;
    const edits = lines.flatMap((text, index) =>
      text === this.original[index] ? [] : { line: index + 1, text: text.replaceAll("\r", "").trimEnd() },
    );
    const isCloseToLimit = grade.subtasks.some(
      ({ points, tests }) =>
        points > 0 && (worstOf(tests).milliseconds ?? 0) > CLOSE_TO_LIMIT * edited.limits.time * 1000,
    );
    return {
      edits,
      score: grade.score,
      isCloseToLimit,
      excerpt: linesAround(
        seen.subject.program.source,
        edits.map(({ line }) => line),
      ),
    };
  }

  async #bestHelpers(
    program: Editable,
    seen: Observations,
    helpers: { sieve: Sieve; edits: Edit[] }[],
    { sample, sampleMisses }: Cases,
  ): Promise<[Edit, Observations][]> {
    const most = Math.floor(CLEAR_HELP * sampleMisses);
    const weighed: { each: Edit; misses: number }[] = [];
    for (const { sieve, edits } of sampleMisses > 1 ? helpers : []) {
      const some = edits.slice(0, MOST_HELPERS_WEIGHED - weighed.length);
      weighed.push(...(await sieve.misses(some, sample, most)).map((misses, index) => ({ each: some[index], misses })));
    }
    const best = weighed
      .filter(({ misses }) => misses <= most)
      .sort((a, b) => a.misses + 2 * a.each.cost - b.misses - 2 * b.each.cost);
    const found: [Edit, Observations][] = [];
    for (const { each } of best.slice(0, MOST_FIRST_EDITS)) {
      const edited = await this.#build(program, editedLines(this.original, each));
      if (edited) found.push([each, await observe(edited, { ...seen.known, failures: [], passed: [] })]);
    }
    return found;
  }
}
