// "Find my mistake" without running anything: each next room is chosen by the answers so far.
import { MAX_VALUE } from "../../core/limits.js";
import { createRoom, type Room, type RoomDescription } from "../../core/room.js";
import type { Scope } from "../../judge/mistakes/catalogue.js";
import { isCostOfPlan } from "../../judge/mistakes/predict.js";
import { probeRooms } from "../../judge/mistakes/probe-rooms.js";
import { type Finding, failuresIn, finding, partial, type Seen, unrecognised } from "./endings.js";
import { answerIn, faultOfForm, ownOutput } from "./printed.js";
import { type Proof, proofOf, roomsOwed } from "./proof.js";
import { mostTelling, SCOPES, type Suspect, scopeOf, suspectsOf, truth, verdictOn } from "./suspects.js";

export const MOST_QUESTIONS = 10;

export type Ending = Finding | { kind: "all-right"; rooms: number };
export type QuizStep = Ending | { kind: "question"; number: number; room: Room };

/** Yields rooms, and is given what was seen in each. */
type Interview<T> = Generator<RoomDescription, T, Seen>;

/** Light turns at every pillar. Its intervals begin just above `offset`. */
function staircase(scope: Scope, costs: number[], offset: number = 0): RoomDescription {
  const at = (step: number): number => offset + 4 + 4 * step;
  const pillars = costs.map((cost, index) => ({
    x: at(1 + (index >> 1)),
    y: at((index + 1) >> 1),
    radius: scope === "neither" ? 0 : 1,
    cost: scope === "all" ? cost : 0,
  }));
  const target = { x: at(costs.length + 1), y: at(costs.length >> 1) };
  return { source: { x: offset + 1, y: at(0) }, target, pillars: pillars.reverse() };
}

/**
 * `answers` holds what the program printed in each room so far; "" if it printed nothing or crashed.
 * Every room keeps to the scope that the program was written for. Within "all", the quiz finds a narrower one by itself.
 */
export function nextStep(answers: readonly string[], scope: Scope = "all"): QuizStep {
  const seen: Seen[] = [];
  const questions = interview(scope, seen);
  let step = questions.next();
  while (!step.done) {
    const room = step.value;
    if (seen.length === answers.length) return { kind: "question", number: seen.length + 1, room: createRoom(room) };
    const output = ownOutput(answers[seen.length]);
    const last = { room, output, answer: answerIn(output) };
    const fault = faultOfForm(output, truth(room) >= 0);
    if (fault) return finding(fault, last);
    seen.push(last);
    step = questions.next(last);
  }
  return step.value;
}

function* interview(stated: Scope, seen: Seen[]): Interview<Ending> {
  const opening = yield staircase(stated, [5, 7]);
  // A program that leaves out the costs prints only 0 and -1.
  let suspects = (stated === "all" && opening.answer <= 0 ? SCOPES : [stated]).flatMap(suspectsOf);
  for (let last = opening; ; ) {
    suspects = suspects.filter(({ answer }) => answer(last.room) === last.answer);
    if (suspects.length === 0) return yield* lookForDearerPlans(seen);
    const left = MOST_QUESTIONS - seen.length;
    const right = suspects.find(({ code }) => !code);
    if (right) {
      const room = left > 0 ? doubtAbout(right, suspects, seen) : undefined;
      if (!room) return (yield* tryExtremes(right.scope, seen)) ?? rightWithin(right.scope, stated, seen);
      last = yield room;
      continue;
    }
    const { code = "unknown", proof, owed } = nearestToProof(suspects, seen);
    const isSettled = suspects.every((suspect) => verdictOn(suspect) === code);
    if (isSettled && code === "unknown") break;
    const [spare] = proof && left > 0 ? roomsOwed(proof, seen, true) : [];
    if (isSettled && proof && owed.length === 0 && !spare)
      return finding(code, seen.find((each) => each.room === proof.plainest) as Seen, proof.pair);
    const room = (!isSettled && left > owed.length ? mostTelling(suspects) : undefined) ?? owed[0] ?? spare;
    if (!room || left === 0) break;
    last = yield room;
  }
  return unrecognised(seen);
}

