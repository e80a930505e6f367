import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

/** Gives up only after far longer than any busy machine needs. */
export async function eventually(isSo) {
  for (let waits = 0; waits < 6000 && !isSo(); waits++) await setTimeout(20);
  assert.ok(isSo());
}

export function assertEnded(pidFile) {
  const stat = `/proc/${readFileSync(pidFile, "utf8").trim()}/stat`;
  return eventually(() => {
    try {
      return /\) [ZX]/.test(readFileSync(stat, "utf8"));
    } catch {
      return true;
    }
  });
}
