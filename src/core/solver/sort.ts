import { Ints, int, zeroedInts } from "./arrays.js";
import { STRIDE, strideEnd } from "./stride.js";

const DIGIT_BITS: int = 11;
const DIGIT_VALUES: int = 1 << DIGIT_BITS;
// Flipping the sign bit makes the digits of negative keys come first.
const SIGN_BIT: int = 1 << 31;

/**
 * Fills `low` with centre − radius, and `order` with the pillars sorted by low end. Overwrites `scratch`.
 * A radix sort in three passes, since three 11-bit digits cover 32 bits. O(count).
 */
export function sortByLowEnd(centre: Ints, radius: Ints, count: int, low: Ints, order: Ints, scratch: Ints): void {
  const tally = zeroedInts(3 * DIGIT_VALUES);
  for (let start: int = 0; start < count; start += STRIDE) {
    tallyDigits(centre, radius, low, tally, scratch, start, strideEnd(start, count));
  }
  for (let place: int = 0; place < 3; place++) {
    const nextSlot = tally.subarray(place * DIGIT_VALUES);
    for (let digit: int = 0, slot: int = 0; digit < DIGIT_VALUES; digit++) {
      const keysWithDigit = nextSlot[digit];
      nextSlot[digit] = slot;
      slot += keysWithDigit;
    }
    const from = place === 1 ? order : scratch;
    const to = place === 1 ? scratch : order;
    for (let start: int = 0; start < count; start += STRIDE) {
      placeByDigit(low, place * DIGIT_BITS, nextSlot, from, to, start, strideEnd(start, count));
    }
  }
}

function tallyDigits(centre: Ints, radius: Ints, low: Ints, tally: Ints, unsorted: Ints, start: int, end: int): void {
  for (let pillar = start; pillar < end; pillar++) {
    const key = centre[pillar] - radius[pillar];
    low[pillar] = key;
    unsorted[pillar] = pillar;
    tally[digitOf(key, 0)] += 1;
    tally[DIGIT_VALUES + digitOf(key, DIGIT_BITS)] += 1;
    tally[2 * DIGIT_VALUES + digitOf(key, 2 * DIGIT_BITS)] += 1;
  }
}

/** A part of one stable pass. */
function placeByDigit(keys: Ints, shift: int, nextSlot: Ints, from: Ints, to: Ints, start: int, end: int): void {
  for (let i = start; i < end; i++) {
    const pillar = from[i];
    const digit = digitOf(keys[pillar], shift);
    const slot = nextSlot[digit];
    nextSlot[digit] = slot + 1;
    to[slot] = pillar;
  }
}

function digitOf(key: int, shift: int): int {
  return ((key ^ SIGN_BIT) >>> shift) & (DIGIT_VALUES - 1);
}
