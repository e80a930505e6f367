// Tells the teacher how the download was read, so that a wrong guess shows at once.

import { basename } from "node:path";
import { both, inEach, printable, type Wording } from "../../core/wording.js";
import type { PupilFiles } from "../../intake/hand-ins.js";

const BY_NAMES = both("by the names of folders and files", "według nazw folderów i plików");
const MAY_BE_SEVERAL = both(
  "Each read as one pupil; if it holds several people's work, grade that folder by itself",
  "Każdy z tych folderów to dla nas jeden uczeń; jeśli są w nim prace kilku osób, oceń go osobno",
);

export function readingOf(pupils: PupilFiles[]): Wording {
  return inEach((language) => {
    const counts = new Map<string, number>();
    for (const { origin: { folder = "", platform } = {} } of pupils) {
      const how = platform ? both(`as a download from ${platform}`, `jako prace z ${platform}`) : BY_NAMES;
      const part = `${printable(basename(folder))} ${how[language]}`.trimStart();
      counts.set(part, (counts.get(part) ?? 0) + 1);
    }
    const parts = [...counts].map(([part, count]) => (counts.size > 1 ? `${part} (${count})` : part));
    return `${both("Read", "Odczytano")[language]} ${parts.join("; ")}.`;
  });
}

export function doubtsAbout(pupils: PupilFiles[]): Wording[] {
  const crowded = pupils.flatMap(({ name, origin }) => (origin?.mayBeSeveral ? name : []));
  return naming(MAY_BE_SEVERAL, crowded);
}

/** Nothing if there are no names. */
export function naming(what: Wording, names: string[]): Wording[] {
  return names.length > 0 ? [inEach((language) => `${what[language]}: ${printable(names.join(", "))}.`)] : [];
}
