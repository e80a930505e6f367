import { chmodSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { UserError } from "../core/errors.js";
import { both, printable } from "../core/wording.js";
import { exitOnSignals } from "./on-exit.js";

const REMOVAL_TRIES = 5;
let root: string | undefined;
let foldersMade = 0;

/** The folder that is removed when this process ends, also by a signal. */
export function scratchRoot(): string {
  if (root !== undefined) return root;
  const created = createRoot();
  root = created;
  process.on("exit", () => removeTree(created));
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
  const folder = join(scratchRoot(), String(foldersMade++));
  mkdirSync(folder);
  return folder;
}

/** Blocks the thread, for code that cannot await. */
export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Removes a file or a folder, and never throws. It retries, as Windows locks a file briefly after its program ends. */
export function removeTree(path: string): void {
  for (let tries = 1; !remove(Buffer.from(path)) && tries < REMOVAL_TRIES; tries++) sleepSync(20 * tries);
}

// Not rmSync, which fails on letters outside ASCII in Node 23 to 24.13 on Windows.
// Names are bytes, as they need not be UTF-8.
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
