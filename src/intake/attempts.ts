// Which files are for this task, and which of them a pupil has handed in again.

import { basename } from "node:path";
import type { Classified } from "./classify.js";
import { DRAFT } from "./platforms/platform.js";

const TASK_NAME = /(?<!\p{L})fil(?!\p{L})|filar|pill?ar/iu;
const FILE_NAME = /^(fil(?!\p{L})|(magiczne.?)?filar)/iu;

/**
 * Takes the files of one class. Our task is recognised by its name, or else by the names of its files. If neither
 * matches, no file is marked.
 */
export function markOtherTasks(files: Classified[]): void {
  const withTask = files.filter(({ task }) => task !== undefined);
  const byTask = withTask.filter(({ task = "" }) => TASK_NAME.test(task));
  const ours = byTask.length > 0 ? byTask : withTask.filter(({ name }) => FILE_NAME.test(basename(name)));
  const tasks = new Set(ours.map(({ task }) => task));
  for (const file of withTask) if (tasks.size > 0 && !tasks.has(file.task)) file.otherTask = file.task;
}

/** A draft never counts. Otherwise only a program supersedes another, so a later document replaces nothing. */
export function isSuperseded({ series, version }: Classified, programs: Classified[]): boolean {
  if (version === undefined) return false;
  return version === DRAFT || programs.some((other) => other.series === series && (other.version ?? version) > version);
}
