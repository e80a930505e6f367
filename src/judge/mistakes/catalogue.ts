// Every mistake that we can name, by its code.
import type { Mistake } from "./mistake.js";
import { PROGRAM_MISTAKES } from "./program-mistakes.js";
import type { Quirks } from "./quirks.js";
import { RULE_MISTAKES } from "./rule-mistakes.js";

export type RuleCode = keyof typeof RULE_MISTAKES;
export type Code = RuleCode | keyof typeof PROGRAM_MISTAKES;

export const MISTAKES: Record<Code, Mistake> = { ...RULE_MISTAKES, ...PROGRAM_MISTAKES };

export interface Variant {
  code: RuleCode;
  quirks: Quirks;
}

const VARIANTS: readonly Variant[] = Object.entries(RULE_MISTAKES).flatMap(([code, { variants }]) =>
  variants.map((quirks) => ({ code: code as RuleCode, quirks })),
);

/** Which of a pillar's numbers a program heeds. A partial solution is judged only on rooms that it was written for. */
export type Scope = "all" | "radii" | "neither";

const NEED_COSTS: RuleCode[] = ["parallel", "not-cheapest"];
const OUT_OF_SCOPE: Record<Scope, RuleCode[]> = {
  all: [],
  radii: NEED_COSTS,
  neither: [...NEED_COSTS, "nested", "radius"],
};

export function variantsWithin(scope: Scope): Variant[] {
  return VARIANTS.filter(({ code }) => !OUT_OF_SCOPE[scope].includes(code));
}