/** The next room for a program that has been right so far, within its scope. */
function doubtAbout(right: Suspect, suspects: Suspect[], seen: Seen[]): RoomDescription | undefined {
  const forListed = mostTelling(suspects.filter(({ isLookalike }) => !isLookalike));
  if (forListed) return mostTelling(suspects) ?? forListed;
  // One room with costs is too little to say that they are left out, so a dark and a lit one follow.
  const costed = seen.filter(({ room }) => scopeOf(room) === "all").length;
  if (right.scope === "all" || costed === 0 || costed > 2) return undefined;
  return probeRooms("all").findLast((room) => (costed === 1 ? truth(room) < 0 : truth(room) > 0));
}

function rightWithin(scope: Scope, stated: Scope, seen: Seen[]): Ending {
  return scope === stated || scope === "all" ? { kind: "all-right", rooms: seen.length } : partial(scope, seen[0]);
}

/** Of the likeliest mistake, the variant whose proof needs the fewest more rooms. */
function nearestToProof(
  suspects: Suspect[],
  seen: Seen[],
): Pick<Suspect, "code"> & { proof?: Proof; owed: RoomDescription[] } {
  const weights = suspects.map(({ code }) =>
    suspects.reduce((sum, other) => sum + (other.code === code ? other.weight : 0), 0),
  );
  const { code } = suspects[weights.indexOf(Math.max(...weights))];
  const kin = suspects.filter((suspect) => suspect.code === code);
  // Rooms of the narrowest scope suit them all.
  const scope = SCOPES.findLast((each) => kin.some((suspect) => suspect.scope === each));
  const proofs = kin.flatMap((suspect) => (suspect.scope === scope && proofOf(suspect)) || []);
  const [nearest] = proofs
    .map((proof) => ({ proof, owed: roomsOwed(proof, seen) }))
    .sort((a, b) => a.owed.length - b.owed.length);
  return { code, ...(nearest ?? { owed: [] }) };
}

/** Large costs and negative coordinates need no large room. One room tries both, and then they are taken away in turn. */
function* tryExtremes(scope: Scope, seen: Seen[]): Interview<Finding | undefined> {
  const [cheap, dear] = [0, MAX_VALUE - 5].map((base) => [2, 1, 4, 3].map((cost) => base + cost));
  const tries = (["overflow", "negative", "unknown"] as const).slice(scope === "all" ? 0 : 1);
  const rooms = {
    overflow: staircase(scope, dear, -20),
    negative: staircase(scope, cheap, -20),
    unknown: staircase(scope, cheap),
  };
  let suspicion: Finding | undefined;
  for (const code of tries) {
    if (seen.length === MOST_QUESTIONS) return suspicion && unrecognised(seen);
    const last = yield rooms[code];
    if (last.output === String(truth(last.room))) return suspicion;
    suspicion = finding(code, last);
  }
  return suspicion;
}

/** A wrong search depends on the order of its edges, so no variant need match it. Its answers are real plans all the same. */
function* lookForDearerPlans(seen: Seen[]): Interview<Finding> {
  const areDearer = (): boolean =>
    failuresIn(seen).every(({ room, answer }) => answer > truth(room) && isCostOfPlan(room, {}, answer));
  if (!areDearer()) return unrecognised(seen);
  const tripped = (room: RoomDescription, wanted: string): number =>
    suspectsOf("all").filter(({ code, answer }) => code === wanted && answer(room) !== truth(room)).length;
  // In such a room nothing but the search can lose the cheapest plan.
  const isPlain = (room: RoomDescription): boolean =>
    room.pillars.every(({ radius }) => radius === 0) && tripped(room, "parallel") === 0;
  const rooms = probeRooms("all")
    .filter((room) => isPlain(room) && seen.every((each) => each.room !== room))
    .sort((a, b) => tripped(b, "not-cheapest") - tripped(a, "not-cheapest"));
  for (const room of rooms) {
    const failures = failuresIn(seen);
    if (!areDearer()) break;
    if (failures.length >= 3 && failures.some((each) => isPlain(each.room)))
      return finding("not-cheapest", failures[0]);
    if (seen.length === MOST_QUESTIONS) break;
    yield room;
  }
  return unrecognised(seen);
}
