// Some suspect fits any few answers by chance. So before a mistake is named, it has to foretell more of them.
import type { RoomDescription } from "../../core/room.js";
import { probeRooms } from "../../judge/mistakes/probe-rooms.js";
import { RULE_MISTAKES } from "../../judge/mistakes/rule-mistakes.js";
import { type Spot, simplest, twinsOf } from "../../judge/mistakes/twins.js";
import { SCOPES, type Suspect, scopeOf, suspectsOf, truth } from "./suspects.js";

export interface Proof {
  /** So plain that a program with another slight mistake gets it right. */
  plainest: RoomDescription;
  /** Differs from it in one number, and the suspect gets it right. */
  pair?: { twin: RoomDescription; spot: Spot };
  /** The suspect gets these right, and a program with another grave mistake does not. The hardest first. */
  controls: RoomDescription[];
  /** The suspect gets these wrong. */
  failures: RoomDescription[];
}

// A control trips at least this share of the suspects that the hardest one does.
const HARD = 0.6;

const proofs = new Map<Suspect, Proof | undefined>();

/** Undefined for a suspect that is right on every room of its scope. */
export function proofOf(suspect: Suspect): Proof | undefined {
  if (!proofs.has(suspect)) proofs.set(suspect, design(suspect));
  return proofs.get(suspect);
}

function design({ code = "unknown", scope, answer }: Suspect): Proof | undefined {
  const isWrong = (room: RoomDescription): boolean => answer(room) !== truth(room);
  const failures = probeRooms(scope).filter(isWrong);
  if (failures.length === 0) return undefined;
  const shows = (room: RoomDescription): boolean =>
    isWrong(room) && SCOPES.indexOf(scopeOf(room)) >= SCOPES.indexOf(scope);
  const plainest = spreadOut(simplest(failures[0], shows), shows);
  const fields = code in RULE_MISTAKES ? RULE_MISTAKES[code as keyof typeof RULE_MISTAKES].twinsDifferIn : [];
  const pair = [...twinsOf(plainest, fields)].find(({ twin }) => truth(twin) === truth(plainest) && !isWrong(twin));

  // A program that invents light must leave a control dark, and any other must light it.
  const inventsLight = truth(plainest) < 0 && answer(plainest) >= 0 && scope !== "all";
  const rivals = suspectsOf(scope);
  const ranked = probeRooms(scope)
    .filter((room) => !isWrong(room) && truth(room) < 0 === inventsLight)
    .map((room) => ({
      room,
      tripped: rivals.reduce((sum, other) => sum + (other.answer(room) === truth(room) ? 0 : other.weight), 0),
    }))
    .sort((a, b) => b.tripped - a.tripped);
  const controls = ranked.filter(({ tripped }) => tripped >= HARD * ranked[0].tripped).map(({ room }) => room);
  return { plainest, pair, controls, failures };
}

/** Moves things that would cover each other in the picture apart, as far as the room still shows the mistake. */
function spreadOut(room: RoomDescription, shows: (room: RoomDescription) => boolean): RoomDescription {
  const overlapsIn = ({ source, target, pillars }: RoomDescription): number => {
    const discs = [...pillars, ...[source, target].map((end) => ({ ...end, radius: 0 }))];
    return discs.flatMap((a) => discs.filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius + 2)).length;
  };
  const overlaps = overlapsIn(room);
  // Each thing overlaps itself.
  if (overlaps === room.pillars.length + 2) return room;
  for (const { twin } of twinsOf(room, ["x", "y"]))
    if (overlapsIn(twin) < overlaps && shows(twin)) return spreadOut(twin, shows);
  return room;
}

/**
 * The rooms that are still to be asked. Without a twin, it takes another failure and another control,
 * and one more of each if there are rooms to spare.
 */
export function roomsOwed(
  proof: Proof,
  seen: { room: RoomDescription }[],
  canSpare: boolean = false,
): RoomDescription[] {
  const { plainest, pair, controls, failures } = proof;
  const lacking = (count: number, rooms: RoomDescription[]): RoomDescription[] => {
    const fresh = rooms.filter((room) => seen.every((each) => each.room !== room));
    return fresh.slice(0, Math.max(0, count - (rooms.length - fresh.length)));
  };
  const count = pair ? 1 : canSpare ? 3 : 2;
  const larger = failures.filter((room) => room !== plainest).reverse();
  return [
    ...lacking(2, pair ? [plainest, pair.twin] : [plainest]),
    ...lacking(count, controls),
    ...lacking(count, larger),
  ];
}
