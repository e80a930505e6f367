import { chmodSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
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
    const created = mkdtempSync(resolve(tmpdir(), `filary-run-${process.pid}-`));
    removeLeftovers(tmpdir(), /^filary-run-(\d+)-\w{6}$/);
    return created;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOSPC") throw error;
    const folder = printable(tmpdir());
    throw new UserError(
      both(`cannot write in the temporary folder ${folder}`, `nie można zapisywać w folderze tymczasowym ${folder}`),
    );
  }
}

/** Removes what a killed run has left in the folder. The pattern's group is the id of the process that made it. */
export function removeLeftovers(folder: string, pattern: RegExp, clear: (path: string) => void = removeTree): void {
  try {
    for (const name of readdirSync(folder)) {
      const [path, pid] = [join(folder, name), Number(pattern.exec(name)?.[1])];
      if (pid && !isAlive(pid) && lstatSync(path).uid === (process.getuid?.() ?? 0)) clear(path);
    }
  } catch {
    // A folder may be writable and yet not listable, and another run may be clearing it too.
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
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
    return /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "");
  }
}

/** A folder is inside itself. */
export function isInside(path: string, folder: string): boolean {
  const relativePath = relative(folder, path);
  return relativePath.split(sep)[0] !== ".." && !isAbsolute(relativePath);
}
