// The rooms that can prove a theory. A few answers can fit one by chance.

import { memoize } from "../../core/memoize.js";
import type { RoomDescription } from "../../core/room.js";
import { findingOf } from "../../diagnosis/finding.js";
import { clearest, passingTwins, RIGHT, type Theory, verdictOn } from "../../diagnosis/infer.js";
import { probeRooms } from "../../diagnosis/probe-rooms.js";
import { pairOf, sightingOf } from "../../diagnosis/proof.js";
import { minusOne } from "../../mistakes/minus-one.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import { disguised, type Twin } from "../../task/rooms/controls.js";
import { type Answered, type Conclusion, conclusion } from "./endings.js";

const LEAST_FAILURES = 3;
const MOST_TWINS = 12;

export interface Plan {
  twin?: Twin;
  /** A room that it gets wrong, that room in disguise, and its twin. */
  needed: RoomDescription[];
  /** Those, and then more failures and large rooms that it gets right. */
  rooms: RoomDescription[];
}

// A reply is matched by its room's identity, so each room is made once.
const disguise = memoize(disguised);
const twinsUnder = memoize((theory: Theory) =>
  memoize((failing: RoomDescription): Twin[] => {
    const twins: Twin[] = [];
    for (const twin of passingTwins(failing, theory, theory.variants[0])) if (twins.push(twin) === MOST_TWINS) break;
    return twins;
  }),
);
const simplestFailure = memoize((theory: Theory): RoomDescription => {
  const wrong = probeRooms(theory.scope).filter((room) => theory.answer(room) !== truthOf(room));
  return clearest(wrong, theory, theory.variants[0]);
});

/** The simplest room is used if there are questions enough, and otherwise the smallest that has failed already. */
export function planFor(theory: Theory, theories: Theory[], seen: Answered[], left: number): Plan | undefined {
  const asked = seen.map(({ room }) => room);
  const isMistaken = (room: RoomDescription): boolean => theory.answer(room) !== RIGHT[theory.scope].answer(room);
  const rivals = theories.filter((other) => verdictOn(other) !== verdictOn(theory));
  const largest = [...probeRooms(theory.scope)].reverse();
  const failed = asked.filter(isMistaken).sort((a, b) => a.pillars.length - b.pillars.length);
  for (const failing of [simplestFailure(theory), ...failed]) {
    const twins = twinsUnder(theory)(failing);
    const twin =
      twins.find(({ room }) => asked.includes(room)) ??
      twins.find(({ room }) => rivals.every((rival) => rival.answer(room) !== theory.answer(room))) ??
      twins[0];
    if (!twin && theory.variants[0].mistake !== minusOne) continue;
    const needed = [failing, disguise(failing), ...(twin ? [twin.room] : [])];
    if (needed.filter((room) => !asked.includes(room)).length > left) continue;
    const failures = [...new Set([...needed, ...asked, ...largest].filter(isMistaken))];
    const passes = [true, false].flatMap(
      (isLit) => largest.find((room) => !isMistaken(room) && truthOf(room) >= 0 === isLit) ?? [],
    );
    const more = [...failures.slice(0, LEAST_FAILURES), ...passes, ...largest.filter(isMistaken).slice(0, 1)];
    return { twin, needed, rooms: [...needed, ...more] };
  }
  return undefined;
}

export function namedConclusion(
  { variants: [{ mistake }] }: Theory,
  { twin, needed }: Plan,
  seen: Answered[],
): Conclusion | undefined {
  const [wrong, , right] = needed.map((room) => seen.find((reply) => reply.room === room));
  if (wrong && mistake === minusOne) return conclusion(findingOf(minusOne, sightingOf(wrong)));
  const pair = wrong && right && twin && pairOf(wrong, right, twin);
  return pair && conclusion(findingOf(mistake, pair));
}
