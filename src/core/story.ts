import type { Room } from "./room.js";
import { findPlan } from "./solve.js";
import { type Bands, findBands } from "./solver/bands.js";
import { axisAcross, type Direction, pillarSpan, type Span, turned } from "./spans.js";

/** Pillars are numbered from 1. `by` emits the beam, and `direction` is that beam's. */
export type Step =
  | { type: "hit"; pillar: number; by: number | "source"; direction: Direction }
  /** `direction` is that of the new beam, and `total` is all that has been paid so far. */
  | { type: "upgrade"; pillar: number; direction: Direction; cost: number; total: number }
  | { type: "target"; by: number | "source"; direction: Direction };

export interface Story {
  /** −1, with empty lists, where there is no plan. */
  cost: number;
  upgrades: number[];
  steps: Step[];
}

/** The cheapest plan, beam by beam, through the fewest relays. O(N log N). */
export function tellStory(room: Room, bands: Bands = findBands(room)): Story {
  const plan = findPlan(room, bands);
  if (!plan) return { cost: -1, upgrades: [], steps: [] };

  const steps: Step[] = [];
  let by: number | "source" = "source";
  let direction: Direction = "horizontal";
  let band = bands.sourceRow;
  let total = 0;
  const hit = (pillar: number): void => {
    steps.push({ type: "hit", pillar, by, direction });
    by = pillar;
  };
  const relayTo = (goal: Span): void => {
    const start = by === "source" ? { low: room.source.y, high: room.source.y } : pillarSpan(room, by - 1, direction);
    if (goal.low > start.high) relays(room, bands, band, direction, start.high, goal.low).forEach(hit);
    if (goal.high < start.low) relays(room, bands, band, direction, goal.high, start.low).reverse().forEach(hit);
  };

  for (const pillar of plan.upgrades) {
    relayTo(pillarSpan(room, pillar - 1, direction));
    hit(pillar);
    direction = turned(direction);
    band = (direction === "horizontal" ? bands.rowOf : bands.columnOf)[pillar - 1];
    const cost = room.cost[pillar - 1];
    total += cost;
    steps.push({ type: "upgrade", pillar, direction, cost, total });
  }
  const goal = room.target[axisAcross(direction)];
  relayTo({ low: goal, high: goal });
  steps.push({ type: "target", by, direction });
  return { ...plan, steps };
}

/** The fewest pillars of a band whose intervals link `from` up to `to`, both in the band. Greedy; O(its size). */
function relays(room: Room, bands: Bands, band: number, direction: Direction, from: number, to: number): number[] {
  const centre = room[axisAcross(direction)];
  const chain: number[] = [];
  let next = bands.firstMember[band];
  for (let reach = from; reach < to; ) {
    const lit = reach;
    let furthest = 0;
    for (; next < bands.firstMember[band + 1]; next++) {
      const pillar = bands.members[next];
      if (centre[pillar] - room.radius[pillar] > lit) break;
      if (centre[pillar] + room.radius[pillar] > reach) {
        reach = centre[pillar] + room.radius[pillar];
        furthest = pillar;
      }
    }
    chain.push(furthest + 1);
  }
  return chain;
}
