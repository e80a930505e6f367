// The rooms on which mutants are tried, in the order that kills them soonest.

import { createRoom } from "../core/room.js";
import { forSmallRooms } from "../diagnosis/aim.js";
import type { Failures } from "../diagnosis/failures.js";
import type { Observations } from "../diagnosis/observations.js";
import { probeRooms } from "../diagnosis/probe-rooms.js";
import { isBroken, isRight, type Trial } from "../diagnosis/trial.js";
import { parseRoom } from "../input/parse.js";
import type { Case } from "../languages/language.js";
import type { Tests } from "../repair/search.js";
import { scopeOf } from "../task/rooms/scope.js";
import { times } from "../task/shapes/canvas.js";
import { solved } from "../task/test-set.js";

/** Which failure to repair: the simplest, or one of the open tests. */
export type Focus = "simplest" | "open tests";

export interface Cases extends Tests {
  /** The code of a mistake that the kind of failure suggests. */
  suggested?: string;
  /** How many edits are worth trying. */
  mostEdits: number;
}

const SUGGESTED: Partial<Record<Failures["kind"], string>> = {
  signs: "negative",
  costs: "overflow",
  coordinates: "overflow",
  corner: "out-of-bounds",
};

// A mutant counts as looping once it has taken this many seconds more than the original program.
const LEAST_SECONDS = 0.03;
const LEAST_SPEED_UP = 2;
const LARGEST_CHEAP = 100;
const MOST_EDITS = { crash: 12, large: 600, blind: 1600, small: 3600 };

/** Undefined for a program with nothing to repair. */
export async function casesFor(seen: Observations, focus: Focus): Promise<Cases | undefined> {
  const { subject, basics, known } = seen;
  const { kind, aim, trials } = await seen.failures();
  // A solution for large rooms with arrays that are too small behaves like one for small rooms.
  const isOutgrown = trials.length === 0 && forSmallRooms(await seen.aim()) === aim;
  const crash = isOutgrown && known.failures.find(({ outcome }) => outcome.verdict === "RE");
  const openTests = focus === "open tests" ? await seen.openTests() : undefined;
  const [first] =
    openTests?.filter((trial) => !isRight(trial)) ??
    (crash ? [await subject.try(parseRoom(crash.input()))] : await seen.smallest());
  if (!first) return undefined;

  const { time } = subject.limits;
  const showsAim = !basics.every(isBroken);
  const tried = openTests ?? (showsAim ? await seen.small() : []);
  const secondsOf = ({ outcome }: Trial): number => (outcome.wasStopped ? 0 : outcome.milliseconds / 1000);
  const start = Math.min(0.05, ...basics.filter(({ outcome }) => !outcome.wasStopped).map(secondsOf));
  const small = ({ input, expected }: ReturnType<typeof solved>): Case => {
    const own = Math.max(start, ...tried.filter((trial) => trial.input === input).map(secondsOf));
    return { input, expected, seconds: Math.min(time, LEAST_SECONDS + (subject.program.mutants?.slowdown ?? 1) * own) };
  };
  const rooms = openTests?.map(({ room }) => room) ?? probeRooms(showsAim ? scopeOf(aim) : "neither");
  const cases = rooms.map((room) => small(solved(createRoom(room))));
  const wrong = new Set(tried.filter((trial) => !isRight(trial)).map(({ input }) => input));
  // Rooms that fail by another finding's mistake need not pass yet.
  const others = new Set(tried.filter((trial) => !seen.inquiry.wants("small", trial)).map(({ input }) => input));
  const fails = ({ input }: Case): boolean => wrong.has(input) || tried.length === 0;
  // The largest rooms cover the most code, and a dark one kills a mutant that lights everything.
  const inTurn = (some: Case[]): Case[] => {
    const groups = [true, false].map((isDark) =>
      some.filter(({ expected }) => (expected === "-1") === isDark).reverse(),
    );
    return times(some.length, (index) => groups.flatMap((group) => group[index] ?? [])).flat();
  };
  const isTargetLarge = first.pillars > LARGEST_CHEAP;
  const target = small({ input: first.input, expected: first.outcome.expected });
  // An edit that changes nothing must fail this room again, also where the program was only a little too slow.
  const patience = first.outcome.verdict === "TL" ? first.outcome.milliseconds / 1000 / LEAST_SPEED_UP : 2 * time;
  return {
    target: isTargetLarge ? { ...target, seconds: patience } : target,
    isTargetLarge,
    failing: inTurn(cases.filter((each) => fails(each) && !others.has(each.input))),
    passing: inTurn(cases.filter((each) => !fails(each))),
    suggested: crash ? "out-of-bounds" : SUGGESTED[kind],
    mostEdits: MOST_EDITS[crash ? "crash" : isTargetLarge ? "large" : (await seen.ignoresLight()) ? "blind" : "small"],
  };
}
