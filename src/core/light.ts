import type { Room } from "./room.js";
import { otherBand } from "./solve.js";
import { type Bands, isRow, NONE } from "./solver/bands.js";

/** The bits of a pillar's state: the beams that it emits, and whether it is upgraded. */
export const HORIZONTAL = 1;
export const VERTICAL = 2;
export const UPGRADED = 4;
/** In a story: hit by a beam, but its own beam is not one of the steps. */
export const CROSSED = 8;

export interface Light {
  /** One state for each pillar. */
  states: Uint8Array;
  isTargetLit: boolean;
}

/** Where the light gets once the given pillars (numbered from 1), or all, are upgraded. O(N). */
export function spreadLight(room: Room, bands: Bands, upgrades: Iterable<number> | "all"): Light {
  const states = new Uint8Array(room.count);
  if (upgrades === "all") states.fill(UPGRADED);
  else for (const number of upgrades) states[number - 1] = UPGRADED;

  const isLit = new Uint8Array(bands.count);
  const waiting = bands.sourceRow === NONE ? [] : [bands.sourceRow];
  for (let band = waiting.pop(); band !== undefined; band = waiting.pop()) {
    if (isLit[band]) continue;
    isLit[band] = 1;
    for (let i = bands.firstMember[band]; i < bands.firstMember[band + 1]; i++) {
      const pillar = bands.members[i];
      states[pillar] |= isRow(bands, band) ? HORIZONTAL : VERTICAL;
      if (states[pillar] & UPGRADED) waiting.push(otherBand(bands, pillar, band));
    }
  }
  const inLitBand = [bands.targetRow, bands.targetColumn].some((band) => band !== NONE && isLit[band]);
  return { states, isTargetLit: inLitBand || room.target.y === room.source.y };
}

/** For each band, 1 if no light fills it. */
export function findDarkBands({ count, rowOf, columnOf }: Bands, { states }: Light): Uint8Array {
  const isDark = new Uint8Array(count).fill(1);
  for (let pillar = 0; pillar < states.length; pillar++) {
    if (states[pillar] & HORIZONTAL) isDark[rowOf[pillar]] = 0;
    if (states[pillar] & VERTICAL) isDark[columnOf[pillar]] = 0;
  }
  return isDark;
}
