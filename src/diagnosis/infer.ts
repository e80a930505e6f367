// From answers on small rooms to the mistakes that fit them, and to the room that would tell most.

import { memoize } from "../core/memoize.js";
import type { RoomDescription } from "../core/room.js";
import { type Variant, variantsWithin } from "../mistakes/catalogue.js";
import { predict, truthOf } from "../mistakes/quirks/predict.js";
import { combine, type Quirks } from "../mistakes/quirks/quirks.js";
import { unknown } from "../mistakes/unknown.js";
import { GENERAL_CONTROLS, oneNumber, type Twin, twinsOf, withoutOnePillar } from "../task/rooms/controls.js";
import type { Scope } from "../task/rooms/scope.js";
import { probeRooms } from "./probe-rooms.js";

export interface Seen {
  room: RoomDescription;
  /** See `answerIn`. */
  answer: number;
}

/** A hypothesis about a program: its scope, and the variants of mistakes that it has. */
export class Theory {
  readonly #answers = new WeakMap<RoomDescription, number>();

  constructor(
    readonly scope: Scope,
    readonly variants: readonly Variant[],
    readonly quirks: Quirks,
  ) {}

  answer(room: RoomDescription): number {
    const answer = this.#answers.get(room) ?? predict(room, this.quirks);
    this.#answers.set(room, answer);
    return answer;
  }

  /** Empty if the variant conflicts with one that the theory has. */
  plus(variant: Variant): Theory[] {
    const quirks = combine(this.quirks, variant.quirks);
    const isNew = this.variants.every(({ mistake }) => mistake !== variant.mistake);
    return quirks && isNew ? [new Theory(this.scope, [...this.variants, variant], quirks)] : [];
  }

  without(variant: Variant): Theory {
    const others = this.variants.filter((other) => other !== variant);
    return others.reduce((theory, other) => theory.plus(other)[0], RIGHT[this.scope]);
  }
}

// An infinite cost stands for a pillar that never turns light, which a program without costs can have too.
const free = (cost: number): number => (cost === Infinity ? cost : 0);

export const RIGHT: Record<Scope, Theory> = {
  all: new Theory("all", [], {}),
  radii: new Theory("radii", [], { cost: free }),
  neither: new Theory("neither", [], { cost: free, radius: () => 0 }),
};

export const chosenVariants = new Map<Scope, number[]>();

/**
 * The places of a scope's variants, except those that answer the probe rooms like a correct program, and those that
 * answer like an earlier variant if one of the two is unnamed.
 */
export function distinctVariants(scope: Scope): number[] {
  const known = chosenVariants.get(scope);
  if (known) return known;
  // The largest rooms tell most theories apart.
  const [rooms, variants] = [[...probeRooms(scope)].reverse(), variantsWithin(scope)];
  const theories: Theory[] = [];
  for (const theory of variants.flatMap((variant) => RIGHT[scope].plus(variant))) {
    const others = theories.filter((other) => [theory, other].some((each) => verdictOn(each) === unknown.code));
    const isSame = (other: Theory): boolean => rooms.every((room) => other.answer(room) === theory.answer(room));
    if (![RIGHT[scope], ...others].some(isSame)) theories.push(theory);
  }
  const places = theories.map((theory) => variants.indexOf(theory.variants[0]));
  chosenVariants.set(scope, places);
  return places;
}

export const theoriesWithin = memoize((scope: Scope): Theory[] => {
  const variants = variantsWithin(scope);
  return distinctVariants(scope).flatMap((place) => RIGHT[scope].plus(variants[place]));
});

/** A theory scores its misses plus this for each mistake, and the lowest wins. So a mistake must explain 3 answers. */
const PENALTY = 2.5;
/** The best theory may miss one answer per this many wrong ones, since a variant only approximates a real program. */
const WRONG_PER_MISS = 10;
const MOST_MISTAKES = 3;
// The search adds a mistake only to the best theories so far, and only from the best variants.
const [KEPT_THEORIES, KEPT_VARIANTS] = [6, 60];

export interface Inference {
  theory: Theory;
  isExact: boolean;
  /** Those of its variants whose mistakes every rival theory has too. */
  named: Variant[];
}

