// The simplest kind of room on which a program fails, within its aim. In order: the small probe rooms, some of those
// with negative or large numbers, and the failed tests.

import { MAX_VALUE } from "../core/limits.js";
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
import { forSmallRooms, isForLargeRooms } from "./aim.js";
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
  failures: TestFailure[];
  /** The subtasks that were passed. Empty unless the tests were our own. */
  passed: number[];
  /** Set if all our own tests were used. */
  score?: number;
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
  /** A failed test that the program passed when it was run again. */
  passedAgain?: Trial;
}

export function knownFrom(grade: Grade): Known {
  const asked = grade.subtasks.length === 1 ? grade.subtasks[0].subtask : WHOLE_TASK;
  const areOwn = grade.tests.every(({ test }) => "group" in test);
  const score = areOwn && grade.subtasks.length > 1 ? grade.score : undefined;
  return { asked, failures: failuresOf(grade), passed: areOwn ? passedIn(grade) : [], score };
}

export function failuresOf({ tests }: Grade): TestFailure[] {
  return tests
    .filter(isFailure)
    .map(({ test, outcome }) => ({ subtasks: test.subtasks, outcome, input: () => test.load().input }));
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

export async function findFailures(subject: Subject, known: Known, aim: Subtask, small: Trial[]): Promise<Failures> {
  const wrong = small.filter(subject.fails);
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
    const index = after.findIndex(subject.fails);
    if (index >= 0) return { kind, aim, trials: [after[index]], passing: before[index] };
  }
  // The tests were run without the workaround, so their failures may all come from the known mistake.
  return subject.isAdapted ? { kind: "tests", aim, trials: [] } : findFailedTest(subject, known, aim);
}

async function findFailedTest(subject: Subject, known: Known, widest: Subtask): Promise<Failures> {
  const smaller = known.passed.includes(widest.id) ? undefined : forSmallRooms(widest);
  const aim =
    smaller && (within(known.failures, smaller).length > 0 || !(await isForLargeRooms(subject, widest)))
      ? smaller
      : widest;
  let failed = within(known.failures, aim);
  if (failed.length === 0 && !known.passed.includes(aim.id)) {
    const rules = { subtasks: [aim], limits: subject.limits, runsAll: false };
    failed = failuresOf(await scoreOn(subject.program.run, cachedTests(), rules));
  }
  // A wrong answer matters more than slowness, and a run that had to be stopped more than a near miss.
  const rank = ({ outcome }: TestFailure): number => (outcome.verdict !== "TL" ? 0 : outcome.wasStopped ? 1 : 2);
  const [worst] = failed.toSorted((a, b) => rank(a) - rank(b));
  if (!worst) return { kind: "tests", aim, trials: [] };
  const input = worst.input();
  const trial = await subject.try(parseRoom(input), { overrun: 2 });
  // Keep the time from grading, so that the score and the diagnosis show the same figure.
  const isLateAgain = trial.outcome.verdict === "TL" && worst.outcome.verdict === "TL";
  if (!isRight(trial))
    return { kind: "tests", aim, trials: [isLateAgain ? { ...trial, outcome: worst.outcome } : trial] };
  return { kind: "tests", aim, trials: [], passedAgain: { ...trial, input, outcome: worst.outcome } };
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
