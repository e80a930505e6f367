// Telling that a file is unchanged, mostly without reading it.

import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { uptime } from "node:os";

/** To the nearest minute. What was learnt of the system holds until it restarts. */
export const BOOT_TIME = Math.round((Date.now() / 1000 - uptime()) / 60);

export function digestOf(contents: string | Uint8Array): string {
  return createHash("sha1").update(contents).digest("hex");
}

/** It changes whenever the file or the folder does. Undefined if there is none. */
export function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  } catch {
    return undefined;
  }
}

export interface Seal {
  stamp: string;
  digest?: string;
}

export function sealOf(file: string): Seal {
  // A power cut can lose a file's contents and keep its times, so a stamp holds only until a restart.
  return { stamp: `${stampOf(file)} ${BOOT_TIME}`, digest: digestOfFile(file) };
}

/** An antivirus may touch a file without changing it, so after a new stamp the digest decides, and the seal is renewed. */
export function isIntact(file: string, seal: Seal): boolean {
  if (seal.stamp === `${stampOf(file)} ${BOOT_TIME}`) return true;
  const now = sealOf(file);
  if (now.digest === seal.digest) seal.stamp = now.stamp;
  return now.digest === seal.digest;
}

function digestOfFile(file: string): string | undefined {
  try {
    // Opening a pipe would wait for ever.
    if (!statSync(file).isFile()) return undefined;
    const [descriptor, chunk, hash] = [openSync(file, "r"), Buffer.allocUnsafe(1 << 20), createHash("sha1")];
    for (let count = readSync(descriptor, chunk); count > 0; count = readSync(descriptor, chunk))
      hash.update(chunk.subarray(0, count));
    closeSync(descriptor);
    return hash.digest("hex");
  } catch {
    return undefined;
  }
}
