import type { Room } from "./room.js";
import { type Bands, crossingBands, findBands, NONE } from "./solver/bands.js";
import { cheapestPath, type Search } from "./solver/cheapest-path.js";

export interface Plan {
  /** The least total cost that lights the target. */
  cost: number;
  /** Pillar numbers from 1, in the order in which the light reaches them. None can be left out. */
  upgrades: number[];
}

export function findPlan(room: Room, bands: Bands = findBands(room)): Plan | null {
  const { cost, meeting, fromSource, fromTarget } = cheapestPath(room, bands, true);
  if (cost === Infinity) return null;
  if (meeting === NONE) return { cost, upgrades: [] };
  return {
    cost,
    upgrades: wayBack(fromSource, meeting, bands)
      .reverse()
      .concat(wayBack(fromTarget, meeting, bands)),
  };
}

function wayBack({ enteredBy }: Search, from: number, bands: Bands): number[] {
  const pillars: number[] = [];
  for (let band = from; enteredBy[band] !== NONE; band = otherBand(bands, enteredBy[band], band)) {
    pillars.push(enteredBy[band] + 1);
  }
  return pillars;
}

export function otherBand(bands: Bands, pillarIndex: number, band: number): number {
  return crossingBands(bands, band)[pillarIndex];
}
