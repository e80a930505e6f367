// Families of variants that several mistakes share.
import type { Encounter, Quirks, Site, Span, Sweep } from "./quirks.js";

export const byLow = (a: Span, b: Span): number => a.low - b.low;
export const byBothEnds = (a: Span, b: Span): number => a.low - b.low || a.high - b.high;
export const toFarthest: Sweep["extend"] = (reach, { high }) => Math.max(reach, high);

export function sweeps(orders: Sweep["order"][], extend: Sweep["extend"]): Quirks[] {
  const ends = ["sorted", "apart", "looked-up"] as const;
  return orders.flatMap((order) => ends.map((each) => ({ sweep: { order, extend, ends: each } })));
}

export function slackAt(amount: number, applies: (encounter: Encounter) => boolean): Quirks {
  return { slack: (encounter) => (applies(encounter) && !encounter.isDirect ? amount : 0) };
}

// A program has about five comparisons, and a slip is often in just one of them.
const PLACES: [Site, string][] = [
  ["source", "y"],
  ["pillars", "y"],
  ["pillars", "x"],
  ["target", "y"],
  ["target", "x"],
];

/** A variant for each comparison. `offset` is the other centre minus the beam's centre. */
export function inOnePlace(
  arrives: (lead: number, beam: number, hit: number, encounter: Encounter) => boolean,
  sites: Site[] = ["source", "pillars", "target"],
): Quirks[] {
  return PLACES.filter(([site]) => sites.includes(site)).map(([place, direction]) => ({
    range: (encounter) => {
      const { site, axis, from, to, isDirect } = encounter;
      if (site !== place || axis !== direction || isDirect) return from.radius + to.radius;
      return arrives(to[axis] - from[axis], from.radius, to.radius, encounter) ? Infinity : -1;
    },
  }));
}

/** Light reaches `amount` farther than it should. */
export function offBy(amount: number): Quirks[] {
  const places: Site[][] = [
    ["pillars"],
    ["source", "pillars", "target"],
    ["target"],
    ["source"],
    ["source", "target"],
    ["source", "pillars"],
    ["pillars", "target"],
  ];
  const between = slackAt(amount, ({ site }) => site === "pillars");
  return [
    ...places.map((sites) => slackAt(amount, ({ site }) => sites.includes(site))),
    ...sweeps([byBothEnds, byLow], toFarthest).map((sweep) => ({ ...sweep, ...between })),
    ...inOnePlace((lead, beam, hit) => Math.abs(lead) <= beam + hit + amount, ["pillars", "target"]),
    ...[1, -1].flatMap((side) =>
      inOnePlace((lead, beam, hit) => side * lead <= beam + hit + amount && -side * lead <= beam + hit),
    ),
  ];
}
