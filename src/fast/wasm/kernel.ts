// What the WebAssembly module exports; src/fast/kernel.ts is the other side. Arrays and objects pass as addresses.
import { FlatPoint, FlatRoom } from "../../core/solver/flat-room.js";
import { Ints } from "./arrays.js";

export { findBands } from "../../core/solver/bands.js";
export { answerOf, cheapestPath } from "../../core/solver/cheapest-path.js";
export { listUpgrades } from "../../core/solver/route.js";
export { freeAll, zeroedInts } from "./arrays.js";
export { linesScanned, scanExactLines, scanLooseLines, scanSpacedLines, scanStop } from "./lines.js";

/** `columns` holds every x, then every y, radius and cost. */
export function newRoom(count: i32, sourceX: i32, sourceY: i32, targetX: i32, targetY: i32, columns: Ints): FlatRoom {
  const source = new FlatPoint(sourceX, sourceY);
  const target = new FlatPoint(targetX, targetY);
  return new FlatRoom(
    count,
    source,
    target,
    columns,
    columns.subarray(count),
    columns.subarray(2 * count),
    columns.subarray(3 * count),
  );
}

/** Needs at least four values: it takes four at a time, and the last four may overlap those before. */
export function allWithin(values: usize, count: i32, least: i32, greatest: i32): bool {
  const last = values + 4 * (count - 4);
  let lowest = v128.load(last);
  let highest = lowest;
  for (let at = values; at < last; at += 16) {
    const four = v128.load(at);
    lowest = i32x4.min_s(lowest, four);
    highest = i32x4.max_s(highest, four);
  }
  return !v128.any_true(v128.or(i32x4.lt_s(lowest, i32x4.splat(least)), i32x4.gt_s(highest, i32x4.splat(greatest))));
}
