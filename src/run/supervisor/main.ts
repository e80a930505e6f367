// A process that runs one job at a time. It is separate from the grader, so that every process below it belongs to
// that job, it keeps measuring while the grader is busy or paused, and it cleans up if the grader is killed.

import { UserError } from "../../core/errors.js";
import { inEach } from "../../core/wording.js";
import { requireKoffi } from "../native.js";
import { removeTree } from "../workspace.js";
import type { Child, Job, Reply } from "./job.js";
import { watch } from "./watch.js";

const scratchRoot = process.argv[2];
let current: { job: Job; child?: Child; isCancelled: boolean } | undefined;

async function start(job: Job): Promise<Child> {
  await requireKoffi();
  const system = process.platform === "win32" ? await import("./windows.js") : await import("./posix.js");
  return system.start(job);
}

async function run(job: Job): Promise<Reply> {
  const task: typeof current = { job, isCancelled: false };
  current = task;
  try {
    task.child = await start(job);
    return { measurement: await watch(task.child, job, () => task.isCancelled) };
  } catch (error) {
    if (error instanceof UserError) return { fault: inEach((language) => error.messageIn(language)) };
    const { code, message } = error as NodeJS.ErrnoException;
    return { fault: { code, message } };
  } finally {
    task.child = undefined;
  }
}

function cleanUpAndExit(): never {
  try {
    current?.child?.finish();
  } finally {
    if (current) removeTree(current.job.folder);
    if (!process.connected) removeTree(scratchRoot);
    process.exit();
  }
}

process.on("message", async (message: Job | "cancel") => {
  if (message !== "cancel") process.send?.(await run(message), () => {});
  else if (current) current.isCancelled = true;
});
for (const event of ["disconnect", "SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT"]) process.on(event, cleanUpAndExit);
