// A folder submission_NUMBER for each pupil or group, and a file that says whose each is.
import { parse } from "yaml";
import type { Item } from "../item.js";
import { surnameOf } from "../people.js";
import { readText } from "../unpack.js";
import type { Platform, Reader } from "./platform.js";

const METADATA = "submission_metadata.yml";
const SUBMISSION = /^submission_(\d+)$/;
// The rest of the file, with the results of every attempt, can be many megabytes.
const SUBMITTERS = /^(submission_\d+):\r?\n {2}:submitters:\r?\n((?: {2}[- ] .*\r?\n)+)/gm;

export const gradescope: Platform = {
  name: "Gradescope",
  depth: 0,
  isDownload: (entries) => metadataAmong(entries) !== undefined,
  async readerOf(entries): Promise<Reader | undefined> {
    const metadata = metadataAmong(entries);
    if (!metadata) return undefined;
    const lists = [...(await readText(metadata)).matchAll(SUBMITTERS)];
    const submitters = new Map(lists.map(([, folder, list]) => [folder, list]));
    return (item) => {
      if (item === metadata) return [];
      const id = SUBMISSION.exec(item.name)?.[1];
      const pupil = namesIn(submitters.get(item.name)) || item.name;
      return id ? [{ item, pupil, id, surname: surnameOf(pupil.split(",")[0]) }] : undefined;
    };
  },
};

function metadataAmong(entries: Item[]): Item | undefined {
  const metadata = entries.find(({ name, children }) => name === METADATA && !children);
  return entries.some(({ name }) => SUBMISSION.test(name)) ? metadata : undefined;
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
