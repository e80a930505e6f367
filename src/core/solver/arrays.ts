// This folder is both TypeScript and AssemblyScript. Only this file differs: the WebAssembly build replaces it with
// src/fast/wasm/arrays.ts. AssemblyScript has no `import type`, and its Math works on floats.

/** A whole number that fits 32 signed bits. A plain `number` is a 64-bit float in both builds. */
export type int = number;
export type Ints = Int32Array;
export type Floats = Float64Array;

export function zeroedInts(length: int): Ints {
  return new Int32Array(length);
}

export function zeroedFloats(length: int): Floats {
  return new Float64Array(length);
}
