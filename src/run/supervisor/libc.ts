// The calls of the C library that Node does not offer.
import { constants } from "node:os";
import { getSystemErrorName } from "node:util";
import koffi from "koffi";
import { addressOf, type Call, callInOwnThread } from "./raw-calls.js";

const IS_LINUX = process.platform === "linux";
const libc = koffi.load(null);
const call = {
  spawn: libc.func("int posix_spawn(void *, void *, void *, void *, void *, void *)"),
  newActions: libc.func("int posix_spawn_file_actions_init(void *)"),
  addDup2: libc.func("int posix_spawn_file_actions_adddup2(void *, int, int)"),
  freeActions: libc.func("int posix_spawn_file_actions_destroy(void *)"),
  newAttributes: libc.func("int posix_spawnattr_init(void *)"),
  setFlags: libc.func("int posix_spawnattr_setflags(void *, short)"),
  setDefaultSignals: libc.func("int posix_spawnattr_setsigdefault(void *, void *)"),
  allSignals: libc.func("int sigfillset(void *)"),
  pipe: libc.func("int pipe(_Out_ int *)"),
  wait4: libc.func("int wait4(int, _Out_ int *, int, void *)"),
};

// Larger than any system's version of these opaque structures.
const opaque = (): Buffer => Buffer.alloc(1024);

const OWN_GROUP_AND_DEFAULT_SIGNALS = 0x02 | 0x04;
const attributes = opaque();
const signals = opaque();
call.newAttributes(attributes);
call.allSignals(signals);
call.setDefaultSignals(attributes, signals);
call.setFlags(attributes, OWN_GROUP_AND_DEFAULT_SIGNALS);

function systemError(number: number, action: string): Error {
  const code = getSystemErrorName(-number);
  return Object.assign(new Error(`${action}: ${code}`), { code });
}

/** An array of C strings that ends with NULL, with the strings behind it. */
function stringArray(texts: string[]): { array: Buffer; first: Buffer } {
  const tableBytes = 8 * (texts.length + 1);
  const array = Buffer.alloc(texts.reduce((sum, text) => sum + Buffer.byteLength(text) + 1, tableBytes));
  const [start, width] = [addressOf(array), koffi.sizeof("void *")];
  let at = tableBytes;
  for (const [index, text] of texts.entries()) {
    array.writeBigUInt64LE(start + BigInt(at), width * index);
    at += array.write(text, at) + 1;
  }
  return { array, first: array.subarray(tableBytes) };
}

/**
 * Node's own spawn would reap the process itself, and discard its resource usage.
 * The `restrictions` are applied in a new thread, which then starts the process and ends. Other threads stay free.
 */
export function spawn(
  words: string[],
  environment: Record<string, string>,
  descriptors: number[],
  restrictions?: Call[],
): number {
  const actions = opaque();
  call.newActions(actions);
  for (const [target, descriptor] of descriptors.entries()) call.addDup2(actions, descriptor, target);
  const pid = Buffer.alloc(4);
  const variables = stringArray(Object.entries(environment).map(([name, value]) => `${name}=${value}`));
  const { array, first } = stringArray(words);
  const values = [pid, first, actions, attributes, array, variables.array];
  const error = restrictions ? callInOwnThread([...restrictions, ["posix_spawn", ...values]]) : call.spawn(...values);
  call.freeActions(actions);
  if (pid.readInt32LE() === 0) throw systemError(error || constants.errno.EAGAIN, "posix_spawn");
  return pid.readInt32LE();
}

export function pipe(): number[] {
  const ends = [0, 0];
  if (call.pipe(ends) !== 0) throw systemError(koffi.errno(), "pipe");
  return ends;
}

export interface WaitResult {
  pid: number;
  status: number;
  /** Of the process and the children that it has waited for. */
  milliseconds: number;
  residentBytes: number;
}

const IS_MACOS = process.platform === "darwin";
const usage = koffi.sizeof("long") === 8 ? new BigInt64Array(32) : new Int32Array(32);

/** The next change in any child: undefined if there is none yet, null if there are no children. */
export function waitForAny(): WaitResult | undefined | null {
  const NO_HANG = 1;
  const status = [0];
  const pid = call.wait4(-1, status, NO_HANG, usage);
  if (pid <= 0) return pid < 0 ? null : undefined;
  // Microseconds are an int followed by padding on macOS.
  const time = (at: number): number =>
    Number(usage[at]) * 1000 + Number(BigInt.asIntN(32, BigInt(usage[at + 1]))) / 1000;
  return {
    pid,
    status: status[0],
    milliseconds: time(0) + time(2),
    residentBytes: Number(usage[4]) * (IS_MACOS ? 1 : 1024),
  };
}

const ptrace = IS_LINUX ? libc.func("long ptrace(int, int, long, long)") : undefined;
const [CONTINUE, SEIZE, LISTEN] = [7, 0x4206, 0x4208];
const [STOP_AT_EXIT, KILL_WHEN_WE_EXIT] = [0x40, 0x100000];
export const [EXIT_EVENT, STOP_EVENT] = [6, 128];

/** Stops the process just before its exit, while /proc still has its peaks. Without ptrace we have only samples. */
export function holdAtExit(pid: number): void {
  ptrace?.(SEIZE, pid, 0, STOP_AT_EXIT | KILL_WHEN_WE_EXIT);
}

export function resume(pid: number, signal: number): void {
  ptrace?.(CONTINUE, pid, 0, signal);
}

export function leaveStopped(pid: number): void {
  ptrace?.(LISTEN, pid, 0, 0);
}

// Orphans become our children, so that not even a double fork escapes us.
const SET_CHILD_SUBREAPER = 36;
if (IS_LINUX) libc.func("int prctl(int, long, long, long, long)")(SET_CHILD_SUBREAPER, 1, 0, 0, 0);
