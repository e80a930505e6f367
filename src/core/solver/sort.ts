import { Ints, int, zeroedInts } from "./arrays.js";

const DIGIT_BITS: int = 11;
const DIGIT_VALUES: int = 1 << DIGIT_BITS;
// Flipping the sign bit makes the digits of negative keys come first.
const SIGN_BIT: int = 1 << 31;

/** Fills `order` with the indices below `count`, by rising key, and overwrites `scratch`. Radix sort: O(count). */
export function sortIndices(keys: Ints, count: int, order: Ints, scratch: Ints): void {
  for (let i: int = 0; i < count; i++) scratch[i] = i;
  sortByDigit(keys, count, 0, scratch, order);
  sortByDigit(keys, count, DIGIT_BITS, order, scratch);
  sortByDigit(keys, count, 2 * DIGIT_BITS, scratch, order);
}

function sortByDigit(keys: Ints, count: int, shift: int, from: Ints, to: Ints): void {
  const nextSlot = zeroedInts(DIGIT_VALUES + 1);
  for (let i: int = 0; i < count; i++) nextSlot[digitOf(keys[i], shift) + 1]++;
  for (let digit: int = 0; digit < DIGIT_VALUES; digit++) nextSlot[digit + 1] += nextSlot[digit];
  for (let i: int = 0; i < count; i++) {
    const index = from[i];
    const digit = digitOf(keys[index], shift);
    const slot = nextSlot[digit];
    nextSlot[digit] = slot + 1;
    to[slot] = index;
  }
}

function digitOf(key: int, shift: int): int {
  return ((key ^ SIGN_BIT) >>> shift) & (DIGIT_VALUES - 1);
}
