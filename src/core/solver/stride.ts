import { int } from "./arrays.js";

/**
 * A long loop is split into calls of this many iterations. A WebAssembly function starts as unoptimised code, and
 * only a new call gets the optimised code that was compiled meanwhile.
 */
export const STRIDE: int = 4096;

export function strideEnd(start: int, end: int): int {
  return start + STRIDE < end ? start + STRIDE : end;
}
