import { Ints, int, zeroedInts } from "./arrays.js";

const DIGIT_BITS: int = 11;
const DIGIT_VALUES: int = 1 << DIGIT_BITS;
// Flipping the sign bit makes the digits of negative keys come first.
const SIGN_BIT: int = 1 << 31;

/** Fills `order` with the indices below `count`, by rising key, and overwrites `scratch`. Radix sort: O(count). */
export function sortIndices(keys: Ints, count: int, order: Ints, scratch: Ints): void {
  const low = zeroedInts(DIGIT_VALUES);
  const middle = zeroedInts(DIGIT_VALUES);
  const high = zeroedInts(DIGIT_VALUES);
  for (let i: int = 0; i < count; i++) {
    const key = keys[i];
    low[digitOf(key, 0)] += 1;
    middle[digitOf(key, DIGIT_BITS)] += 1;
    high[digitOf(key, 2 * DIGIT_BITS)] += 1;
    scratch[i] = i;
  }
  sortByDigit(keys, count, 0, low, scratch, order);
  sortByDigit(keys, count, DIGIT_BITS, middle, order, scratch);
  sortByDigit(keys, count, 2 * DIGIT_BITS, high, scratch, order);
}

/** One stable pass. `nextSlot` comes in as the number of keys with each digit. */
function sortByDigit(keys: Ints, count: int, shift: int, nextSlot: Ints, from: Ints, to: Ints): void {
  for (let digit: int = 0, start: int = 0; digit < DIGIT_VALUES; digit++) {
    const keysWithDigit = nextSlot[digit];
    nextSlot[digit] = start;
    start += keysWithDigit;
  }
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
