// Reads clean pillar lines, "X Y R C" with single spaces and LF or CRLF, the four numbers at once with SIMD.
// It stops before any other line and leaves the verdict on it to src/input/room-reader.ts.
import { FlatRoom } from "../../core/solver/flat-room.js";

// The 16 bytes from offset k keep the last k bytes of a vector.
const KEEP_LAST = memory.data<u64>([0, 0, u64.MAX_VALUE, u64.MAX_VALUE]);

/** The address at which the last call of scanPillars stopped. */
export let scanStop: usize = 0;

/**
 * Scans the lines that end before `end` into the pillars from index `from` on, and returns the next index.
 * It looks up to 16 bytes before `start` and 66 bytes after `end`, and nothing there affects the result.
 */
export function scanPillars(room: FlatRoom, from: i32, start: usize, end: usize): i32 {
  const firstVisible = i8x16.splat(0x21);
  const zeroDigit = i8x16.splat(0x30);
  const nine = i8x16.splat(9);
  const timesTen = i16x8.splat((10 << 8) | 1);
  const timesHundred = i32x4.splat((1 << 16) | 100);
  const timesTenThousand = i32x4.splat((1 << 16) | 10_000);
  const hundredMillion = i32x4.splat(100_000_000);
  const maxHigh = i32x4.splat(10);
  const maxValue = i32x4.splat(1_000_000_000);

  let line = start;
  let pillar = from;
  for (; pillar < room.count; pillar++) {
    // A clean line has at most 47 bytes. Bit k is set where byte k cannot be part of a number.
    let gaps =
      (i8x16.bitmask(i8x16.lt_s(v128.load(line), firstVisible)) as u64) |
      ((i8x16.bitmask(i8x16.lt_s(v128.load(line, 16), firstVisible)) as u64) << 16) |
      ((i8x16.bitmask(i8x16.lt_s(v128.load(line, 32), firstVisible)) as u64) << 32);
    const xEnd = line + (ctz(gaps) as usize);
    gaps &= gaps - 1;
    const yEnd = line + (ctz(gaps) as usize);
    gaps &= gaps - 1;
    const radiusEnd = line + (ctz(gaps) as usize);
    gaps &= gaps - 1;
    const costEnd = line + (ctz(gaps) as usize);
    if (gaps === 0) break;
    let lineFeed = costEnd;
    if (load<u8>(lineFeed) !== 0x0a) {
      if (load<u16>(lineFeed) !== 0x0a0d) break;
      lineFeed++;
    }
    if (lineFeed >= end) break;
    if (((load<u8>(xEnd) ^ 0x20) | (load<u8>(yEnd) ^ 0x20) | (load<u8>(radiusEnd) ^ 0x20)) !== 0) break;

    const xMinus = (load<u8>(line) === 0x2d) as i32;
    const yMinus = (load<u8>(xEnd, 1) === 0x2d) as i32;
    // Each is a number's length less one, so an empty number wraps to a huge value.
    const xSpan = xEnd - line - xMinus - 1;
    const ySpan = yEnd - xEnd - yMinus - 2;
    const radiusSpan = radiusEnd - yEnd - 2;
    const costSpan = costEnd - radiusEnd - 2;
    if ((xSpan | ySpan | radiusSpan | costSpan) > 15) break;

    const xDigits = v128.and(i8x16.sub(v128.load(xEnd - 16), zeroDigit), v128.load(xSpan, KEEP_LAST + 1));
    const yDigits = v128.and(i8x16.sub(v128.load(yEnd - 16), zeroDigit), v128.load(ySpan, KEEP_LAST + 1));
    const radiusDigits = v128.and(
      i8x16.sub(v128.load(radiusEnd - 16), zeroDigit),
      v128.load(radiusSpan, KEEP_LAST + 1),
    );
    const costDigits = v128.and(i8x16.sub(v128.load(costEnd - 16), zeroDigit), v128.load(costSpan, KEEP_LAST + 1));
    const largestDigits = i8x16.max_u(i8x16.max_u(xDigits, yDigits), i8x16.max_u(radiusDigits, costDigits));

    // Digits join into groups of two, four and eight, which leaves a high and a low half of each number.
    const xFours = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(xDigits, timesTen), 8), timesHundred);
    const yFours = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(yDigits, timesTen), 8), timesHundred);
    const radiusFours = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(radiusDigits, timesTen), 8), timesHundred);
    const costFours = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(costDigits, timesTen), 8), timesHundred);
    const firstHalves = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(xFours, yFours), timesTenThousand);
    const secondHalves = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(radiusFours, costFours), timesTenThousand);
    const high = i32x4.shuffle(firstHalves, secondHalves, 0, 2, 4, 6);
    const low = i32x4.shuffle(firstHalves, secondHalves, 1, 3, 5, 7);
    const values = i32x4.add(i32x4.mul(high, hundredMillion), low);
    // With the high half at most 10, a value has not wrapped.
    const outOfRange = v128.or(i32x4.gt_s(high, maxHigh), i32x4.gt_s(values, maxValue));
    if (v128.any_true(v128.or(i8x16.sub_sat_u(largestDigits, nine), outOfRange))) break;

    room.x[pillar] = (i32x4.extract_lane(values, 0) ^ -xMinus) + xMinus;
    room.y[pillar] = (i32x4.extract_lane(values, 1) ^ -yMinus) + yMinus;
    room.radius[pillar] = i32x4.extract_lane(values, 2);
    room.cost[pillar] = i32x4.extract_lane(values, 3);
    line = lineFeed + 1;
  }
  scanStop = line;
  return pillar;
}
