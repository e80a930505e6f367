// Starts a process under the sandbox of Linux or macOS. It stays the process that we measure.

import { realpathSync } from "node:fs";
import type { Job, Sandbox } from "./job.js";
import { restrictionsFor } from "./landlock.js";
import { spawn } from "./libc.js";
import type { Call } from "./raw-calls.js";
import { INSTALL_FILTER } from "./seccomp.js";

const NO_NEW_PRIVILEGES: Call = ["prctl", 38, 1, 0, 0, 0];
// In case we run as root. The arguments are _LINUX_CAPABILITY_VERSION_3 and empty sets of capabilities.
const DROP_CAPABILITIES: Call = [
  "capset",
  Buffer.alloc(8).fill(Buffer.of(0x22, 0x05, 0x08, 0x20), 0, 4),
  Buffer.alloc(24),
];

export function spawnConfined(words: string[], descriptors: number[], job: Job): number {
  const { sandbox, folder, cwd, environment } = job;
  if (!sandbox?.isEnforced) return spawn(words, environment, descriptors);
  if (process.platform === "darwin") return spawn([...sandboxExec(sandbox, job), ...words], environment, descriptors);
  const restrictions = [NO_NEW_PRIVILEGES, DROP_CAPABILITIES, ...restrictionsFor(sandbox, folder, cwd), INSTALL_FILTER];
  return spawn(words, environment, descriptors, restrictions);
}

/** The command prefix for macOS. Of two rules the later wins. Paths are parameters, so none is read as a rule. */
function sandboxExec({ tools, readable, isTool }: Sandbox, { folder, cwd }: Job): string[] {
  const paths = [folder, cwd, ...tools, ...readable].map((path) => realpathSync(path));
  const below = (count: number): string =>
    Array.from({ length: count }, (_, index) => `(subpath (param "P${index}"))`).join(" ");
  // Apple's compiler starts through xcrun. Its cache names the tools to run, so a graded program must not write it.
  const cache = isTool ? '(allow file-read-data file-write* (regex #"^/private/var/folders/.+/T/xcrun_db[^/]*$"))' : "";
  const profile = `(version 1) (allow default) (deny network*) (deny appleevent-send) (deny lsopen)
(deny signal) (allow signal (target same-sandbox))
(deny file-read-data (subpath "/Users") (subpath "/Volumes") (subpath "/private/tmp") (subpath "/private/var/folders"))
(allow file-read-data ${below(paths.length)})
(deny file-write*) (allow file-write* ${below(2)} (literal "/dev/null") (subpath "/dev/fd")) ${cache}`;
  return ["/usr/bin/sandbox-exec", "-p", profile, ...paths.flatMap((path, index) => ["-D", `P${index}=${path}`])];
}
