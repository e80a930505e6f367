// What macOS has in place of /proc. Numbers and offsets are those of sys/proc_info.h.
import type { Child } from "./job.js";
import { libcFunction } from "./raw-calls.js";

const [PROC_PGRP_ONLY, PROC_PIDTASKINFO, TASKINFO_BYTES, MAX_MEMBERS] = [2, 4, 96, 256];
const [RESIDENT_AT, USER_TICKS_AT, SYSTEM_TICKS_AT, RUNNING_THREADS_AT] = [8, 16, 24, 88];

/** The sums over the living processes of a group. */
export function sampleGroup(group: number): ReturnType<Child["sample"]> {
  const [pids, ticksPerSecond] = [new Int32Array(MAX_MEMBERS), BigUint64Array.of(1_000_000_000n)];
  libcFunction("int proc_listpids(uint32, uint32, void *, int)")(PROC_PGRP_ONLY, group, pids, pids.byteLength);
  // Not mach_timebase_info, which under Rosetta does not give the kernel's ticks.
  libcFunction("int sysctlbyname(str, void *, size_t *, void *, size_t)")(
    "hw.tbfrequency",
    ticksPerSecond,
    [8],
    null,
    0,
  );
  const tasks = Array.from(pids.filter(Boolean), (pid) => {
    const task = Buffer.alloc(TASKINFO_BYTES);
    libcFunction("int proc_pidinfo(int, int, uint64, void *, int)")(pid, PROC_PIDTASKINFO, 0, task, task.length);
    return task;
  });
  const total = (at: number): number => tasks.reduce((sum, task) => sum + Number(task.readBigUInt64LE(at)), 0);
  return {
    milliseconds: (1000 * (total(USER_TICKS_AT) + total(SYSTEM_TICKS_AT))) / Number(ticksPerSecond[0]),
    bytes: total(RESIDENT_AT),
    isBusy: tasks.some((task) => task.readInt32LE(RUNNING_THREADS_AT) > 0),
  };
}
