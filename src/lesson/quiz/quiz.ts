// "Find my mistake" without running anything: each next room is chosen by the answers so far.

import { MAX_VALUE } from "../../core/limits.js";
import { createRoom, type Room, type RoomDescription } from "../../core/room.js";
import {
  clearest,
  infer,
  mostTelling,
  passingTwins,
  RIGHT,
  type Theory,
  theoriesWithin,
  verdictOn,
} from "../../diagnosis/infer.js";
import { probeRooms } from "../../diagnosis/probe-rooms.js";
import type { Mistake } from "../../mistakes/mistake.js";
import { negative } from "../../mistakes/negative.js";
import { isCostlierPlan, notCheapest, testsOnlySearch } from "../../mistakes/not-cheapest.js";
import { overflow } from "../../mistakes/overflow.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import { answerIn, NO_ANSWER } from "../../mistakes/quirks/quirks.js";
import { unknown } from "../../mistakes/unknown.js";
import { moved } from "../../task/rooms/changes.js";
import { staircase } from "../../task/rooms/check-rooms.js";
import { basicChecks, type Check, MIXED_ROOMS } from "../../task/rooms/checks.js";
import { SCOPES, type Scope, within } from "../../task/rooms/scope.js";
import type { Spot } from "../../task/rooms/twins.js";
import {
  type Answered,
  type Conclusion,
  checkConclusion,
  conclusion,
  type Ending,
  isWrong,
  partialConclusion,
} from "./endings.js";
import { formatMistake, ownOutput } from "./printed.js";

export const MOST_QUESTIONS = 10;
// One room with extreme numbers, and two more to tell which of them matters.
const QUESTIONS_FOR_EXTREMES = 3;
const LEAST_FAILURES = 3;

export type QuizStep = Ending | { kind: "question"; number: number; room: Room };

/** Yields rooms, and is given the reply to each. */
type Interview<T> = Generator<RoomDescription, T, Answered>;

/**
 * `answers` holds what the program printed in each room so far; "" if it printed nothing or crashed.
 * Every room is in the scope that the program was written for. Within "all", the quiz finds a narrower one by itself.
 * `earlier` holds the rooms that another version of the page asked about; the first answers belong to them.
 */
export function nextStep(answers: readonly string[], scope: Scope = "all", earlier: RoomDescription[] = []): QuizStep {
  const replies: Answered[] = [];
  const questions = interview(scope, replies);
  for (const printed of answers) {
    const step =
      replies.length < earlier.length
        ? { done: false as const, value: earlier[replies.length] }
        : questions.next(replies[replies.length - 1]);
    if (step.done) return step.value;
    const output = ownOutput(printed);
    const reply = { room: step.value, output, answer: answerIn(output) };
    const fault = formatMistake(output, truthOf(reply.room) >= 0);
    if (fault) return conclusion(fault, reply);
    replies.push(reply);
  }
  const step = questions.next(replies[replies.length - 1]);
  return step.done ? step.value : { kind: "question", number: replies.length + 1, room: createRoom(step.value) };
}

function* interview(stated: Scope, replies: Answered[]): Interview<Ending> {
  const left = (): number => MOST_QUESTIONS - replies.length;
  const isNew = (room: RoomDescription): boolean => replies.every((reply) => reply.room !== room);
  const checks = basicChecks(stated);
  if (replies.length === 0)
    yield checks.findLast(({ id }) => id === "two-turns" || id === "adding-costs")?.rooms[0] as RoomDescription;
  const [opening] = replies;
  // A program that leaves out the costs prints only 0 and -1.
  const scopes = stated === "all" && opening.answer <= 0 ? SCOPES : [stated];
  let theories = scopes.flatMap((scope) => [RIGHT[scope], ...theoriesWithin(scope)]);
  const rooms = probeRooms(stated);
  // Try half of the rooms first: that takes half the time, and nearly always finds one that separates the theories.
  const bestRoom = (): RoomDescription | undefined =>
    mostTelling(
      theories,
      rooms.filter((_, index) => index % 2 === 0),
    ) ?? mostTelling(theories, rooms);
  // The theories cannot predict a correct answer for a room with extreme numbers, so leave those replies out.
  const seen = replies.filter((reply) => reply.answer !== NO_ANSWER || isWrong(reply));
  for (;;) {
    theories = theories.filter((theory) => seen.every(({ room, answer }) => theory.answer(room) === answer));
    const right = theories.findLast(({ variants }) => variants.length === 0);
    const extreme = right && left() === QUESTIONS_FOR_EXTREMES && (yield* tryExtremes(right.scope));
    if (extreme) return extreme;
    const named = theories.filter((theory) => verdictOn(theory) !== unknown.code);
    // The first mistake is the most common. Use its narrowest scope, whose rooms are valid in every scope.
    const likeliest = named.findLast((theory) => theory.variants[0] === named[0].variants[0]);
    const stillToAsk = right || !likeliest ? [] : roomsToConfirm(likeliest, seen).filter(isNew);
    const isSettled = new Set(theories.map(verdictOn)).size === 1;
    const room = right
      ? (bestRoom() ?? rooms.findLast(isNew))
      : ((likeliest && left() > LEAST_FAILURES ? bestRoom() : undefined) ?? stillToAsk[0]);
    if (room && left() > 0) seen.push(yield room);
    else if (right && right.scope === stated) return { kind: "all-right", rooms: replies.length };
    else if (right && theories.every(({ scope }) => scope !== stated)) return partialConclusion(right.scope, opening);
    else {
      const isProven = likeliest && isSettled && infer(seen, likeliest.scope)?.isExact;
      const ending = isProven ? namedConclusion(likeliest, seen) : yield* lookForCostlierPlans(rooms, seen, left);
      return ending ?? (yield* lookForFirstFailure(checks, theories, seen, left));
    }
  }
}

