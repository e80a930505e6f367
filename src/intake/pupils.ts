// Assigns files to pupils. The grouping is heuristic, but every handed-in file is assigned to some pupil.
import { dirname, resolve, sep } from "node:path";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { filesIn, type Item } from "./item.js";
import { byName } from "./names.js";
import { canvas } from "./platforms/canvas.js";
import { gradescope } from "./platforms/gradescope.js";
import { moodle } from "./platforms/moodle.js";
import { nbgrader } from "./platforms/nbgrader.js";
import { isClass, LEAST_NAMES, leastNamesAmong, plainPupil } from "./platforms/plain.js";
import type { Work } from "./platforms/platform.js";
import { sio2 } from "./platforms/sio2.js";
import { teams } from "./platforms/teams.js";

export interface Pupil {
  name: string;
  /** The platform's number for the pupil, or else the path of the class. */
  id: string;
  /** At least one. */
  works: Work[];
}

const PLATFORMS = [moodle, teams, sio2, gradescope, nbgrader, canvas];

/** Groups what was named on the command line. Its own entries are at level 1; without `pupilLevel` we guess. */
export async function findPupils(named: Item[], pupilLevel?: number): Promise<Pupil[]> {
  const found = new Map<string, Pupil>();
  const add = (work: Work, id: string): void => {
    const key = `${work.pupil}\0${id}`;
    if (!found.get(key)?.works.push(work)) found.set(key, { name: work.pupil, id, works: [work] });
  };
  let deepest = 0;
  const visit = async (entries: Item[], level: number, leastNames: number): Promise<void> => {
    const platforms = PLATFORMS.filter(({ depth }) => pupilLevel === undefined || level + depth === pupilLevel);
    const readers = await Promise.all(platforms.map((platform) => platform.readerOf(entries)));
    for (const entry of entries.filter((entry) => level === 0 || !isEditorSettings(entry))) {
      const known = readers.map((read) => read?.(entry)).find(Boolean);
      deepest = Math.max(deepest, known ? (pupilLevel ?? 0) : level);
      const holdsPupils = (): boolean =>
        pupilLevel === undefined ? isClass(entry, leastNames, isDownload) : level < pupilLevel;
      if (!known && entry.children && holdsPupils())
        await visit(entry.children, level + 1, leastNamesAmong(entry.children));
      else
        for (const work of known ?? [{ item: entry, pupil: plainPupil(entry) }])
          add(work, work.id ?? resolve(dirname(entry.path)));
    }
  };
  await visit(named, 0, named.length === 1 ? LEAST_NAMES.top : LEAST_NAMES.named);
  if (pupilLevel !== undefined && deepest < pupilLevel) throw emptyLevel(pupilLevel, deepest);

  const ids = new Map<string, string[]>();
  for (const { name, id } of found.values()) if (!ids.get(name)?.push(id)) ids.set(name, [id]);
  const marks = new Map([...ids].map(([name, list]) => [name, list.length > 1 ? distinctEndings(list) : undefined]));
  const pupils = [...found.values()].map(({ name, id, works }) => {
    const mark = marks.get(name)?.get(id);
    return { name: mark === undefined ? name : `${name} (${mark})`, id, works };
  });
  // Files named one by one keep the order that the user gave.
  return named.length === 1 ? pupils.sort((a, b) => byName(a.name, b.name)) : pupils;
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
