import { roomOf } from "../core/examples.js";
import { both } from "../core/wording.js";
import { oneNumber } from "../task/rooms/controls.js";
import type { RuleMistake } from "./mistake.js";
import { inOnePlace } from "./quirks/families.js";
import type { Quirks, Site } from "./quirks/quirks.js";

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

export const radius: RuleMistake = {
  code: "radius",
  title: both("misuses a radius", "źle używa promienia"),
  message: both(
    "Your program leaves out a pillar's radius, or uses it wrongly.",
    "Twój program pomija promień filaru albo źle go używa.",
  ),
  advice: both(
    "A beam is an endless strip that reaches R to each side, and lights all that it touches. Look at every place where R matters: the source's beam, two pillars, the target.",
    "Wiązka to nieskończony pas, który sięga na R w obie strony i oświetla wszystko, czego dotknie. Sprawdź każde miejsce, w którym liczy się R: wiązkę ze źródła, parę filarów i cel.",
  ),
  room: roomOf([1, 2, 10, 12], [4, 3, 2, 5], [8, 7, 3, 8]),
  needs: "radii",
  controls: [oneNumber("x", "y")],
  variants: [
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
    // R is used as the beam's whole width, not half of it.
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
    ...inOnePlace((lead) => lead === 0, ["pillars", "target"]),
    ...[
      (beam: number) => beam,
      (_beam: number, hit: number) => hit,
      (beam: number, hit: number) => beam - hit,
      (beam: number) => 2 * beam,
      (_beam: number, hit: number) => 2 * hit,
    ].flatMap((range) => inOnePlace((lead, beam, hit) => Math.abs(lead) <= range(beam, hit), ["pillars"])),
    // One radius is left out on one side.
    ...[1, -1].flatMap((side) => [
      ...inOnePlace((lead, beam, hit) => Math.abs(lead) <= beam + hit && side * lead <= beam, ["source", "pillars"]),
      ...inOnePlace((lead, beam, hit) => Math.abs(lead) <= beam + hit && side * lead <= hit, ["pillars", "target"]),
    ]),
  ],
};
