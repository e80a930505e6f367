// What the WebAssembly module exports; src/cli/kernel.ts is the other side. Arrays pass as addresses.
import { FlatPoint, FlatRoom } from "../../core/solver/flat-room.js";
import { Ints } from "./arrays.js";

export { leastCost } from "../../core/solver/cheapest-path.js";
export { zeroedInts } from "./arrays.js";
export { scanPillars, scanStop } from "./scanner.js";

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
