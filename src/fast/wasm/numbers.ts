// Turns the four numbers of a line into a pillar, all at once with SIMD.
import { FlatRoom } from "../../core/solver/flat-room.js";

// The 16 bytes from offset k keep the last k bytes of a vector.
const KEEP_LAST = memory.data<u64>([0, 0, u64.MAX_VALUE, u64.MAX_VALUE]);

// V8 would rebuild a constant vector at each use, which is slower than loading it.
const CONSTANTS = memory.data<u32>([
  0x30303030, 0x09090909, 0x0a010a01, 0x00010064, 0x00012710, 100_000_000, 10, 1_000_000_000,
]);

// @inline
export function zeroDigit(): v128 {
  return v128.load32_splat(CONSTANTS);
}

// @inline
export function nine(): v128 {
  return v128.load32_splat(CONSTANTS + 4);
}

/** The digits from `start` to `end`, which are 1 to 16, at the right of a vector. Other bytes come out above 9. */
// @inline
export function digitsOf(start: usize, end: usize): v128 {
  return v128.and(i8x16.sub(v128.load(end - 16), zeroDigit()), v128.load(end - start, KEEP_LAST));
}

/** Returns false, and stores nothing, if a byte is not a digit or a value is too large. */
// @inline
export function storePillar(
  room: FlatRoom,
  pillar: i32,
  x: v128,
  y: v128,
  radius: v128,
  cost: v128,
  xMinus: i32,
  yMinus: i32,
): bool {
  // Digits join into groups of two, four and eight, which leaves a high and a low half of each number.
  const timesTenThousand = v128.load32_splat(CONSTANTS + 16);
  const firstHalves = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(fours(x), fours(y)), timesTenThousand);
  const secondHalves = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(fours(radius), fours(cost)), timesTenThousand);
  const high = i32x4.shuffle(firstHalves, secondHalves, 0, 2, 4, 6);
  const low = i32x4.shuffle(firstHalves, secondHalves, 1, 3, 5, 7);
  const values = i32x4.add(i32x4.mul(high, v128.load32_splat(CONSTANTS + 20)), low);
  // With the high half at most 10, a value has not wrapped.
  const outOfRange = v128.or(
    i32x4.gt_s(high, v128.load32_splat(CONSTANTS + 24)),
    i32x4.gt_s(values, v128.load32_splat(CONSTANTS + 28)),
  );
  const largestDigits = i8x16.max_u(i8x16.max_u(x, y), i8x16.max_u(radius, cost));
  if (v128.any_true(v128.or(i8x16.sub_sat_u(largestDigits, nine()), outOfRange))) return false;

  room.x[pillar] = (i32x4.extract_lane(values, 0) ^ -xMinus) + xMinus;
  room.y[pillar] = (i32x4.extract_lane(values, 1) ^ -yMinus) + yMinus;
  room.radius[pillar] = i32x4.extract_lane(values, 2);
  room.cost[pillar] = i32x4.extract_lane(values, 3);
  return true;
}

// @inline
function fours(digits: v128): v128 {
  const twos = i16x8.shr_u(i16x8.mul(digits, v128.load32_splat(CONSTANTS + 8)), 8);
  return i32x4.dot_i16x8_s(twos, v128.load32_splat(CONSTANTS + 12));
}
