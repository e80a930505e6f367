// The WebAssembly side of src/core/solver/arrays.ts: an array is a bare address, with no bounds checks.
// Only `freeAll` frees memory.

export type int = i32;

@unmanaged
@final
class Cells<T> {
  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()), value);
  }

  @inline
  subarray(start: i32): Cells<T> {
    return changetype<Cells<T>>(changetype<usize>(this) + ((start as usize) << alignof<T>()));
  }
}

export type Ints = Cells<i32>;
export type Floats = Cells<f64>;

// Memory from here on has never been used, so it is zero already, and costs nothing until it is touched.
let untouched: usize = 0;

export function freeAll(): void {
  untouched = max(untouched, heap.alloc(0));
  heap.reset();
}

function zeroed(bytes: usize): usize {
  const start = heap.alloc(bytes);
  if (start < untouched) memory.fill(start, 0, min(bytes, untouched - start));
  return start;
}

export function zeroedInts(length: int): Ints {
  return changetype<Ints>(zeroed((length as usize) << 2));
}

export function zeroedFloats(length: int): Floats {
  return changetype<Floats>(zeroed((length as usize) << 3));
}
