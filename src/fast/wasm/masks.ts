// Masks of 64 bytes of text: bit k stands for byte k.

/** Bytes from 0x80 up count as negative. */
// @inline
export function bytesBelow(at: usize, limit: i8): u64 {
  const limits = i8x16.splat(limit);
  return joined(
    i8x16.lt_s(v128.load(at), limits),
    i8x16.lt_s(v128.load(at, 16), limits),
    i8x16.lt_s(v128.load(at, 32), limits),
    i8x16.lt_s(v128.load(at, 48), limits),
  );
}

// @inline
export function bytesEqual(at: usize, byte: i8): u64 {
  const bytes = i8x16.splat(byte);
  return joined(
    i8x16.eq(v128.load(at), bytes),
    i8x16.eq(v128.load(at, 16), bytes),
    i8x16.eq(v128.load(at, 32), bytes),
    i8x16.eq(v128.load(at, 48), bytes),
  );
}

/** 64 if there is none. */
// @inline
export function lowestBit(mask: u64): usize {
  return ctz(mask) as usize;
}

// @inline
export function bitsBelow(place: usize): u64 {
  return ((1 as u64) << place) - 1;
}

// @inline
function joined(first: v128, second: v128, third: v128, fourth: v128): u64 {
  const low = i8x16.bitmask(first) | (i8x16.bitmask(second) << 16);
  const high = i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16);
  return (low as u32 as u64) | ((high as u64) << 32);
}
