// submitted/LOGIN/ASSIGNMENT/, beside the teacher's own folders and the copies that nbgrader makes.
import type { Item } from "../item.js";
import type { Platform, Work } from "./platform.js";

const OWN = /^(source|release|autograded|feedback|gradebook\.db|nbgrader_config\.py)$/;

export const nbgrader: Platform = {
  name: "nbgrader",
  depth: 1,
  isDownload,
  readerOf: (entries) => (isDownload(entries) ? workIn : undefined),
};

function isDownload(entries: Item[]): boolean {
  return entries.some(({ name }) => OWN.test(name)) && entries.some(holdsPupils);
}

function workIn(entry: Item): Work[] | undefined {
  if (OWN.test(entry.name)) return [];
  if (!holdsPupils(entry)) return undefined;
  return entry.children?.map((item) => ({
    item,
    pupil: item.name,
    attemptOf: ([task]) => ({ task: task || undefined }),
  }));
}

function holdsPupils({ name, children = [] }: Item): boolean {
  const assignments = children.flatMap((pupil) => pupil.children ?? []);
  return name === "submitted" && assignments.length > 0 && assignments.every((item) => item.children || item.fault);
}
