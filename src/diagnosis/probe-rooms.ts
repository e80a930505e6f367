// Small rooms whose answers tell the variants apart. Every interval lies above zero, so that signs play no part.
import type { Pillar, RoomDescription } from "../core/room.js";
import { variantsWithin } from "../mistakes/catalogue.js";
import { predict, truthOf } from "../mistakes/quirks/predict.js";
import { unknown } from "../mistakes/unknown.js";
import { Random } from "../task/random.js";
import { type Axis, aboveZero } from "../task/rooms/changes.js";
import { basicChecks } from "../task/rooms/checks.js";
import type { Scope } from "../task/rooms/scope.js";
import { times } from "../task/shapes/canvas.js";

const POOL = 900;
const ROOMS_PER_VARIANT = 4;
const ROOMS_AT_LARGE = 20;

/** Each pillar overlaps, touches or just misses an earlier one, so that most of them matter. */
function grown(random: Random, count: number, scope: Scope): RoomDescription {
  const anywhere = (): number => random.between(0, 6 + 7 * count);
  const items = [{ x: anywhere(), y: anywhere(), radius: 0, cost: 0 }];
  const isRough = random.between(0, 2) > 0;
  const beside = (other: Pillar, axis: Axis, radius: number): number => {
    const sum = other.radius + radius;
    const within = random.between(0, Math.max(0, sum - 1));
    return (
      other[axis] +
      random.pick([1, -1]) *
        random.pick(isRough ? [within, within, within, sum, sum, sum + 1] : [within, Math.max(0, sum - 1)])
    );
  };
  const add = (radius: number): void => {
    const parent = random.pick([items[items.length - 1], items[items.length - 1], random.pick(items)]);
    const axis = items.length === 1 ? "y" : random.pick<Axis>(["x", "y"]);
    const across = axis === "x" ? "y" : "x";
    const item = { x: anywhere(), y: anywhere(), radius, cost: scope === "all" ? random.between(1, 60) : 0 };
    item[axis] = beside(parent, axis, radius);
    if (random.between(0, 4) === 0) item[across] = beside(random.pick(items), across, radius);
    items.push(item);
  };
  for (let index = 0; index < count; index++) add(scope === "neither" ? 0 : random.pick([0, 1, 1, 1, 2, 2, 3, 4, 6]));
  add(0);
  if (random.between(0, 19) === 0) items[count + 1].y = items[0].y = anywhere();
  const [source, ...rest] = items;
  return aboveZero({ source, target: rest[count], pillars: random.shuffled(rest.slice(0, count)) });
}

/** Pillars at the crossings of a few lines far apart, one to a crossing: only the search can go wrong here. */
function lattice(random: Random, count: number, scope: Scope): RoomDescription {
  const side = Math.ceil(count / 3) + 1;
  const at = (line: number): number => 2 + 4 * line;
  const crossings = random.shuffled(
    times(side * side, (index) => ({ x: at(index % side), y: at(Math.floor(index / side)) })),
  );
  const cost = (): number => (scope === "all" ? random.between(1, random.pick([9, 99])) : 0);
  const pillars = crossings.slice(0, count).map((point) => ({ ...point, radius: 0, cost: cost() }));
  const [first, ...others] = random.shuffled(times(side, at));
  const target = random.pick([
    { x: at(side + 1), y: others[0] },
    { x: others[0], y: at(side) },
  ]);
  return { source: { x: at(side), y: first }, target, pillars };
}

export const chosenRooms = new Map<Scope, RoomDescription[]>();

/**
 * Always the same rooms, the simplest first: those of the basic checks, then random ones until each variant fails on a
 * few, and some more for mistakes outside the catalogue. There are about 180 in the widest scope.
 */
export function probeRooms(scope: Scope): RoomDescription[] {
  const rooms = chosenRooms.get(scope) ?? choose(scope);
  chosenRooms.set(scope, rooms);
  return rooms;
}

function choose(scope: Scope): RoomDescription[] {
  const random = new Random(1);
  const pool = times(POOL, (index) =>
    index % 6 === 5
      ? lattice(random, random.between(5, 9), scope)
      : grown(random, 1 + (index % 6) + random.between(0, 1), scope),
  );
  const extra = times(ROOMS_AT_LARGE, (index) =>
    index % 2 ? grown(random, 8, scope) : lattice(random, 9 + (index % 4), scope),
  );
  const basic = basicChecks(scope).flatMap(({ rooms }) => rooms);
  const rooms = new Set([...basic, ...extra]);
  for (const { quirks } of variantsWithin(scope).filter(({ mistake }) => mistake !== unknown)) {
    // How a wrong search goes wrong depends on the order of its edges, so it needs more chances.
    let missing = ROOMS_PER_VARIANT * (quirks.search ? 3 : 1);
    // The latest rooms are the likeliest to show it.
    for (const room of [...rooms].reverse().concat(pool.filter((each) => !rooms.has(each)))) {
      if (predict(room, quirks) === truthOf(room)) continue;
      rooms.add(room);
      if (--missing === 0) break;
    }
  }
  return [...basic, ...[...rooms].slice(basic.length).sort((a, b) => a.pillars.length - b.pillars.length)];
}
