// The simplest kind of room on which a program fails, within its aim. In order: the small probe rooms, some of those
// with negative or large numbers, and the failed tests.

import { MAX_VALUE } from "../core/limits.js";
import { once } from "../core/memoize.js";
import { createRoom, type Room, type RoomDescription } from "../core/room.js";
import { parseRoom } from "../input/parse.js";
import { isNearTheLimit, type Outcome, OVERRUN } from "../run/verdict.js";
import { cachedTests } from "../scoring/cached-tests.js";
import { type Grade, isFailure, passedIn, scoreOn } from "../scoring/score.js";
import { AXES, type Change, costsTimes, extentOf, moved, stretched } from "../task/rooms/changes.js";
import { staircase } from "../task/rooms/check-rooms.js";
import { shrink } from "../task/rooms/shrink.js";
import { times } from "../task/shapes/canvas.js";
import { type Subtask, WHOLE_TASK } from "../task/subtasks.js";
import { forSmallRooms, isForLargeRooms, outgrows } from "./aim.js";
import type { Evidence } from "./finding.js";
import { type Proof, reportOf } from "./proof.js";
import { isSameFault } from "./same-fault.js";
import type { Subject } from "./subject.js";
import { isBroken, isRight, type Trial } from "./trial.js";

export interface TestFailure {
  /** The subtasks to which the room belongs. */
  subtasks: number[];
  outcome: Outcome;
  input(): string;
}

/** What grading or hunting has shown. */
export interface Known {
  /** The subtask that the user asked about. */
  asked: Subtask;
  /** The ids of those that were graded; by default all. */
  graded?: number[];
  failures: TestFailure[];
  /** The subtasks that were passed. Empty unless the tests were our own. */
  passed: number[];
  /** Set if all our own tests were used. */
  score?: number;
}

/** A crash, a time limit and a wrong answer have different causes, so each is looked into on its own. */
export type Question = "answer" | "crash" | "time";

export function questionOf({ verdict }: Outcome): Question {
  return verdict === "TL" ? "time" : verdict === "RE" || verdict === "ML" ? "crash" : "answer";
}

/** Which failures to look into. */
export interface Inquiry {
  tests: TestFailure[];
  /** For the rooms that are no tests. */
  wants(kind: Failures["kind"], run: Evidence): boolean;
}

export interface Failures {
  /**
   * "small" is a probe room, and "tests" a test. The others are probe rooms that passed until they were moved below
   * zero, given high costs, stretched, or moved to a corner of the subtask's plane.
   */
  kind: "small" | "signs" | "costs" | "coordinates" | "corner" | "tests";
  aim: Subtask;
  /** The smallest first. Empty if the program is right within its aim. */
  trials: Trial[];
  /** The room before it was changed. */
  passing?: Trial;
  /** The test that they come from. */
  test?: TestFailure;
  /** Set if the aim has N ≤ 1000 because the program cannot handle more. */
  outgrown?: Proof<Trial>;
  /** The program passes all our tests within its aim. */
  isClean?: boolean;
  /** A failed test that the program passed when it was run again. */
  passedAgain?: Trial;
}

export function knownFrom(grade: Grade): Known {
  const asked = grade.subtasks.length === 1 ? grade.subtasks[0].subtask : WHOLE_TASK;
  const areOwn = grade.tests.every(({ test }) => "group" in test);
  const score = areOwn && grade.subtasks.length > 1 ? grade.score : undefined;
  const graded = grade.subtasks.map(({ subtask }) => subtask.id);
  return { asked, graded, failures: failuresOf(grade), passed: areOwn ? passedIn(grade) : [], score };
}

export function failuresOf({ tests }: Grade): TestFailure[] {
  return tests
    .filter(isFailure)
    .map(({ test, outcome }) => ({ subtasks: test.subtasks, outcome, input: once(() => test.load().input) }));
}

export function pillarsOf(test: TestFailure): number {
  return Number.parseInt(test.input(), 10);
}

export function within(failures: TestFailure[], { id }: Subtask): TestFailure[] {
  return failures.filter(({ subtasks }) => subtasks.includes(id));
}

const ROOMS_CHANGED = 12;

const withHighestCosts: Change = (room) =>
  costsTimes(room, Math.floor(MAX_VALUE / Math.max(1, ...room.pillars.map(({ cost }) => cost))));

/** Moves the room so that it ends at `limit` on both axes. */
function inCorner(room: RoomDescription, limit: number): RoomDescription {
  const [up, right] = AXES.map((axis) => limit - extentOf(room, axis)[limit > 0 ? "high" : "low"]);
  return moved(room, right, up);
}