interface Pair {
  failing: RoomDescription;
  twin?: RoomDescription;
  spot?: Spot;
}

const pairs = new WeakMap<Theory, Pair>();

/** The simplest room that a theory gets wrong, and its twin. */
function pairOf(theory: Theory): Pair {
  const known = pairs.get(theory);
  if (known) return known;
  const wrong = probeRooms(theory.scope).filter((room) => theory.answer(room) !== truthOf(room));
  const failing = clearest(wrong, theory, theory.variants[0]);
  const pair = { failing, ...passingTwins(failing, theory, theory.variants[0]).next().value };
  pairs.set(theory, pair);
  return pair;
}

/** A few answers can fit a theory by chance. These rooms confirm it: its pair, more failures, and large controls. */
function roomsToConfirm(theory: Theory, seen: Answered[]): RoomDescription[] {
  const { failing, twin } = pairOf(theory);
  const isWrong = (room: RoomDescription): boolean => theory.answer(room) !== RIGHT[theory.scope].answer(room);
  const largest = [...probeRooms(theory.scope)].reverse();
  const failures = [...new Set([failing, ...seen.map(({ room }) => room), ...largest].filter(isWrong))];
  const controls = [true, false].map((isLit) => largest.find((room) => !isWrong(room) && truthOf(room) >= 0 === isLit));
  return [failing, twin, ...failures.slice(0, LEAST_FAILURES), ...controls, largest.find(isWrong)].filter(
    (room) => room !== undefined,
  );
}

function namedConclusion(theory: Theory, seen: Answered[]): Conclusion | undefined {
  const { failing, twin, spot } = pairOf(theory);
  const [wrong, right] = [failing, twin].map((room) => seen.find((reply) => reply.room === room));
  return wrong && conclusion(theory.variants[0].mistake, wrong, right && spot && { reply: right, spot });
}

/** Large costs and negative coordinates need no large room. One room tests both, then they are removed in turn. */
function* tryExtremes(scope: Scope): Interview<Conclusion | undefined> {
  const [cheap, costly] = [0, MAX_VALUE - 5].map((base) =>
    within(scope, staircase([2, 1, 4, 3].map((cost) => base + cost))),
  );
  const tries: [Mistake, RoomDescription][] = [
    [overflow, moved(costly, -20, -20)],
    [negative, moved(cheap, -20, -20)],
    [unknown, cheap],
  ];
  let suspicion: Conclusion | undefined;
  for (const [mistake, room] of tries.slice(scope === "all" ? 0 : 1)) {
    const reply = yield room;
    if (!isWrong(reply)) break;
    suspicion = mistake === unknown ? checkConclusion([], MIXED_ROOMS, reply) : conclusion(mistake, reply);
  }
  return suspicion;
}

function* lookForCostlierPlans(
  rooms: RoomDescription[],
  seen: Answered[],
  left: () => number,
): Interview<Conclusion | undefined> {
  const searches = theoriesWithin("all").filter((theory) => verdictOn(theory) === notCheapest.code);
  const misled = (room: RoomDescription): number =>
    searches.filter((theory) => theory.answer(room) !== truthOf(room)).length;
  const fresh = rooms.filter((room) => testsOnlySearch(room) && seen.every((reply) => reply.room !== room));
  for (const room of fresh.sort((a, b) => misled(b) - misled(a))) {
    const failures = seen.filter(isWrong).sort((a, b) => a.room.pillars.length - b.room.pillars.length);
    if (!failures.every(isCostlierPlan)) break;
    if (failures.length >= LEAST_FAILURES && failures.some((reply) => testsOnlySearch(reply.room)))
      return conclusion(notCheapest, failures[0]);
    if (left() === 0) break;
    seen.push(yield room);
  }
  return undefined;
}

/** There are more checks than questions, so it asks where a theory expects a failure, or else halves the range. */
function* lookForFirstFailure(
  checks: Check[],
  theories: Theory[],
  seen: Answered[],
  left: () => number,
): Interview<Conclusion> {
  const repliesTo = ({ rooms }: Check): Answered[] => seen.filter(({ room }) => rooms.includes(room));
  for (;;) {
    const failed = checks.find((check) => repliesTo(check).some(isWrong));
    const simpler = checks.slice(0, failed && checks.indexOf(failed));
    const passed = simpler.filter((check) => repliesTo(check).length > 0);
    const open = simpler.slice(simpler.indexOf(passed[passed.length - 1]) + 1);
    const theory = theories.find((each) => seen.every(({ room, answer }) => each.answer(room) === answer));
    const suspected =
      theory && simpler.flatMap(({ rooms }) => rooms).find((room) => theory.answer(room) !== truthOf(room));
    const room = suspected ?? open[(open.length - 1) >> 1]?.rooms[0];
    const [wrong] = (failed ? repliesTo(failed) : seen).filter(isWrong);
    // After a crash, do not ask the pupil to run the program again.
    if (!room || left() === 0 || wrong.output === "") return checkConclusion(passed, failed ?? MIXED_ROOMS, wrong);
    seen.push(yield room);
  }
}
