import type { Room } from "./room.js";
import { findPlan, otherBand } from "./solve.js";
import { type Bands, findBands } from "./solver/bands.js";
import { axisAcross, type Direction, turned } from "./spans.js";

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

/** The cheapest plan, beam by beam, with the fewest relays (pillars that only pass the light along a band). O(N log N). */
export function tellStory(room: Room, bands: Bands = findBands(room)): Story {
  const plan = findPlan(room, bands);
  if (!plan) return { cost: -1, upgrades: [], steps: [] };

  const steps: Step[] = [];
  let by: number | "source" = "source";
  let direction: Direction = "horizontal";
  let band = bands.sourceRow;
  let total = 0;
  // Each iteration crosses one band: to the next upgrade or, in the end, to the target.
  for (let turn = 0; turn <= plan.upgrades.length; turn++) {
    const isLast = turn === plan.upgrades.length;
    const pillar = isLast ? 0 : plan.upgrades[turn];
    const centre: Int32Array = direction === "horizontal" ? room.y : room.x;
    const start: number = by === "source" ? room.source.y : centre[by - 1];
    const startRadius: number = by === "source" ? 0 : room.radius[by - 1];
    const goal = isLast ? room.target[axisAcross(direction)] : centre[pillar - 1];
    const goalRadius = isLast ? 0 : room.radius[pillar - 1];
    if (Math.abs(goal - start) > startRadius + goalRadius) {
      const chain: number[] =
        goal > start
          ? relays(room, bands, band, centre, start + startRadius, goal - goalRadius)
          : relays(room, bands, band, centre, goal + goalRadius, start - startRadius).reverse();
      for (const relay of chain) {
        steps.push({ type: "hit", pillar: relay, by, direction });
        by = relay;
      }
    }
    if (isLast) break;

    steps.push({ type: "hit", pillar, by, direction });
    by = pillar;
    direction = turned(direction);
    band = otherBand(bands, pillar - 1, band);
    const cost = room.cost[pillar - 1];
    total += cost;
    steps.push({ type: "upgrade", pillar, direction, cost, total });
  }
  steps.push({ type: "target", by, direction });
  return { ...plan, steps };
}

/** The fewest pillars of a band whose intervals link `from` up to `to`, both in the band. Greedy; O(its size). */
function relays(room: Room, bands: Bands, band: number, centre: Int32Array, from: number, to: number): number[] {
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
