// Landlock limits the files that a thread and its descendants may open. Numbers are those of linux/landlock.h.
import { closeSync, fstatSync, openSync } from "node:fs";
import type { Sandbox } from "./job.js";
import { type Call, syscall } from "./raw-calls.js";

const [CREATE_RULESET, ADD_RULE, RESTRICT_SELF] = [444, 445, 446];
const [EXECUTE, WRITE_FILE, READ_FILE, READ_DIR, REMOVE_DIR, REMOVE_FILE] = [1, 2, 4, 8, 16, 32];
const [MAKE_DIR, MAKE_REG, REFER, TRUNCATE] = [0x80, 0x100, 0x2000, 0x4000];
const FOR_FILES = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE;
const [PATH_BENEATH, SCOPE_SOCKETS_AND_SIGNALS, O_PATH] = [1, 3, 0x200000];

/** Below 1 where the kernel has no Landlock. */
const abiVersion = syscall(CREATE_RULESET, 0, 0, 1);
const handled = 0x1fff | (abiVersion >= 2 ? REFER : 0) | (abiVersion >= 3 ? TRUNCATE : 0);
export const LIMITS_SIGNALS = abiVersion >= 6;

const MAX_CACHED_RULESETS = 200;
// Making a ruleset takes longer than a run on a small room, so rulesets are cached. That is safe because a scratch
// path is never given to another file.
const rulesets = new Map<string, number>();

/** The calls that put a thread under the job's rules. */
export function restrictionsFor(sandbox: Sandbox, folder: string, cwd: string): Call[] {
  if (abiVersion < 1) return [];
  const key = JSON.stringify([sandbox, folder, cwd]);
  const ruleset = rulesets.get(key) ?? createRuleset(sandbox, folder, cwd);
  rulesets.set(key, ruleset);
  if (rulesets.size > MAX_CACHED_RULESETS) {
    const [[oldest, descriptor]] = rulesets;
    rulesets.delete(oldest);
    closeSync(descriptor);
  }
  return [["syscall", RESTRICT_SELF, ruleset, 0]];
}

function createRuleset({ tools, readable, mayRemove }: Sandbox, folder: string, cwd: string): number {
  const attributes = BigUint64Array.of(BigInt(handled), 0n, BigInt(LIMITS_SIGNALS ? SCOPE_SOCKETS_AND_SIGNALS : 0));
  const ruleset = syscall(CREATE_RULESET, attributes, attributes.byteLength, 0);
  if (ruleset < 0) throw new Error("landlock_create_ruleset failed");
  for (const path of [...tools, ...readable]) allow(ruleset, path, EXECUTE | READ_FILE | READ_DIR);
  // /dev/stdout leads to a file in the job's folder.
  for (const path of ["/dev/null", folder]) allow(ruleset, path, READ_FILE | WRITE_FILE | TRUNCATE);
  const removing = mayRemove ? REMOVE_FILE | REMOVE_DIR | REFER : 0;
  allow(ruleset, cwd, READ_FILE | READ_DIR | WRITE_FILE | TRUNCATE | MAKE_REG | MAKE_DIR | removing);
  return ruleset;
}

function allow(ruleset: number, path: string, access: number): void {
  let descriptor: number;
  try {
    descriptor = openSync(path, O_PATH);
  } catch {
    // What we cannot reach, the program cannot either.
    return;
  }
  const rule = Buffer.alloc(12);
  rule.writeUInt32LE(access & handled & (fstatSync(descriptor).isDirectory() ? handled : FOR_FILES));
  rule.writeInt32LE(descriptor, 8);
  syscall(ADD_RULE, ruleset, PATH_BENEATH, rule, 0);
  closeSync(descriptor);
}
