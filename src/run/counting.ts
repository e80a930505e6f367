// Counting a program's instructions, with the processor's counter or else with valgrind.

import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { execute, type Launch } from "./execute.js";
import { shared } from "./queue.js";
import { type Execution, limitsFor, type RunRequest } from "./runner.js";
import { toolsBeside } from "./sandbox.js";
import { withReadable } from "./supervisor/job.js";
import { locate } from "./tools.js";

const VALGRIND_FLAGS =
  "--tool=cachegrind --cache-sim=no --cachegrind-out-file=/dev/null --trace-children=yes --vgdb=no";
const SUMMARY = /^==\d+== I\s+refs:\s+([\d,]+)/gm;
// Valgrind needs this many times the time limit, and this much more memory for itself.
const VALGRIND_SLOWDOWN = 40;
const VALGRIND_MEGABYTES = 1024;

const NO_COUNTER = both(
  "--count needs Linux with a hardware instruction counter or with valgrind (sudo apt install valgrind), and this computer has neither",
  "--count wymaga Linuksa ze sprzętowym licznikiem instrukcji albo z programem valgrind (sudo apt install valgrind), a ten komputer nie ma żadnego z nich",
);
const NOT_COUNTED = both(
  "the instructions of this program could not be counted; grade it without --count",
  "nie udało się policzyć instrukcji tego programu; oceń go bez --count",
);

const hasHardwareCounter = shared(async () => {
  const request = { input: "", limits: limitsFor(10, 256), counts: true };
  return (await execute({ command: ["/bin/sh", "-c", ""] }, request)).instructions !== undefined;
});

/** The path of valgrind, or undefined if the processor has a counter. It rejects if there is neither. */
export async function findCounter(): Promise<string | undefined> {
  if (process.platform !== "linux") throw new UserError(NO_COUNTER);
  if (await hasHardwareCounter()) return undefined;
  const valgrind = locate("valgrind");
  if (!valgrind) throw new UserError(NO_COUNTER);
  return valgrind;
}

/** Like `execute`, but it also obeys `request.counts`. Of a counted run, use only `instructions` and `stoppedFor`. */
export async function executeOrCount(launch: Launch, request: RunRequest): Promise<Execution> {
  if (!request.counts) return execute(launch, request);
  const valgrind = await findCounter();
  const execution = await (valgrind ? underValgrind(valgrind, launch, request) : execute(launch, request));
  if (execution.stoppedFor !== "time" && (execution.exitCode !== 0 || !execution.instructions))
    throw new UserError(NOT_COUNTED);
  return execution;
}

async function underValgrind(valgrind: string, launch: Launch, request: RunRequest): Promise<Execution> {
  const { time, memory } = request.limits;
  const { command, sandbox } = launch;
  const execution = await execute(
    {
      ...launch,
      command: [valgrind, ...VALGRIND_FLAGS.split(" "), `--main-stacksize=${memory * 2 ** 20}`, ...[command].flat()],
      countsAllocated: false,
      sandbox: withReadable(sandbox && { ...sandbox, mayRemove: true }, "/proc", ...toolsBeside(valgrind)),
    },
    { ...request, counts: false, limits: limitsFor(VALGRIND_SLOWDOWN * time, memory + VALGRIND_MEGABYTES) },
  );
  const counts = [...execution.stderr.matchAll(SUMMARY)].map(([, count]) => Number(count.replaceAll(",", "")));
  return { ...execution, instructions: counts.reduce((sum, count) => sum + count, 0) || undefined };
}

export function canCount(): Promise<boolean> {
  return findCounter().then(
    () => true,
    () => false,
  );
}
