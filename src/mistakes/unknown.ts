import type { Pillar } from "../core/room.js";
import { both } from "../core/wording.js";
import { ACROSS, AXES, type Axis, mapped } from "../task/rooms/changes.js";
import type { Mistake } from "./mistake.js";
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

export const unknown: Mistake = {
  code: "unknown",
  title: both("not recognised", "błąd nierozpoznany"),
  message: both(
    "We have no name for this mistake, but we can show where it starts.",
    "Nie umiemy nazwać tego błędu, ale widać, od czego się zaczyna.",
  ),
  advice: both(
    "Follow what your program does on the failing room, step by step.",
    "Prześledź krok po kroku, co twój program robi w pokoju, w którym zawodzi.",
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
