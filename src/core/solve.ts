import type { Room } from "./room.js";
import { type Bands, crossingBands, findBands } from "./solver/bands.js";
import { answerOf, cheapestPath } from "./solver/cheapest-path.js";
import { listUpgrades } from "./solver/route.js";

export interface Plan {
  /** The least total cost that lights the target. */
  cost: number;
  /** Pillar numbers from 1, in the order in which the light reaches them. None can be left out. */
  upgrades: number[];
}

export function findPlan(room: Room, bands: Bands = findBands(room)): Plan | null {
  const path = cheapestPath(room, bands);
  const upgrades = new Int32Array(room.count);
  return planOf(answerOf(path), upgrades.subarray(0, listUpgrades(path, upgrades)));
}

export function planOf(answer: number, upgrades: Int32Array): Plan | null {
  if (answer < 0) return null;
  // Array.from would go through an iterator, which takes twice as long.
  const numbers = new Array<number>(upgrades.length);
  for (let index = 0; index < numbers.length; index++) numbers[index] = upgrades[index];
  return { cost: answer, upgrades: numbers };
}

export function otherBand(bands: Bands, pillarIndex: number, band: number): number {
  return crossingBands(bands, band)[pillarIndex];
}
