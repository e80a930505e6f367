import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import { type Child, type Job, MAX_STDERR_BYTES, MAX_STDOUT_BYTES, type Measurement } from "./job.js";

// What a contained program, or its compiler, may keep in its working folder.
const [MAX_FILE_BYTES, MAX_TOOL_FILE_BYTES, MAX_FILES] = [16 << 20, 400 << 20, 1000];
const TICK_MILLISECONDS = 25;
// A longer tick means that we were paused or starved, and perhaps the program with us.
const MAX_TICK_MILLISECONDS = 4 * TICK_MILLISECONDS;
// A program that neither sleeps nor gets a core in this many wall limits cannot be judged.
const MAX_WALL_LIMITS = 40;

const TOO_BUSY = both(
  "the computer is too busy to run the program; close other programs and try again",
  "komputer jest zbyt obciążony, żeby uruchomić program; zamknij inne programy i spróbuj ponownie",
);

/** Holds a program to its limits. The wall limit counts CPU time and sleep, but not waiting for a core or a pause. */
export async function watch(child: Child, job: Job, isCancelled: () => boolean): Promise<Measurement> {
  const { time, memory, wall } = job.limits;
  const sizeOf = (name: string): number => lstatSync(join(job.folder, name), { throwIfNoEntry: false })?.size ?? 0;
  const isTooMuchOutput = (): boolean =>
    sizeOf("stdout") > MAX_STDOUT_BYTES ||
    sizeOf("stderr") > MAX_STDERR_BYTES ||
    (job.sandbox !== undefined && holdsMoreThan(job.cwd, job.sandbox.isTool ? MAX_TOOL_FILE_BYTES : MAX_FILE_BYTES));
  let stoppedFor: Measurement["stoppedFor"];
  let [asleep, elapsed, last] = [0, 0, performance.now()];
  try {
    while (!stoppedFor && !isCancelled() && !(await child.waitUpTo(TICK_MILLISECONDS))) {
      const { milliseconds, bytes, isBusy } = child.sample();
      const tick = Math.min(performance.now() - last, MAX_TICK_MILLISECONDS);
      last = performance.now();
      elapsed += tick;
      if (!isBusy) asleep += tick;
      if (isTooMuchOutput()) stoppedFor = "output";
      else if (bytes > memory * 2 ** 20) stoppedFor = "memory";
      else if (milliseconds > time * 1000) stoppedFor = "time";
      else if (milliseconds + asleep > wall * 1000) stoppedFor = "wall";
      else if (milliseconds + asleep > (job.mostCost ?? Infinity)) break;
      else if (elapsed > MAX_WALL_LIMITS * Math.max(wall, 3) * 1000) throw new UserError(TOO_BUSY);
    }
  } catch (error) {
    child.finish();
    throw error;
  }
  const ending = child.finish();
  // A program that mostly computed is too slow, and is not told that it waits for something.
  if (stoppedFor === "wall" && ending.milliseconds > Math.min(time, wall / 2) * 1000) stoppedFor = "time";
  if (isTooMuchOutput()) stoppedFor ??= "output";
  // Our own signal is no crash.
  return {
    ...ending,
    cost: ending.milliseconds + asleep + ownWork(),
    stoppedFor,
    crash: stoppedFor && ending.crash === "killed" ? undefined : ending.crash,
  };
}

let workSoFar = 0;

/** The milliseconds of our own CPU time since the last call. */
function ownWork(): number {
  const [{ user, system }, before] = [process.cpuUsage(), workSoFar];
  workSoFar = (user + system) / 1000;
  return workSoFar - before;
}

function holdsMoreThan(folder: string, mostBytes: number): boolean {
  let bytes = 0;
  // The list grows while it is walked. Names are bytes, as they need not be UTF-8.
  const paths = [Buffer.from(folder)];
  for (const path of paths) {
    try {
      const stats = lstatSync(path);
      if (stats.isFile()) bytes += stats.size;
      for (const name of stats.isDirectory() ? readdirSync(path, "buffer") : [])
        paths.push(Buffer.concat([path, Buffer.from("/"), name]));
    } catch (error) {
      // A file may be gone by now, but one that is too deep to be seen must not escape the count.
      if ((error as NodeJS.ErrnoException).code === "ENAMETOOLONG") return true;
    }
    if (bytes > mostBytes || paths.length > MAX_FILES) return true;
  }
  return false;
}
