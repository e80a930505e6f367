import { Ints, int, zeroedInts } from "./arrays.js";
import { FlatRoom } from "./flat-room.js";
import { sortIndices } from "./sort.js";

export const NONE: int = -1;

// Interval ends stay within ±2·10^9, above this. They fit an int because they are compared, never subtracted.
const BELOW_EVERY_END: int = -2147483648;

/**
 * On each axis, the closed intervals [centre − R, centre + R] that share a point merge into a band.
 * Rows (horizontal bands) are numbered first, then columns, each by rising coordinate.
 */
export class Bands {
  count: int = 0;
  rowCount: int = 0;
  /** The two bands of each pillar. */
  rowOf: Ints;
  columnOf: Ints;
  /** Band b holds the pillars members[firstMember[b]] to members[firstMember[b + 1] − 1], by rising low end. */
  members: Ints;
  firstMember: Ints;
  /** NONE where no pillar's interval holds the point. */
  sourceRow: int = NONE;
  targetRow: int = NONE;
  targetColumn: int = NONE;

  constructor(pillarCount: int) {
    this.rowOf = zeroedInts(pillarCount);
    this.columnOf = zeroedInts(pillarCount);
    this.members = zeroedInts(2 * pillarCount);
    this.firstMember = zeroedInts(2 * pillarCount + 1);
  }
}

export function isRow(bands: Bands, band: int): boolean {
  return band < bands.rowCount;
}

/** For the pillars of this band, their bands on the other axis. */
export function crossingBands(bands: Bands, band: int): Ints {
  return isRow(bands, band) ? bands.columnOf : bands.rowOf;
}

/** O(N) time and memory. */
export function findBands(room: FlatRoom): Bands {
  const bands = new Bands(room.count);
  const scratch = zeroedInts(room.count);
  appendAxis(bands, room, room.y, bands.rowOf, scratch);
  bands.rowCount = bands.count;
  appendAxis(bands, room, room.x, bands.columnOf, scratch);
  bands.sourceRow = bandAt(room.source.y, room, room.y, bands.rowOf);
  bands.targetRow = bandAt(room.target.y, room, room.y, bands.rowOf);
  bands.targetColumn = bandAt(room.target.x, room, room.x, bands.columnOf);
  return bands;
}

function appendAxis(bands: Bands, room: FlatRoom, centre: Ints, bandOf: Ints, scratch: Ints): void {
  const count = room.count;
  const radius = room.radius;
  const firstMember = bands.firstMember;
  const offset = firstMember[bands.count];
  const sorted = bands.members.subarray(offset);

  // Fresh memory costs more than the arithmetic here, so two arrays serve twice.
  const low = bandOf;
  for (let pillar: int = 0; pillar < count; pillar++) low[pillar] = centre[pillar] - radius[pillar];
  sortIndices(low, count, sorted, scratch);
  const high = scratch;
  for (let pillar: int = 0; pillar < count; pillar++) high[pillar] = centre[pillar] + radius[pillar];

  let band = bands.count - 1;
  let reach = BELOW_EVERY_END;
  for (let i: int = 0; i < count; i++) {
    const pillar = sorted[i];
    const end = high[pillar];
    band += low[pillar] > reach ? 1 : 0;
    reach = end > reach ? end : reach;
    bandOf[pillar] = band;
    firstMember[band + 1] = offset + i + 1;
  }
  bands.count = band + 1;
}

function bandAt(coordinate: int, room: FlatRoom, centre: Ints, bandOf: Ints): int {
  const count = room.count;
  const radius = room.radius;
  for (let pillar: int = 0; pillar < count; pillar++) {
    // At most 2·10^9, as both are coordinates.
    const offset = centre[pillar] - coordinate;
    const opposite = coordinate - centre[pillar];
    if ((offset > opposite ? offset : opposite) <= radius[pillar]) return bandOf[pillar];
  }
  return NONE;
}
