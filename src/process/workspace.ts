import { chmodSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { UserError } from "../core/errors.js";
import { both, printable } from "../core/wording.js";
import { exitOnSignals } from "./on-exit.js";

export { onInterrupt } from "./on-exit.js";

const REMOVAL_TRIES = 5;
let root: string | undefined;
let folders = 0;

/** The folder that is removed when this process ends, also by a signal. */
export function scratchRoot(): string {
  if (root !== undefined) return root;
  const created = createRoot();
  root = created;
  process.on("exit", () => removeFolder(created));
  exitOnSignals();
  return created;
}

function createRoot(): string {
  try {
    return mkdtempSync(resolve(tmpdir(), "filary-run-"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOSPC") throw error;
    const folder = printable(tmpdir());
    throw new UserError(
      both(`cannot write in the temporary folder ${folder}`, `nie można zapisywać w folderze tymczasowym ${folder}`),
    );
  }
}

export function scratchFolder(): string {
  const folder = join(scratchRoot(), String(folders++));
  mkdirSync(folder);
  return folder;
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Never throws. It tries again because Windows keeps a file busy for a moment after its program has ended. */
export function removeFolder(folder: string): void {
  for (let tries = 1; !remove(Buffer.from(folder)) && tries < REMOVAL_TRIES; tries++) pause(20 * tries);
}

// Not rmSync, which fails on letters outside ASCII in Node 23 to 24.13 on Windows. Names are bytes, as on the disk.
function remove(path: Buffer): boolean {
  try {
    if (!lstatSync(path).isDirectory()) unlinkSync(path);
    else {
      chmodSync(path, 0o700);
      for (const name of readdirSync(path, "buffer")) remove(Buffer.concat([path, Buffer.from("/"), name]));
      rmdirSync(path);
    }
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT";
  }
}
