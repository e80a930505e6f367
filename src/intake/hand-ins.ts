// From the command line's names to each pupil's files: those to grade, and those to list with a reason.

import { both, type Language, printable, type Wording } from "../core/wording.js";
import type { LanguageName } from "../languages/language.js";
import { languageOf } from "../languages/recognise.js";
import { isSuperseded, markOtherTasks } from "./attempts.js";
import { type Classified, classify } from "./classify.js";
import { filesIn, type Item } from "./item.js";
import type { Kind } from "./kinds.js";
import { FOR_ONE_PUPIL, IN_ALL, TOO_MANY_ENTRIES, TOO_MANY_PROGRAMS, Unusable } from "./limits.js";
import { findOwner, mayBeImported } from "./parts.js";
import { isFullName } from "./people.js";
import type { MoodleName } from "./platforms/platform.js";
import { findPupils, type Origin, type Pupil, sortKeyOf } from "./pupils.js";
import { trim } from "./trim.js";
import { keepWithin, unpack } from "./unpack.js";

export interface HandIn {
  path: string;
  /** The path within the pupil's own folder, so it reveals no other pupil's name. */
  name: string;
  /** Absent where there is no file, as for --run alone. */
  location?: string;
  /** The folder on disk with this file in it and nobody else's. Absent if pupils share the folder. */
  home?: string;
  language?: LanguageName;
  /** Set if it is not to be graded: an Unusable, or the error met in reading it. */
  fault?: unknown;
  /** Among loose files, another program may import it. */
  isShareable?: boolean;
  /** The --run that would grade it. */
  run?: string;
  /** A draft, or an earlier version of what was handed in again. It is still graded. */
  isSuperseded?: true;
}

export interface PupilFiles {
  name: string;
  /** At least one. */
  files: HandIn[];
  sortKey?: string;
  origin?: Origin;
  inMoodle?: MoodleName;
}

const BUILD_FOLDER = /(^|\/)(bin|obj|Debug|Release|x64|build|output|cmake-build-[\w-]+|\.vscode)\//;
const NOTHING = both("no file was handed in", "nie oddano żadnego pliku");

export interface SortOptions {
  /** With --run, every file that may be a program is graded. */
  hasCommand?: boolean;
  pupilLevel?: number;
  /** Whose alphabet orders the pupils. */
  language?: Language;
}

export async function sortHandIns(
  named: Item[],
  scratch: () => string,
  { hasCommand = false, pupilLevel, language = "pl" }: SortOptions,
): Promise<PupilFiles[]> {
  // Before the pupils are found, since one pupil's thousand sources can pass for a class.
  const top = named.length === 1 ? (named[0].children ?? []) : named;
  if (!trim(top, IN_ALL.programs, TOO_MANY_PROGRAMS, ({ name }) => Number(languageOf(name) !== undefined)))
    throw TOO_MANY_PROGRAMS;
  const found = await findPupils(named, language, pupilLevel);
  await unpack(found.flatMap(withinLimits));
  const pupils = found.map((pupil) => ({ ...pupil, files: classify(pupil.works, named, scratch) }));

  const classes = new Set(pupils.flatMap(({ id, files }) => (files.some(({ task }) => task) ? id : [])));
  for (const id of classes) markOtherTasks(pupils.flatMap((pupil) => (pupil.id === id ? pupil.files : [])));
  const programsAmong = (files: Classified[]): Classified[] =>
    files.filter(({ kind, otherTask }) => isProgram(kind, hasCommand) && !otherTask);
  for (const pupil of pupils)
    if (pupils.length > 1 && programsAmong(pupil.files).length > FOR_ONE_PUPIL.programs)
      pupil.files = [{ ...pupil.works[0].item, name: "", kind: { is: "unreadable", fault: TOO_MANY_PROGRAMS } }];
  const programs = pupils.flatMap(({ files }) => programsAmong(files));
  if (programs.length > IN_ALL.programs) throw TOO_MANY_PROGRAMS;

  // A header or a module in the class's shared folder belongs to the pupil whose program uses it.
  for (const pupil of pupils) {
    if (isFullName(pupil.name) || pupil.origin.platform || pupil.works.some(({ item }) => item.children)) continue;
    const owners = pupil.files.map((file) => findOwner(file, programs, false));
    const user = owners.every(Boolean) && pupils.find(({ files }) => files.some((file) => file === owners[0]));
    if (user) user.files.push(...pupil.files.splice(0));
  }
  return pupils.flatMap((pupil) => {
    const { name, works, origin, files } = pupil;
    const [{ item, inMoodle }] = works;
    if (files.length === 0 && !item.children) return [];
    const nothing = { path: item.path, name: "", fault: new Unusable(NOTHING) };
    const own = files.length > 0 ? sortOwn(files, hasCommand) : [nothing];
    return { name, sortKey: sortKeyOf(pupil), origin, inMoodle, files: own };
  });
}

/** The pupil's files that are to be unpacked. Those over a limit get a `fault`. */
function withinLimits({ works }: Pupil): Item[] {
  const items = works.map(({ item }) => item);
  trim(items, FOR_ONE_PUPIL.entries, TOO_MANY_ENTRIES);
  return keepWithin(items.flatMap(filesIn), FOR_ONE_PUPIL.megabytes);
}

function isProgram({ is }: Kind, hasCommand: boolean): boolean {
  return is === "source" || is === "executable" || (hasCommand && (is === "foreign" || is === "unknown"));
}

function sortOwn(files: Classified[], hasCommand: boolean): HandIn[] {
  const source = files.find(({ kind }) => kind.is === "source" || kind.is === "foreign");
  const leftOutFor = (file: Classified): Wording | undefined => {
    const { kind } = file;
    if (file.otherTask) {
      const task = printable(file.otherTask);
      return both(`sent for another task, ${task}`, `to zgłoszenie do innego zadania: ${task}`);
    }
    const owner = findOwner(
      file,
      files.filter(({ task }) => task === file.task),
      true,
    );
    if (owner) {
      const name = printable(owner.name);
      return both(`a part of ${name}, not a program of its own`, `to część programu ${name}, a nie osobny program`);
    }
    if (kind.is === "executable" && source?.kind.is === "source")
      return both("an executable; the source is graded instead", "to plik wykonywalny; zamiast niego oceniamy kod");
    return isProgram(kind, hasCommand) || !("reason" in kind) ? undefined : kind.reason;
  };
  const isSilent = ({ name, kind }: Classified): boolean =>
    source !== undefined &&
    (kind.is === "side" || (BUILD_FOLDER.test(name) && (kind.is === "executable" || kind.is === "unknown")));
  const reasons = new Map(files.filter((file) => !isSilent(file)).map((file) => [file, leftOutFor(file)]));
  const programs = [...reasons.keys()].filter((file) => !reasons.get(file) && file.kind.is !== "unreadable");
  return [...reasons].map(([file, reason]) => {
    const { path, name, location, home, kind } = file;
    return {
      path,
      name,
      location,
      home,
      language: kind.is === "source" ? kind.language : undefined,
      fault: kind.is === "unreadable" ? kind.fault : reason && new Unusable(reason),
      isShareable:
        (kind.is === "source" && /^(Python|JavaScript)$/.test(kind.language) && mayBeImported(kind.text)) || undefined,
      run: kind.is === "foreign" && reason === kind.reason ? kind.run : undefined,
      isSuperseded: isSuperseded(file, programs) || undefined,
    };
  });
}
