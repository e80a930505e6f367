// Tells the teacher how the download was read, so that a wrong guess shows at once.

import { basename } from "node:path";
import { both, inEach, printable, sentences, type Wording } from "../../core/wording.js";
import type { PupilFiles } from "../../intake/hand-ins.js";
import { byName } from "../../intake/names.js";
import { countPupils } from "../../report/class-text.js";

const BY_NAMES = both("by the names of folders and files", "według nazw folderów i plików");
const DOUBTS = {
  mayBeSeveral: both(
    "Each of these folders was read as one pupil. If it holds several people's work, give it a name such as “group 1”, or use",
    "Każdy z tych folderów odczytano jako jednego ucznia. Jeśli są w nim prace kilku osób, nazwij go na przykład „grupa 1” albo użyj w terminalu",
  ),
  mayBeOne: both(
    "Each of these folders was read as several pupils. If it is one pupil's, give it that pupil's full name, or use",
    "Każdy z tych folderów odczytano jako kilku uczniów. Jeśli należy do jednego, nazwij go imieniem i nazwiskiem albo użyj w terminalu",
  ),
};

function grouped<Key, Value>(values: Value[], keyOf: (value: Value) => Key): [Key, Value[]][] {
  const groups = new Map<Key, Value[]>();
  for (const value of values) if (!groups.get(keyOf(value))?.push(value)) groups.set(keyOf(value), [value]);
  return [...groups];
}

export function readingOf(pupils: PupilFiles[]): Wording {
  return sentences(
    ...grouped(pupils, ({ origin }) => origin?.platform).map(([platform, found]) =>
      inEach((language) => {
        const how = platform ? both(`as a download from ${platform}`, `jako prace z ${platform}`) : BY_NAMES;
        const parts = grouped(found, ({ origin }) => origin?.folder).map(([folder, { length }]) =>
          folder ? `${printable(basename(folder))} (${countPupils(length)[language]})` : countPupils(length)[language],
        );
        return `${both("Read", "Odczytano")[language]} ${how[language]}: ${parts.sort(byName).join(", ")}.`;
      }),
    ),
  );
}

export function doubtsAbout(pupils: PupilFiles[]): Wording[] {
  return (["mayBeSeveral", "mayBeOne"] as const).flatMap((kind) => {
    const doubts = new Set(pupils.flatMap(({ origin }) => origin?.[kind] ?? []));
    return grouped([...doubts], ({ level }) => level).flatMap(([level, folders]) => {
      const what = inEach((language) => `${DOUBTS[kind][language]} --pupil-level ${level}`);
      return naming(what, folders.map(({ name }) => name).sort(byName));
    });
  });
}

/** Nothing if there are no names. */
export function naming(what: Wording, names: string[]): Wording[] {
  return names.length > 0 ? [inEach((language) => `${what[language]}: ${printable(names.join(", "))}.`)] : [];
}
