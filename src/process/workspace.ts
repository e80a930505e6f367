import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

let root: string | undefined;

/** A fresh folder that is removed when this process ends, also by Ctrl-C. */
export function scratchFolder(): string {
  if (root === undefined) {
    const created = mkdtempSync(join(tmpdir(), "filary-run-"));
    root = created;
    process.on("exit", () => rmSync(created, { recursive: true, force: true, maxRetries: 5 }));
    // A signal skips the exit handlers, and those also end a running program.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return mkdtempSync(join(root, "d"));
}
