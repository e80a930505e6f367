// Slips that the catalogue does not list, but that imitate its mistakes in many rooms. The quiz has to rule them out.
import type { Point, RoomDescription } from "../../core/room.js";
import type { Code } from "../../judge/mistakes/catalogue.js";
import type { Axis, Encounter, Quirks } from "../../judge/mistakes/quirks.js";

export interface Lookalike {
  /** "unknown" where no mistake of the catalogue describes it. */
  code: Code;
  quirksIn(room: RoomDescription): Quirks;
}

function transposed({ source, target, pillars }: RoomDescription): RoomDescription {
  const flipped = <T extends Point>(item: T): T => ({ ...item, x: item.y, y: item.x });
  return { source: flipped(source), target: flipped(target), pillars: pillars.map(flipped) };
}

/** The sweep along `second` starts with the reach that the sweep along `first` ended on. */
function staleReach({ pillars }: RoomDescription, first: Axis, second: Axis): Quirks {
  const reach = Math.max(...pillars.map((pillar) => pillar[first] + pillar.radius));
  return {
    slack: ({ site, axis, from, to }) =>
      site === "pillars" && axis === second && [from, to].every((end) => end[axis] - end.radius <= reach)
        ? Infinity
        : 0,
  };
}

/** Whether light arrives, given how far ahead of the beam's centre the other centre is, and both radii. */
type Comparison = (lead: number, beam: number, hit: number) => boolean;

const MISWRITTEN: [Code, Comparison][] = [
  ["radius", (lead, beam) => Math.abs(lead) <= beam],
  ["radius", (lead, _beam, hit) => Math.abs(lead) <= hit],
  ["radius", (lead, beam, hit) => Math.abs(lead) <= beam - hit],
  ["radius", (lead, beam) => Math.abs(lead) <= 2 * beam],
  ["radius", (lead, _beam, hit) => Math.abs(lead) <= 2 * hit],
  ["unknown", () => false],
  ["unknown", () => true],
  ["unknown", (lead, beam, hit) => Math.abs(lead) === beam + hit],
  ...[1, -1].flatMap((side): [Code, Comparison][] => [
    ["touching", (lead, beam, hit) => Math.abs(lead) <= beam + hit && side * lead !== beam + hit],
    ["neighbours", (lead, beam, hit) => Math.abs(lead) <= beam + hit || side * lead === beam + hit + 1],
    ["radius", (lead, beam, hit) => Math.abs(lead) <= beam + hit && side * lead <= beam],
    ["radius", (lead, beam, hit) => Math.abs(lead) <= beam + hit && side * lead <= hit],
    ["unknown", (lead, beam, hit) => side * lead <= beam + hit],
    ["unknown", (lead, beam, hit) => side * lead >= beam + hit],
  ]),
];

// A program has about five comparisons, and a slip is often in just one of them.
const PLACES = ["source y", "pillars y", "pillars x", "target y", "target x"];

function inOnePlace(code: Code, arrives: (encounter: Encounter) => boolean): Lookalike[] {
  return PLACES.map((place) => {
    const range = (encounter: Encounter): number => {
      const { site, axis, from, to } = encounter;
      if (`${site} ${axis}` !== place) return from.radius + to.radius;
      return arrives(encounter) ? Infinity : -1;
    };
    return { code, quirksIn: () => ({ range }) };
  });
}

const ACROSS = { x: "y", y: "x" } as const;

export const LOOKALIKES: readonly Lookalike[] = [
  { code: "unknown", quirksIn: () => ({ range: () => -1 }) },
  { code: "unknown", quirksIn: () => ({ cost: () => Infinity }) },
  { code: "unknown", quirksIn: () => ({ read: transposed }) },
  { code: "unknown", quirksIn: (room) => staleReach(room, "y", "x") },
  { code: "unknown", quirksIn: (room) => staleReach(room, "x", "y") },
  ...MISWRITTEN.flatMap(([code, arrives]) =>
    inOnePlace(code, ({ axis, from, to }) => arrives(to[axis] - from[axis], from.radius, to.radius)),
  ),
  // An x is compared with a y.
  ...inOnePlace("unknown", ({ axis, from, to }) => Math.abs(to[axis] - from[ACROSS[axis]]) <= from.radius + to.radius),
  ...inOnePlace("unknown", ({ axis, from, to }) => Math.abs(to[ACROSS[axis]] - from[axis]) <= from.radius + to.radius),
  // A search that keeps a band's first price also takes the first of several pillars for one turn.
  ...(["closed-on-push", "breadth-first"] as const).flatMap((search) =>
    [0, 1].map(
      (kept): Lookalike => ({
        code: "not-cheapest",
        quirksIn: () => ({ search, keeps: (...costs) => costs[kept] }),
      }),
    ),
  ),
];
