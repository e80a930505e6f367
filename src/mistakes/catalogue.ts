// The mistakes that answers on small rooms can show.

import { includes, type Scope } from "../task/rooms/scope.js";
import { inputOrder } from "./input-order.js";
import { minusOne } from "./minus-one.js";
import type { Mistake, RuleMistake } from "./mistake.js";
import { neighbours } from "./neighbours.js";
import { nested } from "./nested.js";
import { notCheapest } from "./not-cheapest.js";
import { oneWay } from "./one-way.js";
import { parallel } from "./parallel.js";
import type { Quirks } from "./quirks/quirks.js";
import { radius } from "./radius.js";
import { skippedPillar } from "./skipped-pillar.js";
import { sourceLine } from "./source-line.js";
import { sourceVertical } from "./source-vertical.js";
import { targetDirection } from "./target-direction.js";
import { touching } from "./touching.js";
import { turnDirection } from "./turn-direction.js";
import { unknown } from "./unknown.js";

export const RULE_MISTAKES: readonly RuleMistake[] = [
  touching,
  neighbours,
  nested,
  radius,
  oneWay,
  sourceVertical,
  sourceLine,
  targetDirection,
  parallel,
  notCheapest,
  inputOrder,
  turnDirection,
  skippedPillar,
];

export interface Variant {
  mistake: Mistake;
  quirks: Quirks;
}

const VARIANTS: readonly Variant[] = [...RULE_MISTAKES, unknown, minusOne].flatMap((mistake) =>
  (mistake.variants ?? []).map((quirks) => ({ mistake, quirks })),
);

export function variantsWithin(scope: Scope): Variant[] {
  return VARIANTS.filter(({ mistake }) => includes(scope, mistake.needs));
}
