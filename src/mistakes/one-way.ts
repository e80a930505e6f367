import { roomOf } from "../core/examples.js";
import { both } from "../core/wording.js";
import { oneNumber } from "../task/rooms/controls.js";
import type { RuleMistake } from "./mistake.js";
import type { Encounter, Quirks } from "./quirks/quirks.js";

function rays(applies: (encounter: Encounter) => boolean, isAhead: (lead: number, radius: number) => boolean): Quirks {
  return {
    reaches: (encounter) => {
      const { axis, from, to } = encounter;
      return !applies(encounter) || isAhead(axis === "y" ? to.x - from.x : to.y - from.y, to.radius);
    },
  };
}

const RAY_PLACES: ((encounter: Encounter) => boolean)[] = [
  () => true,
  ({ isDirect }) => !isDirect,
  ({ site, isDirect }) => site !== "target" && !isDirect,
  ({ site }) => site === "source",
  ({ site, isDirect }) => site === "source" && !isDirect,
  ({ site }) => site === "pillars",
  ({ site }) => site !== "source",
  ({ axis }) => axis === "y",
];

export const oneWay: RuleMistake = {
  code: "one-way",
  title: both("sends a beam only one way", "puszcza wiązkę tylko w jedną stronę"),
  message: both("In your program a beam shines one way only.", "W twoim programie wiązka świeci tylko w jedną stronę."),
  advice: both(
    "A beam is endless both ways. Look for a condition on which side a pillar or the target lies.",
    "Wiązka jest nieskończona w obie strony. Poszukaj warunku, który sprawdza, po której stronie leży filar albo cel.",
  ),
  room: roomOf([8, 6, 3, 1], [3, 6, 1, 4]),
  controls: [oneNumber("x", "y")],
  variants: RAY_PLACES.flatMap((applies) => [
    rays(applies, (lead) => lead >= 0),
    rays(applies, (lead, radius) => lead + radius >= 0),
    rays(applies, (lead) => lead > 0),
  ]),
};
