import fc from "fast-check";

const BILLION = 1_000_000_000;

function rooms(coordinate, radius, cost) {
  const point = fc.record({ x: coordinate, y: coordinate }, { noNullPrototype: true });
  const pillar = fc.record({ x: coordinate, y: coordinate, radius, cost }, { noNullPrototype: true });
  return fc.record({ source: point, target: point, pillars: fc.array(pillar, { maxLength: 8, size: "max" }) });
}

const near = (...values) =>
  fc
    .tuple(fc.constantFrom(...values), fc.integer({ min: -1, max: 1 }))
    .map(([value, offset]) => Math.max(values[0], Math.min(BILLION, value + offset)));

export const crowdedRooms = rooms(fc.integer({ min: -5, max: 5 }), fc.constantFrom(0, 0, 0, 1, 1, 2), fc.nat(4));
export const limitRooms = rooms(
  near(-BILLION, -BILLION / 2, 0, BILLION / 2, BILLION),
  near(0, 0, 0, 0, BILLION / 2, BILLION),
  near(0, BILLION),
);
export const smallRooms = fc.oneof(crowdedRooms, limitRooms);

export function forAll(numRuns, ...arbitrariesThenCheck) {
  fc.assert(fc.property(...arbitrariesThenCheck), { seed: 2022, numRuns });
}

export function rowsOf({ source, target, pillars }) {
  return [
    [pillars.length, source.x, source.y, target.x, target.y],
    ...pillars.map(({ x, y, radius, cost }) => [x, y, radius, cost]),
  ];
}

export const textOf = (room) =>
  `${rowsOf(room)
    .map((row) => row.join(" "))
    .join("\n")}\n`;

export const EXAMPLE = "3 0 0 2 7\n5 1 3 100\n10 2 0 3\n11 6 1 2\n";
