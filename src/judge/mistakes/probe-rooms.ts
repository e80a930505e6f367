// Small rooms whose answers tell the variants apart. Every interval lies above zero, so that signs play no part.
import type { Pillar, Point, RoomDescription } from "../../core/room.js";
import { Random } from "../random.js";
import { times } from "../shapes/canvas.js";
import { type Scope, variantsWithin } from "./catalogue.js";
import { predict } from "./predict.js";
import type { Axis, Quirks } from "./quirks.js";

const POOL = 900;
const ROOMS_PER_VARIANT = 6;
const ROOMS_AT_LARGE = 24;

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

function aboveZero({ source, target, pillars }: RoomDescription): RoomDescription {
  const [left, bottom] = (["x", "y"] as const).map(
    (axis) => Math.min(source[axis], target[axis], ...pillars.map((pillar) => pillar[axis] - pillar.radius)) - 1,
  );
  return {
    source: { x: source.x - left, y: source.y - bottom },
    target: { x: target.x - left, y: target.y - bottom },
    pillars: pillars.map((pillar) => ({ ...pillar, x: pillar.x - left, y: pillar.y - bottom })),
  };
}

const chosen = new Map<Scope, RoomDescription[]>();

/** Always the same rooms, the smallest first: a few on which each variant goes wrong, and some for mistakes in no list. */
export function probeRooms(scope: Scope): RoomDescription[] {
  const rooms = chosen.get(scope) ?? choose(scope);
  chosen.set(scope, rooms);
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
  const truth = new Map([...pool, ...extra].map((room) => [room, predict(room)]));
  const rooms = new Set([...pool.slice(0, ROOMS_AT_LARGE), ...extra]);
  const shows = (room: RoomDescription, quirks: Quirks): boolean => predict(room, quirks) !== truth.get(room);
  for (const { quirks } of variantsWithin(scope)) {
    // How a wrong search goes wrong depends on the order of its edges, so it needs more chances.
    let missing = ROOMS_PER_VARIANT * (quirks.search ? 3 : 1);
    for (const room of new Set([...rooms, ...pool])) {
      if (!shows(room, quirks)) continue;
      rooms.add(room);
      if (--missing === 0) break;
    }
  }
  // Without costs the only answers are 0 and -1, so two mistakes can agree on all those rooms.
  if (scope === "radii") addTieBreakers(rooms, pool.slice(0, POOL / 6).map(spread), scope);
  return [...rooms].sort((a, b) => a.pillars.length - b.pillars.length);
}

/** Its gaps are wider than one. */
function spread({ source, target, pillars }: RoomDescription): RoomDescription {
  const point = ({ x, y }: Point): Point => ({ x: 2 * x, y: 2 * y });
  return {
    source: point(source),
    target: point(target),
    pillars: pillars.map((pillar) => ({ ...pillar, ...point(pillar), radius: 2 * pillar.radius })),
  };
}

function addTieBreakers(rooms: Set<RoomDescription>, pool: RoomDescription[], scope: Scope): void {
  const variants = variantsWithin(scope);
  const answers = variants.map(({ quirks }) => [...rooms].map((room) => predict(room, quirks)).join());
  for (const [index, a] of variants.entries()) {
    for (const b of variants.filter(
      ({ code }, other) => other < index && code !== a.code && answers[other] === answers[index],
    )) {
      const room = [...rooms, ...pool].find((each) => predict(each, a.quirks) !== predict(each, b.quirks));
      if (room) rooms.add(room);
    }
  }
}
