// Where there is no sandbox, one program can rewrite our copy of another.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import type { Runner } from "./runner.js";

const CHANGED = both(
  "our copy of this program was changed or removed during the grading, by another program or an antivirus; grade it separately",
  "nasza kopia tego programu została zmieniona albo usunięta podczas oceniania przez inny program albo przez antywirusa; oceń go osobno",
);

/** The same runner, which rejects if the file has changed since this call. */
export function withTamperCheck(file: string, run: Runner): Runner {
  const stampOf = (): string | undefined => {
    const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join() : undefined;
  };
  const digestOf = (): string => createHash("sha1").update(readFileSync(file)).digest("hex");
  let stamp = stampOf();
  const digest = stamp && digestOf();
  // An antivirus may touch a file without changing it, so after a new stamp the digest decides.
  const check = (): void => {
    const now = stampOf();
    if (now !== stamp && (!now || digestOf() !== digest)) throw new UserError(CHANGED);
    stamp = now;
  };
  return async (request) => {
    check();
    return run(request).finally(check);
  };
}
