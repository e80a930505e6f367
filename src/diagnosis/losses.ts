// The account of a program's lost subtasks: how each was lost, and which findings explain it.

import { both, sentences } from "../core/wording.js";
import { parseRoom } from "../input/parse.js";
import { partial } from "../mistakes/partial.js";
import { SUBTASKS, subtasksOf } from "../task/subtasks.js";
import { bareFailure } from "./detectors/first-failure.js";
import { type Known, pillarsOf, type Question, questionOf, type TestFailure } from "./failures.js";
import { type Finding, pointsOf, roomsOf } from "./finding.js";

/** A subtask, and the first test that it failed in this way. */
interface Loss {
  id: number;
  question: Question;
  test: TestFailure;
}

const THERE_IS_MORE = both(
  "There is more to mend. Start with these, and grade the program again.",
  "Do poprawienia jest więcej. Zacznij od tych rzeczy i oceń program jeszcze raz.",
);

const byPoints = (a: Finding, b: Finding): number => pointsOf(b.subtasks) - pointsOf(a.subtasks);

export class Losses {
  /** The most points first. */
  readonly findings: Finding[] = [];
  readonly #all: Loss[] = [];
  readonly #explained = new Set<Loss>();
  readonly lost: number[];

  constructor({ failures, graded }: Known) {
    const ids = graded ?? SUBTASKS.map(({ id }) => id);
    this.lost = ids.filter((id) => failures.some(({ subtasks }) => subtasks.includes(id)));
    for (const test of failures) this.addFailure(test);
  }

  addFailure(test: TestFailure): void {
    const question = questionOf(test.outcome);
    for (const id of this.lost.filter((each) => test.subtasks.includes(each)))
      if (!this.#all.some((loss) => loss.id === id && loss.question === question))
        this.#all.push({ id, question, test });
  }

  /** The failed tests that still need a finding, for the question with the most points at stake. */
  open(): TestFailure[] {
    const open = this.#all.filter((loss) => !this.#explained.has(loss));
    const groups = open.map(({ question }) => [
      ...new Set(open.flatMap((loss) => (loss.question === question ? loss.test : []))),
    ]);
    return groups.sort((a, b) => this.#stakeOf(b) - this.#stakeOf(a))[0] ?? [];
  }

  #stakeOf(tests: TestFailure[]): number {
    return pointsOf(this.lost.filter((id) => tests.some(({ subtasks }) => subtasks.includes(id))));
  }

  /**
   * A finding explains the lost subtasks in which its room is valid, and those of the tests that it accounts for. Two
   * findings with one title and line are one mistake.
   */
  add(found: Finding, explains: (test: TestFailure) => boolean): void {
    const { failing } = roomsOf(found);
    const shownIn = [...found.subtasks, ...(failing ? subtasksOf(parseRoom(failing.input)) : [])];
    const isOwn = ({ id, question, test }: Loss): boolean =>
      (shownIn.includes(id) && (!failing || question === questionOf(failing.outcome))) || explains(test);
    const own = this.#all.filter(isOwn);
    for (const loss of own) this.#explained.add(loss);
    const same = this.findings.find(
      ({ code, title, line }) =>
        code === found.code && (code === partial.code || (title.en === found.title.en && line === found.line)),
    );
    const ids = [...shownIn, ...own.map(({ id }) => id), ...(same?.subtasks ?? [])];
    const subtasks = this.lost.filter((id) => ids.includes(id));
    // A partial solution's aim narrows as more of its limits are found.
    if (same)
      Object.assign(same, found.code === partial.code && subtasks.length > same.subtasks.length ? found : {}, {
        subtasks,
      });
    else if (subtasks.length > 0) this.findings.push({ ...found, subtasks });
    this.findings.sort(byPoints);
  }

  /** Says of a test only how it failed. */
  addBare(test: TestFailure): void {
    this.add(
      bareFailure({ input: test.input(), pillars: pillarsOf(test), outcome: test.outcome }),
      (other) => other === test,
    );
  }

  /** The first finding, once no failed test can add to it or give a greater one. */
  leader(): Finding | undefined {
    const [[first], open] = [this.findings, this.open()];
    const { failing } = roomsOf(first);
    const mayGrow = ({ outcome }: TestFailure): boolean =>
      !failing || questionOf(outcome) === questionOf(failing.outcome);
    const isSettled =
      first && first.code !== partial.code && !open.some(mayGrow) && this.#stakeOf(open) <= pointsOf(first.subtasks);
    return isSettled ? first : undefined;
  }

  /** Leaves out the least findings past `most`, but never `shown`, nor a subtask's only one. */
  shortList(most: number, shown?: Finding): Finding[] {
    let list = this.findings;
    for (const finding of this.findings.toReversed()) {
      const others = list.filter((other) => other !== finding);
      const isSpare = finding.subtasks.every((id) => others.some(({ subtasks }) => subtasks.includes(id)));
      if (list.length > most && isSpare && finding !== shown) list = others;
    }
    return list.map((finding, index) =>
      index === most - 1 && this.findings.length > most
        ? { ...finding, advice: sentences(finding.advice, THERE_IS_MORE) }
        : finding,
    );
  }
}
