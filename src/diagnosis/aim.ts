// The aim of a program: the subtask that it was written for. Pairs of rooms show whether costs, radii and large
// coordinates matter to it. The rest of the diagnosis uses only rooms within the aim.

import { CONTEST_PILLARS } from "../core/limits.js";
import type { Pillar, Room, RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { generate } from "../task/generate.js";
import { type Change, moved, stretched, withEach } from "../task/rooms/changes.js";
import { room } from "../task/rooms/check-rooms.js";
import type { Scope } from "../task/rooms/scope.js";
import { times } from "../task/shapes/canvas.js";
import { type Bounds, SMALL, SUBTASKS, type Subtask, WHOLE_TASK } from "../task/subtasks.js";
import { type Pair, pairOf } from "./proof.js";
import type { Subject } from "./subject.js";
import { isMostlyReading, measureGrowth } from "./timing.js";
import { isBroken, isRight, type Trial } from "./trial.js";

export const LIT_ROOMS = [
  room([60, 62, 66, 68], [66, 62, 0, 0]),
  room([60, 62, 75, 68], [66, 62, 0, 0], [66, 68, 0, 0]),
  // A pillar at every crossing, so that the target is lit in whatever order the numbers are read.
  room([60, 66, 72, 84], ...times(16, (index) => [60 + 6 * (index % 4), 60 + 6 * (index >> 2), 0, 0])),
];

/** Every solution of a subtask from 3 up gets these right. Each lit room is followed by two dark ones of its size. */
export const BASIC_ROOMS = LIT_ROOMS.flatMap((lit) => [
  lit,
  { ...lit, target: { x: 93, y: 91 } },
  { ...lit, source: { x: 57, y: 55 } },
]).concat(room([60, 62, 75, 62], [67, 70, 0, 0]));

/** Whether the output depends on nothing but N, wherever the room lies and whatever its pillars are. */
export async function ignoresLight(subject: Subject): Promise<boolean> {
  const changes: Change[] = [
    (same) => same,
    (basic) => withEach(moved(basic, 0, 200), { radius: 1 }),
    (basic) => withEach(moved(basic, 200, 0), { radius: 2, cost: 17 }),
    (basic) => moved(basic, -75, -170),
  ];
  const outputs = new Map<number, string>();
  for (const change of changes)
    for (const { pillars, outcome } of await subject.tryAll(BASIC_ROOMS.map(change))) {
      if ((outputs.get(pillars) ?? outcome.actual) !== outcome.actual) return false;
      outputs.set(pillars, outcome.actual);
    }
  return true;
}

/**
 * Whether the two changes give different results. Neither uses 0, so a program that refuses such rooms refuses both.
 */
async function dependsOn(subject: Subject, ...changes: Partial<Pillar>[]): Promise<boolean> {
  // An assertion is how a partial solution refuses a room; any other crash is a mistake.
  const fails = (trial: Trial): boolean =>
    isBroken(trial) &&
    !/assert/i.test(trial.execution.stderr) &&
    (!!trial.execution.crash || trial.execution.stderr !== "" || trial.outcome.verdict !== "RE");
  for (const basic of BASIC_ROOMS) {
    const [a, b] = await Promise.all(changes.map((change) => subject.try(withEach(basic, change))));
    if (a.outcome.actual !== b.outcome.actual) return true;
    if (fails(a) && fails(b) && !isBroken(await subject.try(basic))) return true;
    if (a.outcome.wasStopped) break;
  }
  return false;
}

async function findScope(subject: Subject): Promise<Scope> {
  for (const radius of [1, 0]) if (await dependsOn(subject, { radius, cost: 1 }, { radius, cost: 47 })) return "all";
  return (await dependsOn(subject, { radius: 1 }, { radius: 47 })) ? "radii" : "neither";
}

/** Coordinates up to a million overflow nothing but a square. */
export const farAway: Change = (near) => stretched(near, 1000, 1_000_000);

const [SMALL_AND_FREE, NEAR_POINTS, SMALL_ROOMS, POINTS] = SUBTASKS.slice(2);
export const FREE = SUBTASKS[6];

/** The aim within the subtask that was asked, ignoring N: whether it is only for N ≤ 1000 takes longer to find out. */
export async function findAim(subject: Subject, asked: Subtask): Promise<Subtask> {
  const scope = await findScope(subject);
  let own = { all: WHOLE_TASK, radii: FREE, neither: POINTS }[scope];
  if (scope !== "all") {
    const sound = (await subject.tryAll(BASIC_ROOMS)).filter(isRight);
    const far = (await subject.tryAll(sound.map((trial) => farAway(trial.room)))).find((trial) => !isRight(trial));
    if (far && (scope === "neither" || isBroken(far))) own = NEAR_POINTS;
  }
  const isShared = ({ id }: Subtask): boolean =>
    [own, asked].every((each) => each.id === id || each.includes.includes(id));
  return SUBTASKS.findLast((subtask) => !subtask.onlyRoom && isShared(subtask)) ?? (asked.onlyRoom ? own : asked);
}

/** The same restriction with N ≤ 1000, if the scoring table has it. */
export function forSmallRooms(aim: Subtask): Subtask | undefined {
  return aim === WHOLE_TASK ? SMALL_ROOMS : aim === FREE ? SMALL_AND_FREE : undefined;
}

/** Detects brute force, which can pass only the open tests: 2^24 sets of upgrades are beyond the time limit. */
export async function isForFewPillars(subject: Subject, { bounds }: Subtask): Promise<boolean> {
  return isBroken(await subject.try(generate("broken-chain", 24, 1, bounds)));
}

// Too many for arrays meant for N ≤ 1000, even of size 4N, but few enough for 10^4 typed in place of 10^5.
const MIDDLE_SIZE = 9000;

/** Half of the pillars are lit and half are dark, in few bands. The last one decides. */
function twoHeaps(count: number, isLit: boolean, { cost }: Bounds): RoomDescription {
  const pillars = times(count - 1, (index) => ({
    x: 10 + 10 * (index % 2),
    y: 10 + 10 * (index % 2),
    radius: 1,
    cost: Math.min(cost, 3),
  }));
  return {
    source: { x: 1, y: 10 },
    target: { x: 40, y: 30 },
    pillars: [...pillars, { ...pillars[0], x: isLit ? 10 : 20, y: 30 }],
  };
}

function familiesFor({ bounds }: Subtask): ((count: number, isLit: boolean) => Room | RoomDescription)[] {
  return [
    (count, isLit) => generate(isLit ? "chain" : "broken-chain", count, 1, bounds),
    (count, isLit) => twoHeaps(count, isLit, bounds),
  ];
}

/**
 * Comparing all pairs of pillars is slow both on a long chain and on two piles. A program that handles either was
 * written for large rooms, so its failures on other large rooms need a diagnosis.
 */
export async function isForLargeRooms(subject: Subject, aim: Subtask): Promise<boolean> {
  for (const family of familiesFor(aim)) {
    const trials = await subject.tryAll([true, false].map((isLit) => family(MIDDLE_SIZE, isLit)));
    if (!trials.every(isRight)) continue;
    const growth = await measureGrowth(subject, 4 * MIDDLE_SIZE, (count) => family(count, false));
    if (!growth || (await isMostlyReading(subject, trials[1]))) return true;
  }
  return false;
}

const LARGE_ROOMS = both(
  `It is right on a room of ${SMALL} pillars, and fails on a like room of ${CONTEST_PILLARS}.`,
  `Radzi sobie z pokojem, który ma ${SMALL} filarów, a z takim samym, który ma ich ${CONTEST_PILLARS}, już nie.`,
);

/** Shows that N is what the program cannot handle, though it has other mistakes too. */
export async function outgrows(subject: Subject, aim: Subtask): Promise<Pair<Trial> | undefined> {
  for (const family of familiesFor(aim)) {
    const passing = await subject.try(family(SMALL, true));
    const pair =
      isRight(passing) && pairOf(await subject.try(family(CONTEST_PILLARS, true)), passing, { fact: LARGE_ROOMS });
    if (pair) return pair;
  }
  return undefined;
}

/** The subtask that a program was written for, within the one that was asked. */
export async function aimOf(subject: Subject, asked: Subtask): Promise<Subtask> {
  const answers = (await subject.tryAll(BASIC_ROOMS)).filter(isRight).map(({ answer }) => answer);
  if (new Set(answers).size < 2) return asked;
  const widest = await findAim(subject, asked);
  const smaller = forSmallRooms(widest);
  return smaller && !(await isForLargeRooms(subject, widest)) ? smaller : widest;
}
