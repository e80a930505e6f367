import { Ints, int, zeroedInts } from "./arrays.js";
import { FlatRoom } from "./flat-room.js";
import { sortByLowEnd } from "./sort.js";
import { STRIDE, strideEnd } from "./stride.js";

export const NONE: int = -1;

// Interval ends are within ±2·10^9, so they fit an int. Their differences do not, so they are only compared.
const BELOW_EVERY_END: int = -2147483648;

/**
 * On each axis, the closed intervals [centre − R, centre + R] that share a point merge into a band.
 * Rows (horizontal bands) are numbered first, then columns, each by increasing coordinate.
 */
export class Bands {
  count: int = 0;
  rowCount: int = 0;
  /** The two bands of each pillar. */
  rowOf: Ints;
  columnOf: Ints;
  /** Band b holds the pillars members[firstMember[b]] to members[firstMember[b + 1] - 1], sorted by low end. */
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
  bands.sourceRow = bandAt(room.source.y, bands, 0, room, room.y);
  bands.targetRow = bandAt(room.target.y, bands, 0, room, room.y);
  bands.targetColumn = bandAt(room.target.x, bands, bands.rowCount, room, room.x);
  return bands;
}

function appendAxis(bands: Bands, room: FlatRoom, centre: Ints, bandOf: Ints, scratch: Ints): void {
  const first = bands.firstMember[bands.count];
  const end = first + room.count;
  // To save an allocation, bandOf holds the low ends until the sweep replaces them.
  sortByLowEnd(centre, room.radius, room.count, bandOf, bands.members.subarray(first), scratch);
  let reach = BELOW_EVERY_END;
  for (let start = first; start < end; start += STRIDE) {
    reach = sweep(bands, room.radius, bandOf, reach, start, strideEnd(start, end));
  }
}

/** Puts some sorted members into bands. Takes and returns the highest end so far. */
function sweep(bands: Bands, radius: Ints, bandOf: Ints, reach: int, start: int, end: int): int {
  const members = bands.members;
  const firstMember = bands.firstMember;
  let count = bands.count;
  for (let i = start; i < end; i++) {
    const pillar = members[i];
    const low = bandOf[pillar];
    const high = low + radius[pillar] + radius[pillar];
    // Arithmetic instead of a branch, which the processor would mispredict on most rooms.
    count += low > reach ? 1 : 0;
    reach = high > reach ? high : reach;
    bandOf[pillar] = count - 1;
    firstMember[count] = i + 1;
  }
  bands.count = count;
  return reach;
}

/** The band that holds a coordinate, on the axis whose bands begin with `firstBand`. */
function bandAt(coordinate: int, bands: Bands, firstBand: int, room: FlatRoom, centre: Ints): int {
  const members = bands.members;
  const radius = room.radius;
  const first = bands.firstMember[firstBand];
  // Only the band of the last member that starts at or before the coordinate can hold it.
  let last = first - 1;
  for (let beyond = first + room.count; beyond - last > 1; ) {
    const middle = (last + beyond) >> 1;
    if (centre[members[middle]] - radius[members[middle]] <= coordinate) last = middle;
    else beyond = middle;
  }
  if (last < first) return NONE;
  const band = isRow(bands, firstBand) ? bands.rowOf[members[last]] : bands.columnOf[members[last]];
  for (let i = last; i >= bands.firstMember[band]; i--) {
    if (centre[members[i]] + radius[members[i]] >= coordinate) return band;
  }
  return NONE;
}
