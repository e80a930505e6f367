import type { Pillar } from "../core/room.js";
import { both } from "../core/wording.js";
import { ACROSS, AXES, type Axis, mapped } from "../task/rooms/changes.js";
import type { Symptom } from "./mistake.js";
import { inOnePlace } from "./quirks/families.js";
import type { Quirks } from "./quirks/quirks.js";

/** The sweep along `axis` starts with the reach that the other sweep ended on. */
function staleReach(stale: Axis): Quirks {
  return {
    slack: ({ site, axis, from, to, items }) => {
      const isReached = (end: Pillar): boolean =>
        items.some((item) => end[axis] - end.radius <= item[ACROSS[axis]] + item.radius);
      return site === "pillars" && axis === stale && isReached(from) && isReached(to) ? Infinity : 0;
    },
  };
}

/** The comparison of two intervals has x for y: in the beam's centre or the other's, at the upper end, the lower or both. */
function crossed(side: "from" | "to", ends: number[]): Quirks[] {
  return inOnePlace((lead, beam, hit, encounter) => {
    const { axis, [side]: item } = encounter;
    const wrong = lead + (side === "to" ? 1 : -1) * (item[ACROSS[axis]] - item[axis]);
    return [1, -1].every((end) => end * (ends.includes(end) ? wrong : lead) <= beam + hit);
  });
}

export const unknown: Symptom = {
  code: "unknown",
  isSymptom: true,
  title: both("gives a wrong answer", "podaje zły wynik"),
  message: both("For this room your program gives a wrong answer.", "Dla tego pokoju twój program podaje zły wynik."),
  advice: both(
    "Work this room out on paper. Then print what your program finds at each step, and look for the first difference.",
    "Rozwiąż ten pokój na kartce. Potem wypisz, co twój program ustala w każdym kroku, i poszukaj pierwszej różnicy.",
  ),
  // Unnamed slips that imitate named mistakes in many rooms. A name is given only when these are ruled out.
  variants: [
    { range: () => -1 },
    { range: () => Infinity },
    { range: ({ isDirect }) => (isDirect ? 0 : -1) },
    { range: ({ site, from, to }) => (site === "pillars" ? -1 : from.radius + to.radius) },
    { cost: () => Infinity },
    { read: (room) => mapped(room, ({ x, y }) => ({ x: y, y: x })) },
    // The first or the last pillar passes light on, but never turns it.
    ...[0, -1].map(
      (place): Quirks => ({
        read: (room) => mapped(room, (item) => ({ cost: item === room.pillars.at(place) ? Infinity : item.cost })),
      }),
    ),
    // Only a pillar in the source's own beam turns light.
    {
      read: (room) =>
        mapped(room, ({ y, radius, cost }) => ({ cost: Math.abs(y - room.source.y) <= radius ? cost : Infinity })),
    },
    ...AXES.map(staleReach),
    ...inOnePlace(() => false, ["pillars"]),
    ...inOnePlace(() => true),
    ...[1, -1].flatMap((side) => [
      ...inOnePlace((lead, beam, hit) => side * lead <= beam + hit),
      ...inOnePlace((lead, beam, hit) => side * lead >= beam + hit),
    ]),
    ...(["from", "to"] as const).flatMap((side) => [[1], [-1], [1, -1]].flatMap((ends) => crossed(side, ends))),
  ],
};