export async function findFailures(
  subject: Subject,
  known: Known,
  { tests, wants }: Inquiry,
  aim: Subtask,
  small: Trial[],
): Promise<Failures> {
  const wrong = small.filter((trial) => subject.fails(trial) && wants("small", trial));
  const trials = wrong.some(isBroken) ? wrong.filter(isBroken) : wrong;
  if (trials.length > 0) return { kind: "small", aim, trials };

  const right = small.filter(isRight);
  const sound = right.filter((_, index) => index % Math.ceil(right.length / ROOMS_CHANGED) === 0);
  const { cost, coordinate } = aim.bounds;
  const paths = cost > 0 ? await subject.tryAll([2, 4, 6, 24].map((count) => staircase(times(count, () => 1)))) : [];
  const changes: [Failures["kind"], Trial[], Change][] = [
    ["signs", sound, (room) => moved(room, -500, -500)],
    ["signs", sound, (room) => moved(room, -room.target.x, -room.target.y)],
    ["costs", cost > 0 ? [...paths.filter(isRight), ...sound] : [], withHighestCosts],
    ["coordinates", coordinate === MAX_VALUE ? sound : [], (room) => stretched(room, -MAX_VALUE, MAX_VALUE)],
    ["corner", coordinate < MAX_VALUE ? sound : [], (room) => inCorner(room, coordinate)],
    ["corner", coordinate < MAX_VALUE ? sound : [], (room) => inCorner(room, -coordinate)],
  ];
  for (const [kind, before, change] of changes) {
    const after = await subject.tryAll(before.map(({ room }) => change(room)));
    const index = after.findIndex((trial) => subject.fails(trial) && wants(kind, trial));
    if (index >= 0) return { kind, aim, trials: [after[index]], passing: before[index] };
  }
  return tests.length > 0 ? findFailedTest(subject, known, tests, aim) : { kind: "tests", aim, trials: [] };
}

async function findFailedTest(
  subject: Subject,
  known: Known,
  tests: TestFailure[],
  widest: Subtask,
): Promise<Failures> {
  const smaller = known.passed.includes(widest.id) ? undefined : forSmallRooms(widest);
  const failsSmaller = smaller && within(tests, smaller).length > 0;
  const outgrown =
    smaller && !failsSmaller && !(await isForLargeRooms(subject, widest))
      ? known.passed.includes(smaller.id)
        ? reportOf("judge")
        : await outgrows(subject, widest)
      : undefined;
  const aim = smaller && (failsSmaller || outgrown) ? smaller : widest;
  let [failed, isClean] = [within(tests, aim), known.passed.includes(aim.id)];
  if (!isClean && !subject.isAdapted && within(known.failures, aim).length === 0) {
    const rules = { subtasks: [aim], limits: subject.limits, runsAll: false };
    failed = failuresOf(await scoreOn(subject.program.run, cachedTests(), rules));
    isClean = failed.length === 0;
  }
  // A wrong answer matters more than slowness, and a run that had to be stopped more than a near miss.
  const rank = ({ outcome }: TestFailure): number => (outcome.verdict !== "TL" ? 0 : outcome.wasStopped ? 1 : 2);
  const [worst] = failed.toSorted((a, b) => rank(a) - rank(b));
  const none: Failures = { kind: "tests", aim, trials: [], test: worst, outgrown, isClean };
  if (!worst) return none;
  const input = worst.input();
  // A run that was stopped keeps its time, so one limit is enough to confirm it.
  const wasStoppedForTime = worst.outcome.verdict === "TL" && worst.outcome.wasStopped;
  const trial = await subject.try(parseRoom(input), { overrun: wasStoppedForTime ? 1 : OVERRUN });
  // Keep the time from grading, so that the score and the diagnosis show the same figure.
  const isLateAgain = trial.outcome.verdict === "TL" && worst.outcome.verdict === "TL";
  if (subject.fails(trial)) return { ...none, trials: [isLateAgain ? { ...trial, outcome: worst.outcome } : trial] };
  // With a workaround it may pass because the known mistake was its only one.
  const isByChance = !subject.isAdapted || worst.outcome.verdict === "TL";
  return isByChance ? { ...none, passedAgain: { ...trial, input, outcome: worst.outcome } } : none;
}

// Shrinking may cost this many runs, and this many time limits; `hunt` goes further.
const MOST_RUNS = 250;
const MOST_LIMITS = 3;

export async function shrunk(subject: Subject, first: Trial, aim: Subtask): Promise<Trial> {
  if (first.outcome.wasStopped || first.outcome.verdict === "TL") return first;
  const { spent, limits } = subject;
  const [runs, milliseconds] = [spent.runs + MOST_RUNS, spent.milliseconds + MOST_LIMITS * limits.time * 1000];
  const hasTime = (): boolean => spent.runs < runs && spent.milliseconds < milliseconds;
  return (await smallerFailure(subject, createRoom(first.room), first.outcome, aim, hasTime)) ?? first;
}

/** The smallest room that is found to fail in the same way, if any is smaller. A slow one must be clearly too slow. */
export async function smallerFailure(
  subject: Subject,
  start: Room,
  outcome: Outcome,
  within: Subtask,
  hasTime: (room: Room) => boolean,
): Promise<Trial | undefined> {
  let smallest: Trial | undefined;
  const stillFails = async (room: Room): Promise<boolean> => {
    const trial = await subject.try(room, outcome.verdict === "TL" ? { overrun: OVERRUN } : undefined);
    if (isSameFault(outcome, trial.outcome) && !isNearTheLimit(trial.outcome) && subject.fails(trial)) smallest = trial;
    return smallest === trial;
  };
  await shrink(start, within, stillFails, hasTime);
  return smallest;
}
