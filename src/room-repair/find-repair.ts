// The search for a small edit that earns more points. The engine proposes edits, and a whole grading proves one.

import { failuresOf, type TestFailure } from "../diagnosis/failures.js";
import type { Finding } from "../diagnosis/finding.js";
import { type Observations, observe } from "../diagnosis/observations.js";
import { Subject } from "../diagnosis/subject.js";
import { isBroken, isRight } from "../diagnosis/trial.js";
import { CompileError } from "../languages/language.js";
import type { Edit, Reason } from "../repair/edit.js";
import { editedLines } from "../repair/lines.js";
import { FIRST_BATCH, isEditable, Search } from "../repair/search.js";
import { OutOfTime } from "../run/budget.js";
import type { Runner } from "../run/runner.js";
import type { Grade } from "../scoring/score.js";
import { casesFor, type Focus } from "./cases.js";
import { hintsFor } from "./hints.js";
import { isBetter, keepsScope, losesNothing, shortfallOf, winsHiddenTests } from "./proof.js";

export interface RepairTask {
  seen: Observations;
  finding: Finding;
  /** The program in `seen`. */
  start: Version;
  /** Other findings are still to be mended, so the first edit that earns more is enough. */
  hasOtherFindings: boolean;
  /** They cost all the subtasks that this one does, so an edit that mends it may earn nothing yet. */
  mayEarnNothing: boolean;
  /** Grades another program as this one was. */
  gradeAgain(run: Runner): Promise<Grade>;
  onProgress(tried: number, total: number): void;
}

/** The pupil's program after some edits. */
export interface Edited {
  subject: Subject;
  /** One for each line of the pupil's file. */
  lines: string[];
  /** Those of the edits since the start of this search. */
  reasons: Reason[];
}

export interface Version extends Edited {
  grade: Grade;
}

export interface SearchResult {
  /**
   * "none": every edit was tried. "gave-up": too many passed the small rooms and failed the tests. "unreadable": the
   * source is too long, or could not be parsed.
   */
  ending: "found" | "none" | "gave-up" | "out-of-time" | "unreadable";
  tried: number;
  total: number;
  repaired?: Version;
}

/** A program after no edit, or after one that is not enough. */
type Step = Omit<Edited, "subject"> & { seen: Observations };

interface Clues {
  /** Codes of findings, and ids of checks. */
  codes: string[];
  focus: Focus;
  line?: number;
  isNarrow?: boolean;
}

// A full grading takes seconds, so only a few mutants can have one.
const MOST_GRADINGS = 4;
const MOST_FIRST_EDITS = 2;
// Two likely slips are likelier than one slip beyond this many edits. The second is looked for among fewer.
const [FIRST_EDITS, SECOND_EDITS] = [1400, 1000];

class GaveUp extends Error {}

const areAllSlow = (failures: TestFailure[]): boolean => failures.every(({ outcome }) => outcome.verdict === "TL");

/** Undefined if there is nothing to look for. */
export async function findRepair(task: RepairTask): Promise<SearchResult | undefined> {
  const { seen, finding, start } = task;
  const { program } = seen.subject;
  if (!program.source || !program.withText) return undefined;
  const search = new RoomSearch(task, { seen, lines: start.lines, reasons: [] });
  const ended = (ending: SearchResult["ending"], found = search.partial): SearchResult => ({
    ending: found ? "found" : ending,
    ...search.progress,
    repaired: found,
  });
  try {
    const { trials } = await seen.failures();
    // Slowness needs an idea, unless its diagnosis names a slip. Another finding's slip is far quicker to search for.
    const isSlow = (await seen.slow()) !== undefined;
    const isOnlySlow = areAllSlow(failuresOf(start.grade))
      ? isSlow || trials.length === 0
      : isSlow && task.hasOtherFindings;
    const codes = [isOnlySlow ? finding.code : (finding.check ?? finding.code)];
    // A program that ignores the light may have a slip, or may be meant only for the open tests.
    const isBlind = await seen.ignoresLight();
    if (isBlind && (await seen.openTests()).every(isRight)) return undefined;
    if (!isEditable(program)) return trials.length > 0 && !isOnlySlow ? ended("unreadable") : undefined;
    const foci: Focus[] = isBlind ? ["simplest", "open tests"] : ["simplest"];
    for (const focus of foci) {
      const found = await search.from(search.start, { codes, focus, line: finding.line, isNarrow: isOnlySlow });
      if (found) return ended("found", found);
    }
    return search.progress.total > 0 ? ended("none") : undefined;
  } catch (error) {
    if (error instanceof OutOfTime) return ended("out-of-time");
    if (error instanceof GaveUp) return ended("gave-up");
    throw error;
  }
}

class RoomSearch {
  readonly progress = { tried: 0, total: 0 };
  /** The best repair that earns more, but leaves another mistake. */
  partial: Version | undefined;
  #gradings = 0;

