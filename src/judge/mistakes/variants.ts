// The forms that the richer mistakes take in programs of different structures, the most common first.
import type { Pillar, RoomDescription } from "../../core/room.js";
import type { Encounter, Quirks, Site, Span, Sweep } from "./quirks.js";

const byLow = (a: Span, b: Span): number => a.low - b.low;
const byBothEnds = (a: Span, b: Span): number => a.low - b.low || a.high - b.high;
const byCentre = (a: Span, b: Span): number => a.low + a.high - b.low - b.high;
const byHigh = (a: Span, b: Span): number => a.high - b.high || a.low - b.low;
const toFarthest: Sweep["extend"] = (reach, { high }) => Math.max(reach, high);
const toLatest: Sweep["extend"] = (_reach, { high }) => high;

function sweeps(orders: Sweep["order"][], extend: Sweep["extend"]): Quirks[] {
  const ends = ["sorted", "apart", "looked-up"] as const;
  return orders.flatMap((order) => ends.map((each) => ({ sweep: { order, extend, ends: each } })));
}

function slackAt(amount: number, applies: (encounter: Encounter) => boolean): Quirks {
  return { slack: (encounter) => (applies(encounter) && !encounter.isDirect ? amount : 0) };
}

function offBy(amount: number): Quirks[] {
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
    ...["x", "y"].flatMap((only) => [
      slackAt(amount, ({ site, axis }) => site === "pillars" && axis === only),
      slackAt(amount, ({ site, axis }) => site === "target" && axis === only),
    ]),
  ];
}

export const TOUCHING: Quirks[] = [
  ...offBy(-1),
  // A lookup by the wrong kind of binary search loses one edge of a band.
  ...[1, -1].flatMap((side) =>
    [["source", "target"], ["target"]].map((sites) =>
      slackAt(
        -1,
        ({ site, axis, from, to }) =>
          sites.includes(site) && (site === "source" ? -side : side) * (to[axis] - from[axis]) >= 0,
      ),
    ),
  ),
];

export const NEIGHBOURS: Quirks[] = [...offBy(1), { slack: () => 1 }];

export const NESTED: Quirks[] = [
  ...sweeps([byBothEnds, byLow, byCentre], toLatest),
  ...sweeps([byCentre, byHigh], toFarthest),
  // A sweep that keeps "inside an interval" as a flag, not a count, ends the band with the first interval to end.
  ...sweeps([byBothEnds], (reach, { high }) => Math.min(reach, high)),
];

function rangeAt(sites: Site[], range: (beam: number, hit: number) => number): Quirks {
  return {
    range: ({ site, from, to }) => (sites.includes(site) ? range(from.radius, to.radius) : from.radius + to.radius),
  };
}

function discAt(...sites: Site[]): Quirks {
  return {
    reaches: ({ site, from, to }) =>
      !sites.includes(site) || Math.hypot(from.x - to.x, from.y - to.y) <= from.radius + to.radius,
  };
}

export const RADIUS: Quirks[] = [
  { radius: () => 0 },
  ...[(_beam: number, hit: number) => hit, (beam: number) => beam].flatMap((range) => [
    rangeAt(["pillars"], range),
    rangeAt(["source", "pillars", "target"], range),
  ]),
  rangeAt(["pillars"], Math.max),
  rangeAt(["pillars"], Math.min),
  rangeAt(["pillars"], (beam) => 2 * beam),
  rangeAt(["pillars"], (_beam, hit) => 2 * hit),
  rangeAt(["pillars"], () => 0),
  rangeAt(["target"], () => 0),
  rangeAt(["source"], () => 0),
  rangeAt(["source", "target"], () => 0),
  // The width taken for the beam's whole breadth.
  rangeAt(["source", "pillars", "target"], (beam, hit) => (beam >> 1) + hit),
  discAt("target"),
  discAt("pillars"),
  discAt("pillars", "target"),
  { radius: (radius) => radius >> 1 },
  { radius: (radius) => radius / 2 },
  { radius: (radius) => 2 * radius },
  ...["x", "y"].map((only): Quirks => ({ radius: (radius, axis) => (axis === only ? 0 : radius) })),
  // The interval runs from the centre to one side only.
  ...[1, -1].map(
    (side): Quirks => ({
      range: ({ axis, from, to }) => (side * (to[axis] - from[axis]) > 0 ? from.radius : to.radius),
    }),
  ),
];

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

export const ONE_WAY: Quirks[] = RAY_PLACES.flatMap((applies) => [
  rays(applies, (lead) => lead >= 0),
  rays(applies, (lead, radius) => lead + radius >= 0),
  rays(applies, (lead) => lead > 0),
]);

function header(...order: number[]): Quirks {
  const read = ({ source, target, pillars }: RoomDescription): RoomDescription => {
    const [sourceX, sourceY, targetX, targetY] = order.map((index) => [source.x, source.y, target.x, target.y][index]);
    return { source: { x: sourceX, y: sourceY }, target: { x: targetX, y: targetY }, pillars };
  };
  return { read };
}

function eachPillar(change: (pillar: Pillar) => Partial<Pillar>): Quirks {
  return { read: (room) => ({ ...room, pillars: room.pillars.map((pillar) => ({ ...pillar, ...change(pillar) })) }) };
}

export const INPUT_ORDER: Quirks[] = [
  header(0, 2, 1, 3),
  eachPillar(({ radius, cost }) => ({ radius: cost, cost: radius })),
  eachPillar(({ x, y }) => ({ x: y, y: x })),
  header(2, 3, 0, 1),
  header(1, 0, 3, 2),
  header(1, 0, 2, 3),
  header(0, 1, 3, 2),
  eachPillar(({ cost }) => ({ radius: cost, cost: 0 })),
  eachPillar(({ x, y, radius }) => ({ radius: x, x: y, y: radius })),
];
