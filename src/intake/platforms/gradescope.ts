// A folder submission_NUMBER for each pupil or group, and a file that says whose each is.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Item } from "../item.js";
import { FOR_ONE_PUPIL } from "../limits.js";
import { keepWithin, unpack } from "../unpack.js";
import type { Platform, Reader } from "./platform.js";

const METADATA = "submission_metadata.yml";
const SUBMISSION = /^submission_(\d+)$/;
// The rest of the file, with the results of every attempt, can be many megabytes.
const SUBMITTERS = /^(submission_\d+):\r?\n {2}:submitters:\r?\n((?: {2}[- ] .*\r?\n)+)/gm;

export const gradescope: Platform = {
  depth: 0,
  isDownload: (entries) => metadataAmong(entries) !== undefined,
  async readerOf(entries): Promise<Reader | undefined> {
    const metadata = metadataAmong(entries);
    if (!metadata) return undefined;
    const submitters = await readSubmitters(metadata);
    return (item) => {
      if (item === metadata) return [];
      const id = SUBMISSION.exec(item.name)?.[1];
      return id ? [{ item, pupil: namesIn(submitters.get(item.name)) || item.name, id }] : undefined;
    };
  },
};

function metadataAmong(entries: Item[]): Item | undefined {
  const metadata = entries.find(({ name, children }) => name === METADATA && !children);
  return entries.some(({ name }) => SUBMISSION.test(name)) ? metadata : undefined;
}

async function readSubmitters(metadata: Item): Promise<Map<string, string>> {
  await unpack(keepWithin([metadata], FOR_ONE_PUPIL.megabytes));
  const text = metadata.fault ? "" : readFileSync(metadata.location, "utf8");
  return new Map([...text.matchAll(SUBMITTERS)].map(([, folder, list]) => [folder, list]));
}

/** Empty if the list cannot be read; the folder's name then stands for the pupil. */
function namesIn(list: string = "[]"): string {
  try {
    return parse(list, { logLevel: "error" })
      .flatMap((person: Record<string, unknown>) => person[":name"] ?? [])
      .join(", ");
  } catch {
    return "";
  }
}