/** Undefined unless some mistake stands out. */
export function infer(seen: readonly Seen[], scope: Scope): Inference | undefined {
  const missesOf = (theory: Theory, most: number): number => {
    let misses = 0;
    for (const { room, answer } of seen) if (theory.answer(room) !== answer && ++misses > most) return Infinity;
    return misses;
  };
  const wrong = missesOf(RIGHT[scope], Infinity);
  const ranked = (theories: Theory[], most: number): { theory: Theory; misses: number; score: number }[] =>
    theories
      .map((theory) => ({ theory, misses: missesOf(theory, most) }))
      .map((each) => ({ ...each, score: each.misses + PENALTY * each.theory.variants.length }))
      .filter(({ score }) => score < wrong)
      .sort((a, b) => a.score - b.score);

  // Most programs have one mistake, and a wrong variant is refuted within a few rooms.
  let level = ranked(theoriesWithin(scope), 0);
  if (level.length === 0) level = ranked(theoriesWithin(scope), wrong);
  const variants = level.slice(0, KEPT_VARIANTS).map(({ theory }) => theory.variants[0]);
  const all = [...level];
  for (let size = 2; size <= MOST_MISTAKES && level[0]?.misses > PENALTY; size++) {
    const larger = level.slice(0, KEPT_THEORIES).flatMap(({ theory }) => variants.flatMap((each) => theory.plus(each)));
    level = ranked(larger, level[0].misses - PENALTY);
    all.push(...level);
  }
  const [best] = all.sort((a, b) => a.score - b.score);
  if (!best || best.misses * WRONG_PER_MISS > wrong) return undefined;
  // A theory with twice the misses of the best is still its rival.
  const rivals = all.filter(({ score }) => score <= best.score + best.misses);
  const named = best.theory.variants.filter(({ mistake }) =>
    rivals.every(({ theory }) => theory.variants.some((variant) => variant.mistake === mistake)),
  );
  // Unnamed slips together can put out all light, so they fit any program that never finds the target.
  if (named.length === 0 || best.theory.variants.some(({ mistake }) => mistake === unknown)) return undefined;
  return { theory: best.theory, isExact: best.misses === 0, named };
}

const isLevel = ({ source, target }: RoomDescription): number => Number(source.y === target.y);

/** It has the same answer, and not because the target has moved onto the source's line, where no pillar matters. */
function isAsHard(twin: Twin, room: RoomDescription): boolean {
  return truthOf(twin.room) === truthOf(room) && isLevel(twin.room) <= isLevel(room);
}

const MOST_ROOMS_WEIGHED = 8;

/**
 * The best example among rooms that fail by a variant: the first that has a twin. Rooms with the target on the source's
 * line come last, because they suggest another mistake.
 */
export function clearest(rooms: RoomDescription[], theory: Theory, variant: Variant): RoomDescription {
  const ranked = rooms.slice(0, MOST_ROOMS_WEIGHED).sort((a, b) => isLevel(a) - isLevel(b));
  return ranked.find((room) => !passingTwins(room, theory, variant).next().done) ?? ranked[0];
}

/** The mistake's twins of this room that have the same answer, and that the theory gets right. */
export function* passingTwins(room: RoomDescription, theory: Theory, { mistake }: Variant): Generator<Twin, undefined> {
  for (const twin of twinsOf(room, mistake.controls ?? []))
    if (isAsHard(twin, room) && theory.answer(twin.room) === truthOf(room)) yield twin;
}

/** For a mistake with no name: the general controls, and then the least changes that keep the answer. */
export function* generalTwins(room: RoomDescription, theory?: Theory): Iterable<Twin> {
  const mayPass = (twin: Twin): boolean => !theory || theory.answer(twin.room) === truthOf(twin.room);
  for (const twin of twinsOf(room, GENERAL_CONTROLS)) if (mayPass(twin)) yield twin;
  for (const twin of twinsOf(room, [withoutOnePillar, oneNumber("x", "y")]))
    if (isAsHard(twin, room) && mayPass(twin)) yield twin;
}

/** The code of the theory's first mistake, or its scope if it has none. */
export function verdictOn({ scope, variants }: Theory): string {
  return variants[0]?.mistake.code ?? scope;
}

// A correct program, or an unnamed slip, is assumed to be this many times as likely as one named mistake.
const WIDE_WEIGHT = 3;

/** The room that leaves the fewest pairs of theories with different verdicts and the same answer, if any splits them. */
export function mostTelling(theories: readonly Theory[], rooms: RoomDescription[]): RoomDescription | undefined {
  const verdicts = theories.map(verdictOn);
  // Each mistake is as likely as any other, however many variants it has.
  const weights = theories.map(
    ({ variants: [variant] }) =>
      (variant && variant.mistake !== unknown ? 1 : WIDE_WEIGHT) / (variant?.mistake.variants?.length ?? 1),
  );
  const doubtAfter = (answerOf: (theory: Theory) => number): number => {
    const sums = new Map<string, number>();
    const add = (key: string, weight: number): number => sums.set(key, (sums.get(key) ?? 0) + weight).get(key) ?? 0;
    return theories.reduce((doubt, theory, index) => {
      const [answer, weight] = [answerOf(theory), weights[index]];
      return doubt + weight * (add(`${answer}`, weight) - add(`${answer} ${verdicts[index]}`, weight));
    }, 0);
  };
  const doubts = rooms.map((room) => doubtAfter((theory) => theory.answer(room)));
  const least = Math.min(...doubts);
  return least < doubtAfter(() => 0) ? rooms[doubts.indexOf(least)] : undefined;
}
