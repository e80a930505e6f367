// The rooms on which mutants are tried, in the order that kills them soonest.

import { createRoom } from "../core/room.js";
import { forSmallRooms } from "../diagnosis/aim.js";
import type { Failures } from "../diagnosis/failures.js";
import type { Observations } from "../diagnosis/observations.js";
import { probeRooms } from "../diagnosis/probe-rooms.js";
import { isBroken, isRight, type Trial } from "../diagnosis/trial.js";
import { parseRoom } from "../input/parse.js";
import type { Case } from "../languages/language.js";
import { scopeOf } from "../task/rooms/scope.js";
import { times } from "../task/shapes/canvas.js";
import { solved } from "../task/test-set.js";
import type { Clues } from "./candidates.js";

export interface Cases {
  /** Cheap rooms that the program passes, to be run before a failing room that is expensive. */
  gate: Case[];
  failing: Case;
  /** All the small rooms, alternating between failed and passed ones. */
  rest: Case[];
  /** A fair sample of the small rooms, and how many of them the program fails. */
  sample: Case[];
  sampleMisses: number;
  /** The clues' codes, and those that the kind of failure suggests. */
  codes: string[];
  isLarge: boolean;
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
const GATE = 8;
const SAMPLE_STEP = 4;

/** Undefined for a program with nothing to repair. */
export async function casesFor(seen: Observations, clues: Clues): Promise<Cases | undefined> {
  const { subject, basics, known } = seen;
  const { kind, aim, trials } = await seen.failures();
  // A solution for large rooms with arrays that are too small behaves like one for small rooms.
  const outgrown =
    trials.length === 0 &&
    forSmallRooms(await seen.aim()) === aim &&
    known.failures.find(({ outcome }) => outcome.verdict === "RE");
  const openTests = clues.isForOpenTests ? await seen.openTests() : undefined;
  const [first] =
    openTests?.filter((trial) => !isRight(trial)) ??
    (outgrown ? [await subject.try(parseRoom(outgrown.input()))] : await seen.smallest());
  if (!first) return undefined;

  const { time } = subject.limits;
  const showsAim = !basics.every(isBroken);
  const tried = showsAim ? await seen.small() : [];
  const secondsOf = ({ outcome }: Trial): number => (outcome.wasStopped ? 0 : outcome.milliseconds / 1000);
  const start = Math.min(0.05, ...basics.filter(({ outcome }) => !outcome.wasStopped).map(secondsOf));
  const small = ({ input, expected }: ReturnType<typeof solved>): Case => {
    const own = Math.max(start, ...tried.filter((trial) => trial.input === input).map(secondsOf));
    return { input, expected, seconds: Math.min(time, LEAST_SECONDS + (subject.program.mutants?.slowdown ?? 1) * own) };
  };
  const rooms = probeRooms(showsAim ? scopeOf(aim) : "neither").map((room) => small(solved(createRoom(room))));
  const wrong = new Set(tried.filter((trial) => !isRight(trial)).map(({ input }) => input));
  // The largest rooms cover the most code, and a dark one kills a mutant that lights everything.
  const groups = [true, false].flatMap((isWrong) =>
    [true, false].map((isDark) =>
      rooms.filter(({ input, expected }) => wrong.has(input) === isWrong && (expected === "-1") === isDark).reverse(),
    ),
  );
  const rest = times(rooms.length, (index) => groups.flatMap((group) => group[index] ?? [])).flat();
  const isCheap = first.pillars <= LARGEST_CHEAP;
  const failing = small({ input: first.input, expected: first.outcome.expected });
  // An edit that changes nothing must fail this room again, also where the program was only a little too slow.
  const patience = first.outcome.verdict === "TL" ? first.outcome.milliseconds / 1000 / LEAST_SPEED_UP : 2 * time;
  const sample = rooms.filter((_, index) => index % SAMPLE_STEP === 0);
  return {
    gate: isCheap ? [] : rest.slice(0, GATE),
    failing: isCheap ? failing : { ...failing, seconds: patience },
    rest: openTests?.map(({ input, outcome }) => small({ input, expected: outcome.expected })) ?? rest,
    sample,
    sampleMisses: sample.filter(({ input }) => wrong.has(input) || !showsAim).length,
    codes: [...clues.codes, SUGGESTED[kind] ?? []].flat(),
    isLarge: !isCheap,
    mostEdits: outgrown ? 12 : isCheap ? Infinity : 600,
  };
}
