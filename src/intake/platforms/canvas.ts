// LOGIN_USER_FILE_name.cpp, where USER and FILE are numbers. Canvas adds -1, -2 to a name that the pupil has used before.
import type { Item } from "../item.js";
import type { Platform, Reader } from "./platform.js";

// Under anonymous grading there is no login, and the user's code has letters.
const NAME =
  /^(?:(?<login>[\p{Ll}\p{Lo}\d_]+?)_(?:LATE_)?(?<user>\d+)|(?:LATE_)?(?<code>anon_[A-Za-z\d]+))_(?:(?<file>\d{3,})_|(?=(?:text|link)\.html$))(?<own>.+)$/u;
const REPEAT = /-\d+(?=\.\w+$)/;

interface Parts {
  pupil: string;
  id: string;
  own: string;
  /** The name that the pupil gave the file. */
  series: string;
  version: number;
}

export const canvas: Platform = {
  name: "Canvas",
  depth: 0,
  isDownload,
  readerOf(entries): Reader | undefined {
    if (!isDownload(entries)) return undefined;
    const all = entries.flatMap((entry) => partsOf(entry) ?? []);
    return (item) => {
      const parts = partsOf(item);
      if (!parts) return undefined;
      const { pupil, id, own, series, version } = parts;
      const isRepeated = all.some((other) => other.id === id && other.series === series && other.own !== own);
      // Drop Canvas's suffix where that is unambiguous, since a module is imported by its original name.
      return [{ item, pupil, id, ownName: isRepeated ? own : series, attemptOf: () => ({ series, version }) }];
    };
  },
};

/** Other files may be numbered alike, as zadanie_1_2026_ola.py is, but then they all start with the same word. */
function isDownload(entries: Item[]): boolean {
  return new Set(entries.flatMap((entry) => partsOf(entry)?.pupil ?? [])).size > 1;
}

function partsOf({ name }: Item): Parts | undefined {
  const parts = NAME.exec(name)?.groups;
  if (!parts) return undefined;
  const { login, user, code, file = 0, own } = parts;
  return { pupil: login ?? code, id: user ?? code, own, series: own.replace(REPEAT, ""), version: Number(file) };
}
