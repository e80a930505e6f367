// Assigns files to pupils. The grouping is heuristic, but every handed-in file is assigned to some pupil.
import { dirname, resolve, sep } from "node:path";
import { UserError } from "../core/errors.js";
import { both, type Language } from "../core/wording.js";
import { filesIn, type Item } from "./item.js";
import { canvas } from "./platforms/canvas.js";
import { isFromClassroom, plainPupil } from "./platforms/classroom.js";
import { gradescope } from "./platforms/gradescope.js";
import { moodle } from "./platforms/moodle.js";
import { nbgrader } from "./platforms/nbgrader.js";
import { crowdsAmong, isProject } from "./platforms/plain.js";
import type { Platform, Work } from "./platforms/platform.js";
import { sio2 } from "./platforms/sio2.js";
import { teams } from "./platforms/teams.js";

export interface Pupil {
  name: string;
  /** The platform's number for the pupil, or else the path of the class. */
  id: string;
  /** At least one. */
  works: Work[];
  origin: Origin;
}

/** How we found a pupil. */
export interface Origin {
  /** The path of the folder or archive that holds the class. Empty for what the user named. */
  folder: string;
  /** Absent if we went by the names of folders and files. */
  platform?: string;
  /** The pupil's own folder may be a group's. */
  mayBeSeveral?: Doubt;
  /** A folder around the pupil may be one person's. */
  mayBeOne?: Doubt;
}

/** A folder, and the --pupil-level that reads it the other way. */
export interface Doubt {
  name: string;
  level: number;
}

const PLATFORMS = [moodle, teams, sio2, gradescope, nbgrader, canvas];

/** Groups what was named on the command line. Its own entries are at level 1; without `pupilLevel` we guess. */
export async function findPupils(named: Item[], language: Language, pupilLevel?: number): Promise<Pupil[]> {
  const found = new Map<string, Pupil>();
  let deepest = 0;
  const visit = async (entries: Item[], level: number, folder: string, mayBeOne?: Doubt): Promise<void> => {
    const platforms = PLATFORMS.filter(({ depth }) => pupilLevel === undefined || level + depth === pupilLevel);
    const readings = await readingsOf(entries, platforms);
    const isTop = level === 0 && named.length === 1;
    const crowds = pupilLevel === undefined && !isTop ? crowdsAmong(entries, level === 0, isDownload) : undefined;
    for (const entry of entries.filter((entry) => level === 0 || !isEditorSettings(entry))) {
      const known = readings.find(({ works }) => works.has(entry));
      deepest = Math.max(deepest, known ? (pupilLevel ?? 0) : level);
      const crowd = known ? undefined : crowds?.get(entry);
      const holdsPupils = pupilLevel !== undefined ? level < pupilLevel : isTop ? !isProject(entry) : crowd?.isClass;
      const platform = known?.platform ?? (isFromClassroom(entry) ? "Google Classroom" : undefined);
      const doubt = crowd?.isGuess ? { name: entry.name, level: holdsPupils ? level : level + 1 } : undefined;
      if (!known && entry.children && holdsPupils)
        await visit(entry.children, level + 1, entry.path, doubt ?? mayBeOne);
      else
        for (const work of known?.works.get(entry) ?? [{ item: entry, pupil: plainPupil(entry, entries) }]) {
          const id = work.id ?? resolve(dirname(entry.path));
          const key = `${work.pupil}\0${id}`;
          const origin = { folder, platform, mayBeSeveral: doubt, mayBeOne };
          if (!found.get(key)?.works.push(work)) found.set(key, { name: work.pupil, id, works: [work], origin });
        }
    }
  };
  await visit(named, 0, "");
  if (pupilLevel !== undefined && deepest < pupilLevel) throw emptyLevel(pupilLevel, deepest);

  const ids = new Map<string, string[]>();
  for (const { name, id } of found.values()) if (!ids.get(name)?.push(id)) ids.set(name, [id]);
  const marks = new Map([...ids].map(([name, list]) => [name, list.length > 1 ? distinctEndings(list) : undefined]));
  const copies = new Map<string, number>();
  const pupils = [...found.values()].map((pupil) => {
    const mark = marks.get(pupil.name)?.get(pupil.id);
    const name = mark === undefined ? pupil.name : `${pupil.name} (${mark})`;
    // A page is named as its row is, and the names of files ignore case.
    const copy = (copies.get(name.toUpperCase()) ?? 0) + 1;
    copies.set(name.toUpperCase(), copy);
    return { ...pupil, name: copy > 1 ? `${name} [${copy}]` : name };
  });
  // What was named one by one keeps the order that the user gave.
  const folders = named.length > 1 ? pupils.map(({ origin }) => origin.folder) : [];
  const placeOf = ({ origin }: Pupil): number => folders.indexOf(origin.folder);
  const { compare } = new Intl.Collator(language, { numeric: true });
  return pupils.sort((a, b) => placeOf(a) - placeOf(b) || compare(sortKeyOf(a), sortKeyOf(b)));
}

/** A space comes before every letter, so Kos stands before Kosa whatever their given names. */
export function sortKeyOf({ name, works: [{ surname }], origin }: Pupil): string {
  return surname ? `${surname} ${name}` : origin.folder && name;
}

/** The platform that knows most entries comes first, since one pupil's file may be named in another's way. */
async function readingsOf(
  entries: Item[],
  platforms: Platform[],
): Promise<{ platform: string; works: Map<Item, Work[] | undefined> }[]> {
  const readings = platforms.map(async ({ name, readerOf }) => {
    const read = await readerOf(entries);
    const pairs = entries.map((entry) => [entry, read?.(entry)] as const);
    return { platform: name, works: new Map(pairs.filter(([, works]) => works)) };
  });
  return (await Promise.all(readings)).sort((a, b) => b.works.size - a.works.size);
}

function isDownload(entries: Item[]): boolean {
  return PLATFORMS.some((platform) => platform.isDownload(entries));
}

/** The teacher's own .vscode folder, beside the pupils' folders. */
function isEditorSettings(item: Item): boolean {
  return item.name === ".vscode" && filesIn(item).every(({ name }) => name.endsWith(".json"));
}

/** The fewest trailing path segments that tell all the paths apart. The paths must be distinct. */
function distinctEndings(paths: string[], length: number = 1): Map<string, string> {
  const endings = new Map(paths.map((path) => [path, path.split(sep).slice(-length).join("/")]));
  return new Set(endings.values()).size === paths.length ? endings : distinctEndings(paths, length + 1);
}

function emptyLevel(level: number, deepest: number): UserError {
  return new UserError(
    both(
      `--pupil-level ${level}: there is nothing at that level; the deepest is ${deepest}`,
      `--pupil-level ${level}: na tym poziomie nic nie ma; najgłębszy poziom to ${deepest}`,
    ),
  );
}
