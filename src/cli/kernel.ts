/** The exports of src/wasm/kernel.ts. An instance serves one room. */
export interface Kernel {
  memory: WebAssembly.Memory;
  scanStop: WebAssembly.Global;
  zeroedInts(length: number): number;
  newRoom(count: number, sourceX: number, sourceY: number, targetX: number, targetY: number, columns: number): number;
  scanPillars(room: number, from: number, start: number, end: number): number;
  leastCost(room: number): number;
}

/** Null under `node --jitless`, under a limit on address space, and on a processor without SIMD. */
export function startKernel(): Kernel | null {
  try {
    const module = new WebAssembly.Module(Buffer.from(KERNEL_BASE64, "base64"));
    return new WebAssembly.Instance(module).exports as unknown as Kernel;
  } catch {
    return null;
  }
}
