// The processor's count of instructions, through Linux's perf_event_open. Most virtual machines have none.
import { closeSync, readSync } from "node:fs";
import { syscall } from "./raw-calls.js";

const PERF_EVENT_OPEN = process.arch === "x64" ? 298 : 241;
const [INSTRUCTIONS, ATTRIBUTE_BYTES, CLOSE_ON_EXEC] = [1, 64, 8];
// A pinned counter is never multiplexed with others, so it gives the whole count or none.
const [DISABLED, INHERIT, PINNED, NOT_KERNEL, NOT_HYPERVISOR, FROM_EXEC] = [1, 2, 4, 0x20, 0x40, 0x1000];

/** Counts from the process's next exec on. Call the result once, after its end. */
export function startCounter(pid: number): () => number | undefined {
  const attributes = Buffer.alloc(ATTRIBUTE_BYTES);
  attributes.writeUInt32LE(ATTRIBUTE_BYTES, 4);
  attributes.writeUInt32LE(INSTRUCTIONS, 8);
  attributes.writeUInt32LE(DISABLED | INHERIT | PINNED | NOT_KERNEL | NOT_HYPERVISOR | FROM_EXEC, 40);
  const counter = syscall(PERF_EVENT_OPEN, attributes, pid, -1, -1, CLOSE_ON_EXEC);
  return () => {
    if (counter < 0) return undefined;
    const count = new BigUint64Array(1);
    readSync(counter, count);
    closeSync(counter);
    return Number(count[0]) || undefined;
  };
}
