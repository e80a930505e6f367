// The fewest mistakes in the rules that account for every answer on the small rooms.
import type { RoomDescription } from "../../core/room.js";
import type { Scope, Variant } from "../mistakes/catalogue.js";
import { isCostOfPlan, predict } from "../mistakes/predict.js";
import { combine, type Quirks } from "../mistakes/quirks.js";

export interface Seen {
  room: RoomDescription;
  answer: number;
}

export interface Explanation {
  variants: Variant[];
  /** Set if the answers that the variants leave unexplained are the costs of real, but dearer, plans. */
  findsDearerPlans: boolean;
}

interface Theory {
  variants: Variant[];
  answers: number[];
  misses: number;
}

// Each mistake must foretell this many wrong answers that the others do not, and this share of those it implies.
const LEAST_PROOFS = 3;
const LEAST_SHARE = 0.7;
// A theory with more than this many times the misses of the best is no rival to it.
const RIVAL_MISSES = 2;
const MOST_MISSES = 4;
const KEPT_PER_MISTAKE = 4;
const KEPT_THEORIES = 8;

export function quirksOf(variants: Variant[]): Quirks | undefined {
  return variants.reduce<Quirks | undefined>((all, { quirks }) => all && combine(all, quirks), {});
}

/** Undefined unless one set of mistakes stands out. */
export function explain(seen: Seen[], scope: Scope, all: Variant[]): Explanation | undefined {
  const count = (test: (index: number) => boolean): number => seen.filter((_, index) => test(index)).length;
  const theoryOf = (variants: Variant[]): Theory[] => {
    const quirks = quirksOf(variants);
    if (!quirks) return [];
    const answers = seen.map(({ room }) => predict(room, quirks));
    return [{ variants, answers, misses: count((index) => answers[index] !== seen[index].answer) }];
  };
  const best = (theories: Theory[]): Theory[] => [...theories].sort((a, b) => a.misses - b.misses);
  const [right] = theoryOf([]);
  if (right.misses === 0) return { variants: [], findsDearerPlans: false };

  // Enough mistakes together put out all light, and so fit any program that finds none.
  const leavesLight = (answers: number[]): boolean =>
    seen.filter(
      ({ room, answer }, index) => answer >= 0 && answer === answers[index] && room.source.y !== room.target.y,
    ).length >= LEAST_PROOFS;
  const isProven = ({ variants, answers }: Theory): boolean =>
    (variants.length === 1 || leavesLight(answers)) &&
    // Together these two only say that light never turns.
    !(quirksOf(variants)?.turnsFrom && quirksOf(variants)?.finish) &&
    variants.every((variant) => {
      const [without] = theoryOf(variants.filter((other) => other !== variant));
      const matters = (index: number): boolean => answers[index] !== without.answers[index];
      const proofs = count((index) => matters(index) && answers[index] === seen[index].answer);
      return proofs >= LEAST_PROOFS && proofs >= LEAST_SHARE * count(matters);
    });
  // A program of another structure may follow one form of its mistake on this room, and another form on that.
  const isNearby = ({ variants }: Theory, { room, answer }: Seen): boolean =>
    variants.some((variant) => {
      const others = variants.filter((other) => other !== variant);
      return [[], ...all.filter(({ code }) => code === variant.code).map((form) => [form])].some((form) => {
        const quirks = quirksOf([...others, ...form]);
        return quirks && predict(room, quirks) === answer;
      });
    });
  const missed = (theory: Theory): Seen[] => seen.filter(({ answer }, index) => answer !== theory.answers[index]);
  const areDearer = (theory: Theory): boolean => {
    const quirks = quirksOf(theory.variants) ?? {};
    const isDearer = ({ room, answer }: Seen): boolean =>
      answer > predict(room, quirks) && isCostOfPlan(room, quirks, answer);
    // Without radii, no fault in joining intervals can be what lost the cheaper plan.
    const isPlain = ({ room }: Seen): boolean => room.pillars.every(({ radius }) => radius === 0);
    return theory.misses >= 2 && missed(theory).some(isPlain) && missed(theory).every(isDearer);
  };
  const agreed = (theories: Theory[]): Explanation | undefined => {
    const names = theories.map(({ variants }) => String(variants.map(({ code }) => code).sort()));
    return names.length > 0 && names.every((name) => name === names[0])
      ? { variants: theories[0].variants, findsDearerPlans: false }
      : undefined;
  };

  // Most programs have one mistake, and a wrong variant is refuted within a few rooms.
  const fits = ({ quirks }: Variant): boolean => seen.every(({ room, answer }) => predict(room, quirks) === answer);
  const fitting = all
    .filter(fits)
    .flatMap((variant) => theoryOf([variant]))
    .filter(isProven);
  if (fitting.length > 0) return agreed(fitting);

  const singles = best(all.flatMap((variant) => theoryOf([variant])));
  const supported = singles.filter(({ answers }) => {
    const shows = (index: number): boolean => answers[index] !== right.answers[index];
    return count((index) => shows(index) && seen[index].answer !== right.answers[index]) >= count(shows) / 2;
  });
  const shortlist = supported
    .map(({ variants }) => variants[0])
    .filter(
      (variant, index, list) =>
        list.slice(0, index).filter(({ code }) => code === variant.code).length < KEPT_PER_MISTAKE,
    );
  const extended = (theories: Theory[]): Theory[] =>
    best(
      theories.flatMap(({ variants }) =>
        shortlist
          .filter(({ code }) => variants.every((other) => other.code !== code))
          .flatMap((variant) => theoryOf([...variants, variant])),
      ),
    );

  const levels = [singles];
  for (const kept of [KEPT_THEORIES, 2]) {
    const level = extended(levels[levels.length - 1].slice(0, kept));
    const exact = level.filter((theory) => theory.misses === 0 && isProven(theory));
    if (exact.length > 0) return agreed(exact);
    levels.push(level);
  }
  for (const [size, level] of levels.slice(0, 2).entries()) {
    const isFixed = ({ variants }: Theory): boolean => variants.every(({ quirks }) => !quirks.search);
    const leaders = level.filter(isFixed).slice(0, KEPT_THEORIES).filter(isProven);
    // Where the only answers are 0 and -1, a near fit is easier to come by.
    const most =
      scope === "all"
        ? Math.min(MOST_MISSES, right.misses / 3)
        : size === 0 && scope === "radii"
          ? Math.min(MOST_MISSES / 2, right.misses / 6)
          : 0;
    const allowed = Math.min(most, RIVAL_MISSES * leaders[0]?.misses);
    const close = leaders.filter(({ answers, misses }) => misses <= allowed && leavesLight(answers));
    const near = agreed(close.filter((theory) => missed(theory).every((each) => isNearby(theory, each))));
    if (near) return near;
    const simpler = size === 0 ? [right] : singles.filter(isFixed).slice(0, KEPT_THEORIES).filter(isProven);
    const dearer = scope === "all" ? agreed(simpler.filter(areDearer)) : undefined;
    if (dearer) return { ...dearer, findsDearerPlans: true };
  }
  return undefined;
}
