// One round of a diagnosis: a kind of failure, the first detector that can account for it, and what that explains.

import { CONTEST_PILLARS } from "../core/limits.js";
import { createRoom, type Room } from "../core/room.js";
import { MOST_PILLARS_PREDICTED } from "../mistakes/quirks/predict.js";
import { unknown } from "../mistakes/unknown.js";
import { generate, type ShapeName } from "../task/generate.js";
import { SMALL, SUBTASKS, type Subtask, subtasksOf } from "../task/subtasks.js";
import { DETECTORS, ON_CHANGED_ROOMS } from "./detectors/table.js";
import {
  type Failures,
  type Inquiry,
  type Known,
  pillarsOf,
  type Question,
  questionOf,
  type TestFailure,
  within,
} from "./failures.js";
import { type Evidence, type Finding, roomsOf } from "./finding.js";
import type { Losses } from "./losses.js";
import { type Detector, FEW_PILLARS, type Found, type Observations, observe } from "./observations.js";
import { isSameFault, sideOf } from "./same-fault.js";
import type { Subject } from "./subject.js";
import { isBroken } from "./trial.js";

// A long path, and the most bands.
const LARGE_SHAPES = ["chain", "isolated"] as const;
const LARGE_SUBTASKS = [7, 6, 4].map((id) => SUBTASKS[id - 1]);

export class Rounds {
  /** The kinds of room, by question, whose failures have a finding that we cannot work around. */
  readonly #spent: { kind: Failures["kind"]; question: Question }[] = [];
  readonly #said = new Set<string>();
  #hasTriedLargeRooms = false;
  #isUnsteady = false;

  constructor(
    private subject: Subject,
    private known: Known,
    private readonly losses: Losses,
  ) {}

  /** False once there is nothing more to find. */
  async next(): Promise<boolean> {
    const tests = this.losses.open();
    const wants: Inquiry["wants"] = (kind, { outcome }) =>
      tests.every((test) => questionOf(test.outcome) === questionOf(outcome)) &&
      !this.#spent.some((each) => each.kind === kind && each.question === questionOf(outcome));
    const seen = await observe(this.subject, this.known, { tests, wants });
    if (tests.length === 0 && (this.#isUnsteady || !(await seen.followsLight()))) return false;
    if (tests.length === 0 && !this.#hasTriedLargeRooms) return this.#tryLargeRooms(await seen.aim());

    const found = await this.#ask(seen, (await this.#isShadowed(seen)) ? ON_CHANGED_ROOMS : DETECTORS);
    const failures = await seen.failures();
    for (const { explains, workaround, ...finding } of found) {
      const hasRoom = roomsOf(finding).failing !== undefined;
      const isLike = explains ?? ((test: TestFailure): boolean => looksLike(finding, test, failures.aim));
      this.losses.add(
        { ...withPlainRooms(finding), foundOn: failures.kind },
        (test) => (hasRoom && test === failures.test) || isLike(test),
      );
    }
    const [[main], [trial]] = [found, failures.trials];
    this.#isUnsteady ||= !main?.workaround && (await seen.chance()) !== undefined;
    if (main?.workaround) this.subject = this.subject.with(main.workaround);
    else if (trial && failures.kind !== "tests" && (!main || roomsOf(main).failing))
      this.#spent.push({ kind: failures.kind, question: questionOf(trial.outcome) });
    else if (!main && tests.length > 0) this.losses.addBare(tests[0]);
    else return main !== undefined;
    return true;
  }

  /** A changed room may fail because of a known mistake that still acts. Then only a clear pair counts. */
  async #isShadowed({ failures, chance }: Observations): Promise<boolean> {
    if (this.#spent.length === 0) return false;
    const {
      kind,
      trials: [trial],
    } = await failures();
    const isChanged = trial && kind !== "small" && kind !== "tests";
    return isChanged && this.#spent.some(({ question }) => question === questionOf(trial.outcome)) && !(await chance());
  }

  /** What has been said of the same room is no answer to a new question. */
  async #ask(seen: Observations, detectors: readonly Detector[]): Promise<Found[]> {
    const keyOf = (found: Found): string => `${found.message.en} ${roomsOf(found).failing?.input}`;
    for (const detect of detectors) {
      const fresh = [(await detect(seen)) ?? []].flat().filter((found) => !this.#said.has(keyOf(found)));
      for (const found of fresh) this.#said.add(keyOf(found));
      if (fresh.length > 0) return fresh;
    }
    return [];
  }

  /** A subtask that is lost on a small test never gets to its large ones. A wrong answer there would tell nothing new. */
  async #tryLargeRooms(aim: Subtask): Promise<true> {
    this.#hasTriedLargeRooms = true;
    const [widest, ...narrower] = LARGE_SUBTASKS.filter(
      (subtask) =>
        this.losses.lost.includes(subtask.id) &&
        (subtask === aim || aim.includes.includes(subtask.id)) &&
        within(this.known.failures, subtask).every((test) => pillarsOf(test) <= SMALL),
    );
    const roomFor = (shape: ShapeName, { bounds }: Subtask): Room => generate(shape, CONTEST_PILLARS, 1, bounds);
    const tried = widest ? await this.subject.tryAll(LARGE_SHAPES.map((shape) => roomFor(shape, widest))) : [];
    const place = tried.findIndex(isBroken);
    if (place < 0) return true;
    const others = await this.subject.tryAll(narrower.map((subtask) => roomFor(LARGE_SHAPES[place], subtask)));
    for (const { room, input, outcome } of [tried[place], ...others].filter(isBroken).reverse()) {
      const test = { subtasks: subtasksOf(createRoom(room)), outcome, input: () => input };
      this.known = { ...this.known, failures: [...this.known.failures, test] };
      this.losses.addFailure(test);
    }
    return true;
  }
}

/** Whether a small test fails as the finding's room does. That is not enough for a cause that takes a pair to prove. */
function looksLike(finding: Finding, test: TestFailure, aim: Subtask): boolean {
  const { failing, passing } = roomsOf(finding);
  const isUnnamed = finding.code === unknown.code;
  if (!failing || failing.pillars > FEW_PILLARS || (passing && !isUnnamed) || pillarsOf(test) > MOST_PILLARS_PREDICTED)
    return false;
  // Beyond its aim a program fails anyway.
  if (!test.subtasks.includes(aim.id)) return false;
  // One slip makes some answers too high and others too low.
  const areWrongNumbers = sideOf(test.outcome) !== undefined && sideOf(failing.outcome) !== undefined;
  return isSameFault(failing.outcome, test.outcome) || (isUnnamed && areWrongNumbers);
}

/** A trial holds much more, and a class's findings stay in memory together. */
function withPlainRooms(finding: Finding): Finding {
  const plain = (run?: Evidence): Evidence | undefined =>
    run && { input: run.input, pillars: run.pillars, outcome: run.outcome };
  const proofs = finding.proofs.map((proof) =>
    Object.assign({}, proof, { failing: plain(proof.failing), passing: plain(proof.passing) }),
  );
  return { ...finding, proofs };
}
