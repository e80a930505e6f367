// "Find my mistake" without running anything: each next room is chosen by the answers so far.

import { MAX_VALUE } from "../../core/limits.js";
import { createRoom, type Room, type RoomDescription } from "../../core/room.js";
import { findingOf } from "../../diagnosis/finding.js";
import { generalTwins, mostTelling, RIGHT, type Theory, theoriesWithin, verdictOn } from "../../diagnosis/infer.js";
import { probeRooms } from "../../diagnosis/probe-rooms.js";
import { type Pair, pairOf, sightingOf } from "../../diagnosis/proof.js";
import { MOVED_UP, negative } from "../../mistakes/negative.js";
import { isCostlierPlan, notCheapest, testsOnlySearch, withCheapestPlanOnly } from "../../mistakes/not-cheapest.js";
import { overflow, SMALL_COSTS } from "../../mistakes/overflow.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import { NO_ANSWER } from "../../mistakes/quirks/quirks.js";
import { unknown } from "../../mistakes/unknown.js";
import { enlarged, mapped, moved } from "../../task/rooms/changes.js";
import { staircase } from "../../task/rooms/check-rooms.js";
import { basicChecks, type Check, OTHER_CHECKS } from "../../task/rooms/checks.js";
import { rightWhen, type Twin } from "../../task/rooms/controls.js";
import { SCOPES, type Scope, within } from "../../task/rooms/scope.js";
import {
  type Answered,
  bareConclusion,
  type Conclusion,
  chanceConclusion,
  conclusion,
  type Ending,
  isWrong,
  partialConclusion,
  replyOf,
} from "./endings.js";
import { namedConclusion, planFor } from "./plan.js";
import { formatMistake, ownOutput } from "./printed.js";

export const MOST_QUESTIONS = 10;
// One room with extreme numbers, the same again, and one more to tell which of the numbers matter.
const QUESTIONS_FOR_EXTREMES = 3;
// A room that has failed, in disguise, and its twin.
const QUESTIONS_FOR_PROOF = 2;
const QUESTIONS_FOR_CONTROLS = 4;

export type QuizStep = Ending | { kind: "question"; number: number; room: Room; isRepeat: boolean };

const WITH_ZEROS = rightWhen("those numbers really are 0", "te liczby naprawdę są zerami");

// Four turns, so that its costs can be raised past 32 bits.
const OPENING = moved(enlarged(staircase([8, 1, 4, 16]), 2), 50, 20);

/** Yields rooms, and is given the reply to each. */
type Interview<T> = Generator<RoomDescription, T, Answered>;

/**
 * `answers` holds what the program printed in each room so far; "" if it printed nothing or crashed.
 * Every room is in the scope that the program was written for. Within "all", the quiz finds a narrower one by itself.
 * `earlier` holds the rooms that another version of the page asked about; the first answers belong to them.
 */
export function nextStep(answers: readonly string[], scope: Scope = "all", earlier: RoomDescription[] = []): QuizStep {
  const replies: Answered[] = [];
  const questions = repeatingFirstFailure(interview(scope, replies), replies);
  for (const printed of answers) {
    const step =
      replies.length < earlier.length
        ? { done: false as const, value: earlier[replies.length] }
        : questions.next(replies[replies.length - 1]);
    if (step.done) return step.value;
    const reply = replyOf(step.value, ownOutput(printed));
    const fault = formatMistake(reply.outcome.actual, truthOf(reply.room) >= 0);
    if (fault) return conclusion(findingOf(fault, sightingOf(reply)));
    replies.push(reply);
  }
  const step = questions.next(replies[replies.length - 1]);
  if (step.done) return step.value;
  const isRepeat = step.value === replies.at(-1)?.room;
  return { kind: "question", number: replies.length + 1, room: createRoom(step.value), isRepeat };
}

/** A program that answers differently, or a slip in typing, proves nothing else. */
function* repeatingFirstFailure(questions: Interview<Ending>, replies: Answered[]): Interview<Ending> {
  let step = questions.next();
  while (!step.done) {
    const reply: Answered = yield step.value;
    if (reply === replies.find(isWrong) && replies.length < MOST_QUESTIONS) {
      const again: Answered = yield reply.room;
      if (again.outcome.actual !== reply.outcome.actual) return chanceConclusion(reply, again);
    }
    step = questions.next(reply);
  }
  return step.value;
}

