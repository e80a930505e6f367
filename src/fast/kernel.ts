import type { Point, Room } from "../core/room.js";

/** scripts/build.ts inserts the compiled kernel. It is an array of numbers, because a base64 decoder is slow to start. */
declare const KERNEL: { words: number[]; length: number };

/** The exports of src/fast/wasm/kernel.ts. Arrays and objects are addresses in `memory`. */
export interface Kernel {
  memory: WebAssembly.Memory;
  freeAll(): void;
  zeroedInts(length: number): number;
  newRoom(count: number, sourceX: number, sourceY: number, targetX: number, targetY: number, columns: number): number;
  allWithin(values: number, count: number, least: number, greatest: number): number;
  scanExactLines(room: number, from: number, start: number): number;
  scanSpacedLines(room: number, from: number, start: number, tabsArePadding: boolean): number;
  scanLooseLines(room: number, from: number, start: number, tabsArePadding: boolean): number;
  scanStop: WebAssembly.Global;
  linesScanned: WebAssembly.Global;
  findBands(room: number): number;
  cheapestPath(room: number, bands: number): number;
  answerOf(path: number): number;
  listUpgrades(path: number, upgrades: number): number;
}

/** A room in the kernel's memory. Its arrays are valid only until the kernel allocates, as growing detaches them. */
export interface KernelRoom extends Room {
  readonly address: number;
}

/**
 * Null under `node --jitless`, under a limit on address space, on a processor without SIMD, under a content security
 * policy that forbids WebAssembly, where a browser may not compile it synchronously, and in unbuilt sources.
 */
export function startKernel(): Kernel | null {
  try {
    const code = new Int32Array(KERNEL.words).buffer.slice(0, KERNEL.length);
    return new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Kernel;
  } catch {
    return null;
  }
}

export function newKernelRoom(kernel: Kernel, count: number, source: Point, target: Point): KernelRoom {
  const columns = kernel.zeroedInts(4 * count);
  const address = kernel.newRoom(count, source.x, source.y, target.x, target.y, columns);
  const column = (index: number): Int32Array =>
    new Int32Array(kernel.memory.buffer, columns + 4 * index * count, count);
  // `| 0` turns -0 into 0.
  const point = ({ x, y }: Point): Point => ({ x: x | 0, y: y | 0 });
  return {
    address,
    source: point(source),
    target: point(target),
    count,
    x: column(0),
    y: column(1),
    radius: column(2),
    cost: column(3),
  };
}

export function answerInKernel(kernel: Kernel, room: KernelRoom): number {
  return kernel.answerOf(searchInKernel(kernel, room));
}

/** The address of the cheapest path. */
export function searchInKernel(kernel: Kernel, { address }: KernelRoom): number {
  return kernel.cheapestPath(address, kernel.findBands(address));
}
