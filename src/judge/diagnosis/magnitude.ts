// A room that is moved, stretched or made dearer keeps its cheapest plan. A program that loses it there minds the size of the numbers.
import { MAX_VALUE } from "../../core/limits.js";
import { describeRoom, type RoomDescription } from "../../core/room.js";
import { both } from "../../core/wording.js";
import { times } from "../shapes/canvas.js";
import type { Subtask } from "../subtasks.js";
import { aroundZero, belowZero, type Change, costsTimes, stretchedTo } from "./changes.js";
import { findFault } from "./faults.js";
import { type Finding, findingOf } from "./finding.js";
import { findNumberFormat } from "./output.js";
import type { SmallRooms } from "./small-rooms.js";
import { isBroken, isRight, type Subject, type Trial } from "./subject.js";

interface Pair {
  passing: Trial;
  failing: Trial;
}

const ROOMS_TRIED = 10;

const SMALL_COSTS = both(
  "It is right on the same room with smaller costs.",
  "Dla tego samego pokoju z mniejszymi kosztami odpowiada dobrze.",
);
const SMALL_COORDINATES = both(
  "It is right on the same room drawn smaller.",
  "Dla tego samego pokoju w mniejszej skali odpowiada dobrze.",
);
const POSITIVE_COORDINATES = both(
  "It is right on the same room moved up and to the right.",
  "Dla tego samego pokoju przesuniętego w górę i w prawo odpowiada dobrze.",
);

/** The first of the rooms, all answered rightly, that fails once it is changed. */
async function firstLost(subject: Subject, sound: Trial[], change: Change): Promise<Pair | undefined> {
  const step = Math.max(1, Math.floor(sound.length / ROOMS_TRIED));
  const chosen = sound.filter((_, index) => index % step === 0);
  const trials = await subject.tryAll(chosen.map(({ room }) => change(describeRoom(room))));
  const index = trials.findIndex((trial) => !isRight(trial));
  return index < 0 ? undefined : { passing: chosen[index], failing: trials[index] };
}

/** Coordinates up to a million overflow nothing but a square. */
export function failureFarAway(subject: Subject, sound: Trial[]): Promise<Pair | undefined> {
  return firstLost(subject, sound, stretchedTo(1_000_000, false));
}

export async function findMagnitudeMistakes(
  subject: Subject,
  small: SmallRooms,
  { bounds }: Subtask,
): Promise<Finding[]> {
  const { sound, findings } = small;
  // Numbers that are taken for others change the plan as they grow, and so does half a radius.
  if (findings.some(({ code }) => code === "input-order")) return [];
  const keepsScale = findings.every(({ code }) => code !== "radius" && code !== "neighbours");
  const negative = (await firstLost(subject, sound, belowZero)) ?? (await firstLost(subject, sound, aroundZero));
  const fault = negative && (await findFault(subject, [negative.failing]));
  if (fault) return [fault];
  const overflow =
    (bounds.cost > 0 ? await findOverflowInCosts(subject, sound) : undefined) ??
    (bounds.coordinate === MAX_VALUE && keepsScale ? await findOverflowInPlaces(subject, sound, !negative) : undefined);
  return [negative && findingOf("negative", { facts: [POSITIVE_COORDINATES], ...negative }), overflow].filter(
    (each) => each !== undefined,
  );
}

async function findOverflowInPlaces(subject: Subject, sound: Trial[], isSigned: boolean): Promise<Finding | undefined> {
  const lost = await firstLost(subject, sound, stretchedTo(MAX_VALUE, isSigned));
  if (!lost) return undefined;
  // A cell or a step for each coordinate fails here too, and no wider type would help it.
  if (isBroken(lost.failing) || (await failureFarAway(subject, sound))) return findFault(subject, [lost.failing]);
  return findingOf("overflow", { facts: [SMALL_COORDINATES], ...lost });
}

/** A path of `count` upgrades. */
function stairs(count: number): RoomDescription {
  const at = (line: number): number => 2 + 4 * line;
  const pillars = times(count, (index) => ({ x: at(1 + (index >> 1)), y: at((index + 1) >> 1), radius: 1, cost: 1 }));
  return { source: { x: at(0), y: at(0) }, target: { x: at(count), y: at(count >> 1) }, pillars };
}

async function findOverflowInCosts(subject: Subject, sound: Trial[]): Promise<Finding | undefined> {
  const paths = (await subject.tryAll([2, 4, 6, 24].map(stairs))).filter(isRight);
  const dearest: Change = (room) =>
    costsTimes(room, Math.floor(MAX_VALUE / Math.max(1, ...room.pillars.map(({ cost }) => cost))));
  const lost = (await firstLost(subject, paths, dearest)) ?? (await firstLost(subject, sound, dearest));
  return lost && (findNumberFormat(subject, [lost.failing]) ?? overflowIn(lost));
}

/** For a failing room of any size, by its twin with small costs. */
export async function findOverflowIn(subject: Subject, failing: Trial): Promise<Finding | undefined> {
  if (Number(failing.outcome.expected) < MAX_VALUE) return undefined;
  const passing = await subject.try(costsTimes(describeRoom(failing.room), 1e-6));
  return isRight(passing) ? overflowIn({ passing, failing }) : undefined;
}

/** A wrapped sum or a small infinity is below the answer. One that is above it has another cause. */
function overflowIn({ passing, failing }: Pair): Finding | undefined {
  const { answer, outcome } = failing;
  const expected = Number(outcome.expected);
  const isRounded =
    answer !== undefined && answer === Math.fround(answer) && Math.abs(answer - expected) < expected / 1000;
  const isFarOff = answer !== undefined && (answer < expected || expected < 0);
  // A wrapped sum looks like a saving, again and again.
  const isEndless = outcome.wasStopped && failing.pillars < 100;
  return isRounded || isFarOff || isEndless
    ? findingOf("overflow", { facts: [SMALL_COSTS], passing, failing })
    : undefined;
}