function* interview(stated: Scope, replies: Answered[]): Interview<Ending> {
  const left = (): number => MOST_QUESTIONS - replies.length;
  const isNew = (room: RoomDescription): boolean => replies.every((reply) => reply.room !== room);
  const checks = basicChecks(stated);
  if (replies.length === 0) yield within(stated, OPENING);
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
    const extreme =
      right && left() === QUESTIONS_FOR_EXTREMES && !isWrong(opening) && (yield* tryExtremes(opening, stated));
    if (extreme) return extreme;
    const named = theories.filter((theory) => verdictOn(theory) !== unknown.code);
    // The first mistake is the most common. Use its narrowest scope, whose rooms are valid in every scope.
    const likeliest = named.findLast((theory) => theory.variants[0] === named[0].variants[0]);
    const plan = right || !likeliest ? undefined : planFor(likeliest, theories, seen, left());
    const stillToAsk = plan?.rooms.filter(isNew) ?? [];
    const isSettled = new Set(theories.map(verdictOn)).size === 1;
    const room = right
      ? (bestRoom() ?? rooms.findLast(isNew))
      : ((likeliest && left() > QUESTIONS_FOR_PROOF ? bestRoom() : undefined) ?? stillToAsk[0]);
    const isNarrower = right && theories.every(({ scope }) => scope !== stated);
    // The last question of a partial solution is the control for its first failure.
    if (room && left() > (isNarrower ? 1 : 0)) seen.push(yield room);
    else if (right && !seen.some(isWrong)) return { kind: "all-right", rooms: replies.length };
    else {
      const ending = isNarrower
        ? yield* provePartial(right.scope, seen, left)
        : plan && likeliest && isSettled
          ? namedConclusion(likeliest, plan, seen)
          : yield* lookForCostlierPlans(rooms, seen, left);
      return ending ?? (yield* lookForFirstFailure(checks, theories, seen, left));
    }
  }
}

/** The first of these twins on which the program is right, for as long as there are questions left. */
function* findPair(wrong: Answered, twins: Iterable<Twin>, left: () => number): Interview<Pair<Answered> | undefined> {
  for (const twin of twins) {
    const pair = left() > 0 && pairOf(wrong, yield twin.room, twin);
    if (pair !== undefined) return pair || undefined;
  }
  return undefined;
}

function* provePartial(scope: Scope, seen: Answered[], left: () => number): Interview<Conclusion | undefined> {
  const wrong = seen.find(isWrong);
  const pair = wrong && left() > 0 && pairOf(wrong, yield within(scope, wrong.room), { fact: WITH_ZEROS }, true);
  return pair ? partialConclusion(scope, pair) : undefined;
}

/** Large costs and negative coordinates need no large room. A room that passed gets both, and then only the second. */
function* tryExtremes(plain: Answered, scope: Scope): Interview<Conclusion | undefined> {
  // The two columns of pillars then lie at -5 and 5, so that a lost minus sign shows too.
  const below = moved(plain.room, -69, -69);
  const extreme = yield scope === "all" ? mapped(below, ({ cost }) => ({ cost: MAX_VALUE - cost })) : below;
  if (!isWrong(extreme)) return undefined;
  const cheap = scope === "all" ? yield below : extreme;
  const [mistake, pair] = isWrong(cheap)
    ? [negative, pairOf(cheap, plain, { fact: MOVED_UP })]
    : [overflow, pairOf(extreme, cheap, { fact: SMALL_COSTS })];
  return pair ? conclusion(findingOf(mistake, pair)) : bareConclusion(extreme, OTHER_CHECKS.largeNumbers);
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
    if (!failures.every(({ room, answer }) => truthOf(room) >= 0 && answer > truthOf(room))) break;
    // A path that turns twice at one pillar pays twice and matches no plan, so a majority of plans is enough.
    const plans = failures.filter(isCostlierPlan);
    const plain = plans.find((reply) => testsOnlySearch(reply.room));
    if (plain && plans.length > Math.max(1, failures.length / 2)) {
      const pair = yield* findPair(plain, withCheapestPlanOnly(plain.room), left);
      return pair && conclusion(findingOf(notCheapest, pair));
    }
    if (left() <= 1) break;
    seen.push(yield room);
  }
  return undefined;
}

/** It looks for a simple room where a theory expects a failure, or else by halves. The last questions go to controls. */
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
    const open = simpler.slice(simpler.findLastIndex((check) => repliesTo(check).length > 0) + 1);
    const theory = theories.find((each) => seen.every(({ room, answer }) => each.answer(room) === answer));
    const suspected =
      theory && simpler.flatMap(({ rooms }) => rooms).find((room) => theory.answer(room) !== truthOf(room));
    const room = suspected ?? open[(open.length - 1) >> 1]?.rooms[0];
    const [wrong] = (failed ? repliesTo(failed) : seen)
      .filter(isWrong)
      .sort((a, b) => a.room.pillars.length - b.room.pillars.length);
    const check = failed?.id ?? OTHER_CHECKS.mixed;
    // After a crash, do not ask the pupil to run the program again.
    if (wrong.outcome.actual === "") return bareConclusion(wrong, check);
    if (!room || left() <= QUESTIONS_FOR_CONTROLS)
      return bareConclusion(wrong, check, yield* findPair(wrong, generalTwins(wrong.room, theory), left));
    seen.push(yield room);
  }
}
