// A band of one pillar is a dead end, and a band of two is a corridor. Neither offers a choice of way, so the
// search keeps costs and heap entries only for the other bands, the junctions.
import { int } from "./arrays.js";
import { Bands } from "./bands.js";

export const CORRIDOR: int = 2;

/** 1 for a dead end, CORRIDOR, or more for a junction. The bands of the source and the target count as junctions. */
export function waysOut(bands: Bands, band: int): int {
  const size = bands.firstMember[band + 1] - bands.firstMember[band];
  if (size > CORRIDOR) return size;
  return band === bands.sourceRow || band === bands.targetRow || band === bands.targetColumn ? CORRIDOR + 1 : size;
}

export function otherPillar(bands: Bands, corridor: int, pillar: int): int {
  const first = bands.firstMember[corridor];
  return bands.members[first] + bands.members[first + 1] - pillar;
}
