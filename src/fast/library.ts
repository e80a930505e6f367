// Reading and solving for the library: in the kernel where the room is large and WebAssembly runs, and otherwise in
// JavaScript, with the same results.
import { MAX_VALUE } from "../core/limits.js";
import { checkHeader, checkRoom, type Room } from "../core/room.js";
import { findPlan, type Plan, planOf } from "../core/solve.js";
import { checkedContent, parseRoom as parseInJavaScript, textPieces } from "../input/parse.js";
import { type Kernel, type KernelRoom, newKernelRoom, searchInKernel, startKernel } from "./kernel.js";
import { copiedOut, readIntoKernel, readTextIntoKernel } from "./read.js";
import { byteSource } from "./sources.js";

// Smaller rooms are done before the kernel would have started.
const MIN_PILLARS = 256;
const MIN_LENGTH = 4096;
// WebAssembly never gives memory back, so a kernel is reused only while it is no larger than a contest room needs.
const MAX_KEPT_BYTES = 32 << 20;

/** Null once it has failed to start. */
let kept: Kernel | null | undefined;

/** Reads a room in any ordinary form and encoding, or throws a RoomError that names the cause. O(length). */
export function parseRoom(input: string | Uint8Array | ArrayBuffer): Room {
  const content = checkedContent(input);
  const read = (kernel: Kernel): KernelRoom =>
    typeof content === "string"
      ? readTextIntoKernel(kernel, textPieces(content))
      : readIntoKernel(kernel, byteSource(content));
  const room = content.length < MIN_LENGTH ? undefined : inKernel((kernel) => copiedOut(read(kernel)));
  return room ?? parseInJavaScript(content);
}

export function checkAndSolve(room: Room): Plan | null {
  const isLarge =
    room?.count >= MIN_PILLARS &&
    [room.x, room.y, room.radius, room.cost].every(
      (column) => column instanceof Int32Array && column.length === room.count,
    );
  const plan = isLarge ? inKernel((kernel) => planIfValid(kernel, room)) : undefined;
  if (plan !== undefined) return plan;
  checkRoom(room);
  return findPlan(room);
}

function inKernel<T>(use: (kernel: Kernel) => T): T | undefined {
  if (kept === undefined) kept = startKernel();
  const kernel = kept;
  if (!kernel) return undefined;
  try {
    return use(kernel);
  } finally {
    kernel.freeAll();
    if (kernel.memory.buffer.byteLength > MAX_KEPT_BYTES) kept = undefined;
  }
}

/** Undefined if a value is out of range. */
function planIfValid(kernel: Kernel, room: Room): Plan | null | undefined {
  checkHeader(room.count, room.source, room.target);
  const copy = newKernelRoom(kernel, room.count, room.source, room.target);
  for (const name of ["x", "y", "radius", "cost"] as const) {
    copy[name].set(room[name]);
    const least = name === "x" || name === "y" ? -MAX_VALUE : 0;
    if (!kernel.allWithin(copy[name].byteOffset, copy.count, least, MAX_VALUE)) return undefined;
  }
  const path = searchInKernel(kernel, copy);
  const upgrades = kernel.zeroedInts(copy.count);
  const count = kernel.listUpgrades(path, upgrades);
  return planOf(kernel.answerOf(path), new Int32Array(kernel.memory.buffer, upgrades, count));
}
