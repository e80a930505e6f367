/** The exports of src/fast/wasm/kernel.ts. An instance serves one room. */
export interface Kernel {
  memory: WebAssembly.Memory;
  scanStop: WebAssembly.Global;
  zeroedInts(length: number): number;
  newRoom(count: number, sourceX: number, sourceY: number, targetX: number, targetY: number, columns: number): number;
  scanPillars(room: number, from: number, start: number, end: number): number;
  leastCost(room: number): number;
}

/** Null under `node --jitless`, under a limit on address space, and on a processor without SIMD. */
export function startKernel(code: Uint8Array<ArrayBuffer>): Kernel | null {
  try {
    const module = new WebAssembly.Module(code);
    return new WebAssembly.Instance(module).exports as unknown as Kernel;
  } catch {
    return null;
  }
}