  constructor(
    private readonly task: RepairTask,
    readonly start: Step,
  ) {}

  async from(step: Step, { codes, focus, ...clues }: Clues): Promise<Version | undefined> {
    const { program, limits } = step.seen.subject;
    const cases = await casesFor(step.seen, focus);
    if (!isEditable(program) || !cases) return undefined;
    const isSecond = step !== this.start;
    const mostEdits = Math.min(cases.mostEdits, isSecond ? SECOND_EDITS : Infinity);
    const search = new Search(program, limits, cases, {
      ...hintsFor([...codes, cases.suggested ?? ""]),
      ...clues,
      mostEdits,
    });
    const withSecond = async (steps: Step[]): Promise<Version | undefined> => {
      for (const each of isSecond ? [] : steps) {
        const found = this.#isEnough() ? this.partial : await this.from(each, { codes, focus: "simplest" });
        if (found) return found;
      }
      return undefined;
    };
    const withHelpers = async (): Promise<Version | undefined> =>
      isSecond ? undefined : withSecond(await this.#helpersOf(search));
    const pauses = [...(this.task.hasOtherFindings ? [FIRST_BATCH] : []), FIRST_EDITS];
    const steps: Step[] = [];
    let counted = 0;
    for await (const fixes of search.chunks()) {
      this.progress.tried += search.tried - counted;
      this.progress.total = this.progress.tried + search.total - search.tried;
      counted = search.tried;
      this.task.onProgress(this.progress.tried, this.progress.total);
      for await (const edit of fixes) {
        const edited = await this.#apply(step, edit);
        const result = edited && (await this.#prove(edited, !isSecond));
        if (!result) continue;
        if ("grade" in result) return result;
        if (this.#isEnough()) return this.partial;
        steps.push(result);
        const [{ input, outcome }] = result.seen.known.failures;
        search.add({ input: input(), expected: outcome.expected, seconds: limits.time });
      }
      // What is only too slow now needs an idea, not a second edit.
      if (this.partial && steps.some(({ seen }) => areAllSlow(seen.known.failures))) return this.partial;
      // It is right on every small room, so what remains is another mistake.
      if (steps.length > 0 && cases.failing.length > 0 && !isSecond) break;
      const found = search.tried >= pauses[0] && pauses.shift() && (await withHelpers());
      if (found) return found;
    }
    return steps.length > 0 ? withSecond(steps) : withHelpers();
  }

  #isEnough(): boolean {
    return Boolean(this.task.hasOtherFindings && this.partial);
  }

  async #apply({ seen: { subject }, lines, reasons }: Step, edit: Edit): Promise<Edited | undefined> {
    const changed = editedLines(lines, edit);
    try {
      const program = await subject.program.withText?.(changed.join("\n"));
      const all = [...new Set([...reasons, edit.reason ?? []].flat())];
      return program && { subject: new Subject(program, subject.limits), lines: changed, reasons: all };
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }

  /** `mendsRooms`: one edit alone has passed all the finding's rooms, which is evidence beside the points. */
  async #prove(edited: Edited, mendsRooms: boolean = false): Promise<Version | Step | undefined> {
    const {
      seen,
      start: { grade: before },
      gradeAgain,
      mayEarnNothing,
    } = this.task;
    const { subject, lines, reasons } = edited;
    if (++this.#gradings > MOST_GRADINGS) throw new GaveUp();
    const grade = await gradeAgain(subject.program.run);
    const found = { ...edited, grade };
    if (mendsRooms && mayEarnNothing && losesNothing(grade, before) && (await keepsScope(subject, seen))) return found;
    const failures = await shortfallOf(subject, grade, seen);
    if (failures.length === 0) return isBetter(grade, before) ? found : undefined;
    const isGain = isBetter(grade, this.partial?.grade ?? before) && (mendsRooms || winsHiddenTests(grade, before));
    if (isGain && (await keepsScope(subject, seen))) this.partial = found;
    return { lines, reasons, seen: await observe(subject, { asked: seen.known.asked, failures, passed: [] }) };
  }

  /** The programs after the edits that fix the first failure and leave the fewest others. */
  async #helpersOf(search: Search): Promise<Step[]> {
    const { seen } = this.task;
    const steps: Step[] = [];
    for (const edit of (await search.helpers()).slice(0, MOST_FIRST_EDITS)) {
      const edited = await this.#apply(this.start, edit);
      const after = edited && (await observe(edited.subject, { ...seen.known, failures: [], passed: [] }));
      // A program that only stops crashing, and always prints the same, passes many rooms by luck.
      const isLucky = seen.basics.every(isBroken) && new Set(after?.basics.map(({ answer }) => answer)).size < 2;
      if (!after || isLucky) continue;
      if (this.task.hasOtherFindings && steps.length === 0) await this.#prove(edited);
      steps.push({ ...edited, seen: after });
    }
    return steps;
  }
}
