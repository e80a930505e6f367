import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { exitOnSignals } from "../run/on-exit.js";
import { removeLeftovers } from "../run/workspace.js";
import type { FileDestination } from "./destination.js";
import { withFile } from "./failure.js";

let draftsMade = 0;

/** Lets pending signal handlers run. It takes two turns of the event loop, as this one may have polled already. */
export async function yieldToSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/**
 * Temporary files, written beside their targets and then renamed, so that all appear or none. Until `close`, Ctrl-C
 * cannot interrupt synchronous code; it ends the process at the next `await`, and the drafts are removed.
 */
export class Drafts {
  #files: { name: string; draft: string; path: string }[] = [];
  #newFolders: string[] = [];
  readonly #releaseSignals = exitOnSignals();
  readonly #discard = (): void => {
    for (const { draft } of this.#files) ignoringErrors(() => rmSync(draft));
    for (const folder of this.#newFolders.toReversed()) ignoringErrors(() => rmdirSync(folder));
  };

  constructor() {
    process.on("exit", this.#discard);
  }

  /** Node's recursive mkdir reports a read-only disk as a missing file. */
  makeFolder(folder: string): void {
    if (existsSync(folder)) return;
    if (dirname(folder) !== folder) this.makeFolder(dirname(folder));
    // A path through ".." exists by now.
    if (existsSync(folder)) return;
    mkdirSync(folder);
    this.#newFolders.push(folder);
  }

  add(name: string, { path, existing }: FileDestination, contents: string | Uint8Array): void {
    if (this.#files.length === 0) removeLeftovers(dirname(path), /^filary-(\d+)-\d+\.part$/);
    const draft = join(dirname(path), `filary-${process.pid}-${draftsMade++}.part`);
    const descriptor = openSync(draft, "wx", existing?.mode);
    this.#files.push({ name, draft, path });
    try {
      // Only root may change the owner, and some file systems do not store modes.
      if (existing) ignoringErrors(() => fchownSync(descriptor, existing.uid, existing.gid));
      if (existing) ignoringErrors(() => fchmodSync(descriptor, existing.mode));
      writeFileSync(descriptor, contents);
    } finally {
      closeSync(descriptor);
    }
  }

  publish(): void {
    for (const { name, draft, path } of this.#files) withFile(name, () => renameSync(draft, path));
    this.#files = [];
    this.#newFolders = [];
  }

  /** Removes whatever was not published. */
  close(): void {
    this.#discard();
    process.off("exit", this.#discard);
    yieldToSignals().then(this.#releaseSignals);
  }
}

/** For optional steps and cleanup, whose errors must not hide the original error. */
function ignoringErrors(step: () => void): void {
  try {
    step();
  } catch {}
}
