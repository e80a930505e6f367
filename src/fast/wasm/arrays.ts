// The WebAssembly side of src/core/solver/arrays.ts: an array is a bare address, with no bounds checks.
// An instance solves one room and never frees, so new memory is always zero.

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

export function zeroedInts(length: int): Ints {
  return changetype<Ints>(heap.alloc((length as usize) << 2));
}

export function zeroedFloats(length: int): Floats {
  return changetype<Floats>(heap.alloc((length as usize) << 3));
}
