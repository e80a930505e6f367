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

export function allWithin(values: Ints, count: i32, least: i32, greatest: i32): bool {
  // Below `least`, the difference wraps to a huge value.
  for (let i = 0; i < count; i++) if (((values[i] - least) as u32) > ((greatest - least) as u32)) return false;
  return true;
}
