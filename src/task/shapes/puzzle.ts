// A room to solve in pencil. Rooms are drawn at random until one is a good puzzle.
import { UserError } from "../../core/errors.js";
import { spreadLight, UPGRADED } from "../../core/light.js";
import { createRoom, type Pillar, type Point, type Room, type RoomDescription } from "../../core/room.js";
import { findPlan, type Plan } from "../../core/solve.js";
import { findBands } from "../../core/solver/bands.js";
import { both } from "../../core/wording.js";
import type { Canvas } from "./canvas.js";

// A picture shows the costs of at most this many pillars.
const MOST_PILLARS = 30;
const MOST_UPGRADES = 5;
const HIGHEST_COST = 24;
const RADII = [0, 1, 1, 1, 2];
// More than any plan of a puzzle costs.
const SURCHARGE = 1000;

/** The cheapest of the plans with the fewest upgrades. */
export function temptingPlan(room: Room): Plan | null {
  const plan = findPlan({ ...room, cost: room.cost.map((cost) => cost + SURCHARGE) });
  return plan && { ...plan, cost: plan.cost % SURCHARGE };
}

/** Each item has its own cell of a grid, and is up to 1 off its middle, so beams often touch or just miss. */
function sketch({ count, random }: Canvas): RoomDescription {
  const rows = Math.ceil(Math.sqrt(count + 1));
  const columns = rows + 1;
  // With many pillars, the beams of narrow cells would nearly always merge.
  const width = count > 12 ? 7 : 5;
  const within = (lane: number): number => width * lane + random.between(2, 4);
  const cells = random.permutation(rows * columns);
  const pointIn = (cell: number): Point => ({ x: 2 + within(cell % columns), y: within(Math.floor(cell / columns)) });
  const pillars = Array.from(cells.subarray(0, count), (cell) => ({
    ...pointIn(cell),
    radius: random.pick(RADII),
    cost: random.between(1, random.pick([6, 9, HIGHEST_COST])),
  }));
  return { source: { x: 0, y: within(random.between(0, rows - 1)) }, target: pointIn(cells[count]), pillars };
}

function isLegible({ target, pillars }: RoomDescription): boolean {
  const areApart = (a: Pillar, b: Pillar): boolean =>
    (a.x - b.x) ** 2 + (a.y - b.y) ** 2 >= (a.radius + b.radius + 1) ** 2;
  const discs = [...pillars, { ...target, radius: 1, cost: 0 }];
  return discs.every((disc, index) => discs.slice(0, index).every((other) => areApart(disc, other)));
}

function isPuzzle(room: Room): boolean {
  const bands = findBands(room);
  const plan = findPlan(room, bands);
  if (plan?.upgrades.length !== Math.min(room.count, MOST_UPGRADES, Math.max(2, 1 + Math.floor(room.count / 3))))
    return false;
  const excess = (temptingPlan(room) as Plan).cost - plan.cost;
  // Two pillars cannot make two routes of which the cheaper has two upgrades.
  if (room.count > 2 && (excess === 0 || excess > plan.cost / 2)) return false;
  // The answer key names one plan, and a seed's room must not depend on how the solver breaks ties.
  const isNeeded = (number: number): boolean =>
    findPlan({ ...room, cost: room.cost.map((cost, index) => cost + Number(index + 1 === number)) }, bands)?.cost !==
    plan.cost;
  const outOfReach = spreadLight(room, bands, "all").states.filter((state) => state === UPGRADED).length;
  return outOfReach <= room.count / 6 && plan.upgrades.every(isNeeded);
}

export function puzzle(canvas: Canvas): RoomDescription {
  if (canvas.count > MOST_PILLARS) {
    throw new UserError(
      both(`a puzzle has at most ${MOST_PILLARS} pillars`, `łamigłówka ma najwyżej ${MOST_PILLARS} filarów`),
    );
  }
  for (;;) {
    const room = sketch(canvas);
    if (isLegible(room) && isPuzzle(createRoom(room))) return room;
  }
}
