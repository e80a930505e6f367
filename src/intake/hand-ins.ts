// From the command line's names to each pupil's files: those to grade, and those to list with a reason.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { both, printable, type Wording } from "../core/wording.js";
import { languageOf } from "../judge/languages.js";
import type { ProgrammingLanguage } from "../judge/runner.js";
import { filesIn, type Item, isArchive } from "./item.js";
import { type Kind, kindOf } from "./kinds.js";
import { FOR_ONE_PUPIL, IN_ALL, TOO_MANY_ENTRIES, TOO_MANY_PROGRAMS, Unusable } from "./limits.js";
import { safeName } from "./names.js";
import { type Classified, partOfWhat } from "./parts.js";
import { findPupils, MOODLE, type Pupil, SIO2 } from "./pupils.js";
import { trim } from "./trim.js";
import { keepWithin, unpack } from "./unpack.js";

export interface HandIn {
  path: string;
  /** The path within the pupil's own folder, which names nobody else. */
  name: string;
  /** Absent where there is no file, as for --run alone. */
  location?: string;
  /** The folder on disk with this file in it and nobody else's. Absent if the file lies loose among others'. */
  home?: string;
  language?: ProgrammingLanguage;
  /** Set if it is not to be graded: an Unusable, or the error met in reading it. */
  fault?: unknown;
  /** The --run that would grade it. */
  run?: string;
}

export interface PupilFiles {
  name: string;
  /** At least one. */
  files: HandIn[];
}

const BUILD_FOLDER = /(^|\/)(bin|obj|Debug|Release|x64|build|output|cmake-build-[\w-]+|\.vscode)\//;
const NOTHING = both("no file was handed in", "nie oddano żadnego pliku");

/** With `hasCommand`, the user's --run is given whatever may be a program. */
export async function sortHandIns(named: Item[], hasCommand: boolean, scratch: () => string): Promise<PupilFiles[]> {
  // Before the pupils are found, since one pupil's thousand sources can pass for a class.
  const top = named.length === 1 ? (named[0].children ?? []) : named;
  if (!trim(top, IN_ALL.programs, TOO_MANY_PROGRAMS, ({ name }) => Number(languageOf(name) !== undefined)))
    throw TOO_MANY_PROGRAMS;
  const found = findPupils(named);
  for (const { items } of found) trim(items, FOR_ONE_PUPIL.entries, TOO_MANY_ENTRIES);
  await unpack(found.flatMap(({ items }) => keepWithin(items.flatMap(filesIn), FOR_ONE_PUPIL.megabytes)));
  const pupils = found.map((pupil) => ({ ...pupil, files: classify(pupil, named, scratch) }));
  const programsAmong = (files: Classified[]): Classified[] => files.filter(({ kind }) => isProgram(kind, hasCommand));
  for (const pupil of pupils)
    if (pupils.length > 1 && programsAmong(pupil.files).length > FOR_ONE_PUPIL.programs)
      pupil.files = [{ ...pupil.items[0], name: "", kind: { is: "unreadable", fault: TOO_MANY_PROGRAMS } }];
  const everyFile = pupils.flatMap(({ files }) => files);
  const programs = programsAmong(everyFile);
  if (programs.length > IN_ALL.programs) throw TOO_MANY_PROGRAMS;

  // A header or a module that lies loose among the class's sources is no pupil.
  for (const pupil of pupils.filter(({ items }) => items.every((item) => !item.children))) {
    const wholes = pupil.files.map((file) => partOfWhat(file, programs, false));
    const user = wholes.every(Boolean) && pupils.find(({ files }) => files.some((file) => file === wholes[0]));
    if (user) user.files.push(...pupil.files.splice(0));
  }
  const isTask = (file: Classified): boolean => taskOf(file) === "fil";
  const hasThisTask = everyFile.some(isTask);
  return pupils.flatMap(({ name, items: [first], files }) => {
    if (files.length > 0) return { name, files: sortOwn(files, hasCommand, hasThisTask) };
    return first.children ? { name, files: [{ path: first.path, name: "", fault: new Unusable(NOTHING) }] } : [];
  });
}

function classify({ items }: Pupil, named: Item[], scratch: () => string): Classified[] {
  // Moodle without folders puts the pupil before each name, which hides a header from its source.
  const prefixed = items.filter((item) => !item.children && !item.fault && MOODLE.test(item.name));
  const [folder, taken] = [prefixed.length > 1 ? scratch() : undefined, new Set<string>()];
  return items.flatMap((item) => {
    const own = item.name.replace(MOODLE, "") || item.name;
    if (folder && prefixed.includes(item)) {
      const location = join(folder, safeName(own, taken));
      copyFileSync(item.location, location);
      return { ...item, name: own, location, home: folder, kind: kindOf(item, false) };
    }
    const isOnly = items.length === 1 || own === item.name;
    return withHomes(item, item.folder).map(([file, home]) => {
      const inside = file.path.slice(item.path.length).replaceAll("\\", "/").replace(/^\//, "");
      return {
        ...file,
        name: file === item ? own : isOnly ? inside : `${own}/${inside}`,
        home,
        kind: kindOf(file, named.includes(file)),
      };
    });
  });
}

/** An archive is unpacked away from the folder that it lies in. */
function withHomes(item: Item, home: string | undefined): [Item, string | undefined][] {
  return item.children?.flatMap((child) => withHomes(child, isArchive(item) ? item.folder : home)) ?? [[item, home]];
}

function isProgram({ is }: Kind, hasCommand: boolean): boolean {
  return is === "source" || is === "executable" || (hasCommand && (is === "foreign" || is === "unknown"));
}

function taskOf({ name }: Classified): string | undefined {
  const [, separator, , task] = SIO2.exec(name) ?? [];
  return separator === "_" ? undefined : task;
}

function sortOwn(files: Classified[], hasCommand: boolean, hasThisTask: boolean): HandIn[] {
  const source = files.find(({ kind }) => kind.is === "source" || kind.is === "foreign");
  const leftOutFor = (file: Classified): Wording | undefined => {
    const { kind } = file;
    const [task, whole] = [taskOf(file), partOfWhat(file, files, true)];
    if (hasThisTask && task && task !== "fil")
      return both(`sent for another task, ${task}`, `to zgłoszenie do innego zadania: ${task}`);
    if (whole) {
      const name = printable(whole.name);
      return both(`a part of ${name}, not a program of its own`, `to część programu ${name}, a nie osobny program`);
    }
    if (kind.is === "executable" && source?.kind.is === "source")
      return both("an executable; the source is graded instead", "to plik wykonywalny; zamiast niego oceniamy kod");
    return isProgram(kind, hasCommand) || !("reason" in kind) ? undefined : kind.reason;
  };
  const isSilent = ({ name, kind }: Classified): boolean =>
    source !== undefined &&
    (kind.is === "side" || (BUILD_FOLDER.test(name) && (kind.is === "executable" || kind.is === "unknown")));
  return files
    .filter((file) => !isSilent(file))
    .map((file) => {
      const { path, name, location, home, kind } = file;
      const reason = leftOutFor(file);
      return {
        path,
        name,
        location,
        home,
        language: kind.is === "source" ? kind.language : undefined,
        fault: kind.is === "unreadable" ? kind.fault : reason && new Unusable(reason),
        run: kind.is === "foreign" && reason === kind.reason ? kind.run : undefined,
      };
    });
}
