// Whose each file is. Only the grouping rests on these guesses: every file reaches some pupil whatever they say.
import { basename, dirname, extname } from "node:path";
import { languageOf } from "../judge/languages.js";
import { ARCHIVE, filesIn, type Item } from "./item.js";
import { HEADER, hasKnownEnding, PROJECT_FILE } from "./kinds.js";
import { Unusable } from "./limits.js";
import { byName } from "./names.js";

export interface Pupil {
  name: string;
  /** Files, folders and archives. */
  items: Item[];
}

interface Owner {
  name: string;
  /** Tells namesakes apart: Moodle's number, or the path of the class. */
  id: string;
}

// NAME_ID_assignsubmission_file is a folder, or the start of each file's name.
export const MOODLE = /^(.+?)_(\d+)_(?:assignsubmission_[a-z]+|file|onlinetext)(?:_|$)/;
// SUBMISSION:LOGIN:TASK.cpp. Windows cannot hold the colons, so its tools put something else there.
export const SIO2 = /^\d+([:_\uf03a])(.+)\1([a-z]+\d*)\.\w+$/;
// Teams has Submitted files/PUPIL/ASSIGNMENT/Version 1/, and Working files/PUPIL/ASSIGNMENT/ beside it.
const TEAMS = /^(submitted files|working files|przesłane pliki|pliki robocze)$/i;
const VERSION = /^(version|wersja) \d+$/i;

const CLASS_NAME = /^((klasa|class|grupa|group)([ _-]?\d ?\w?|[ _-]\w)?|\d ?[a-z]|(IV|VI{0,3}|I{1,3}) [a-h])$/i;
/** A name that says what a file is, not whose. */
const NOBODY =
  /^(main|fil|(magiczne.?)?filary|program|source|src|solution|rozw(i[aą]zanie)?|zad(anie)?|kod|code|untitled1?|bez.?nazwy1?|brute?|proje[ck]t|(v|version|wersja).?\d+|bin|obj|\.?venv)$/i;

const COPY = /( [-–—] (kopia|copy)| ?\(\d+\))+$/i;
const NUMBER = /[ _]?\(?\d+\)?$/;
/** Capitalised words, of which the later ones may be initials. */
const FULL_NAME = /^\p{Lu}\p{Ll}+([ _-]+\p{Lu}(\p{Ll}+|\.)?){1,3}$/u;

/** How many different names make a folder a class rather than one pupil's, by where the folder stands. */
const LEAST_NAMES = { alone: 2, named: 4, amongPupils: 8 };

/** Groups what was named on the command line. */
export function findPupils(named: Item[]): Pupil[] {
  const found = new Map<string, Owner & Pupil>();
  const add = (item: Item, place: string): void => {
    const owner = ownerOf(item, place);
    const key = `${owner.name}\0${owner.id}`;
    if (!found.has(key)) found.set(key, { ...owner, items: [] });
    found.get(key)?.items.push(item);
  };
  const visit = (item: Item, place: string, leastNames: number): void => {
    if (!isClass(item, leastNames)) {
      add(item, place);
      return;
    }
    const children = (item.children ?? []).filter((child) => !isBookkeeping(child));
    // A download is often wrapped in one more folder, which a stray file may lie beside.
    const wrapped = children.length === 1 ? LEAST_NAMES.alone : LEAST_NAMES.named;
    const leastInside = children.filter(holdsSource).length <= 1 ? wrapped : LEAST_NAMES.amongPupils;
    for (const child of children) {
      if (isTeamsClass(item)) add(child, place);
      else visit(child, item.path, leastInside);
    }
  };
  for (const item of named) visit(item, dirname(item.path), named.length === 1 ? 0 : LEAST_NAMES.named);

  const pupils = [...found.values()];
  const namesakes = new Map<string, number>();
  for (const { name } of pupils) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
  const labelled = pupils.map(({ name, id, items }) => ({
    name: namesakes.get(name) === 1 ? name : `${name} (${basename(id)})`,
    items,
  }));
  // Files named one by one keep the order that the user gave.
  return named.length === 1 ? labelled.sort((a, b) => byName(a.name, b.name)) : labelled;
}

function isClass(folder: Item, leastNames: number): boolean {
  const { children } = folder;
  if (!children || isOnePupil(folder)) return false;
  if (leastNames === 0) return true;
  if (children.length === 0) return false;
  if (isTeamsClass(folder) || CLASS_NAME.test(stemOf(folder))) return true;
  if (children.some((child) => MOODLE.test(child.name) || isTeamsClass(child) || isSio2Index(child))) return true;
  if (holdsPeople(folder)) return true;
  if (children.length === 1 && children[0].children) return isClass(children[0], leastNames);
  return authorsIn(children).size >= leastNames;
}

/** Whether the work of several people lies in it, at any depth. */
function holdsPeople(folder: Item): boolean {
  if (!folder.children || isOnePupil(folder)) return false;
  const works = folder.children.filter(holdsSource);
  const people = [...new Set(works.map((item) => ownerOf(item, "").name).filter(isFullName))];
  // In a folder with a full name of its own, titles that repeat a word are one pupil's attempts.
  const words = people.flatMap(wordsOf);
  const areAttempts = isFullName(stemOf(folder)) && words.some((word) => people.every((name) => name.includes(word)));
  return (people.length > 1 && !areAttempts) || works.some(holdsPeople);
}

function wordsOf(name: string): string[] {
  return name.split(/[ _-]+/);
}

function isFullName(name: string): boolean {
  return FULL_NAME.test(name) && ![name, ...wordsOf(name)].some((word) => NOBODY.test(word));
}

function isTeamsClass({ name, children = [] }: Item): boolean {
  const below = (items: Item[]): Item[] => items.flatMap((item) => item.children ?? []);
  return TEAMS.test(name) || below(below(children)).some((item) => item.children && VERSION.test(item.name));
}

function holdsSource(item: Item): boolean {
  // What was too large to list is somebody's work all the same.
  return filesIn(item).some(({ name, fault }) => languageOf(name) !== undefined || fault instanceof Unusable);
}

function authorsIn(items: Item[]): Set<string> {
  const works = items.filter((item) => holdsSource(item) || /\.(docx?|odt|pdf)$/i.test(item.name));
  return new Set(works.map(stemOf).filter((stem) => !NOBODY.test(stem)));
}

/** A Moodle folder, a lone main.cpp, or a project with no sources but its own. */
function isOnePupil({ name, children = [] }: Item): boolean {
  if (MOODLE.test(name)) return true;
  const files = children.filter((child) => !child.children);
  if (!files.some((file) => holdsSource(file) && NOBODY.test(stemOf(file)))) return false;
  if (children.length === 1) return true;
  const headers = files.filter((file) => HEADER.test(file.name)).map(stemOf);
  const others = [...authorsIn(children.filter(holdsSource))].filter((stem) => !headers.includes(stem));
  const isProject = (file: Item): boolean =>
    PROJECT_FILE.test(file.name) || (holdsSource(file) && headers.includes(stemOf(file)));
  return others.length === 0 && files.some(isProject);
}

function ownerOf(item: Item, place: string): Owner {
  const [moodle, sio2] = [MOODLE.exec(item.name), SIO2.exec(item.name)];
  if (moodle) return { name: moodle[1], id: moodle[2] };
  if (sio2 && (sio2[1] !== "_" || sio2[3] === "fil")) return { name: sio2[2], id: place };
  const stem = stemOf(item);
  const parts = stem.replace(COPY, "").split(" - ");
  // Classroom joins the pupil's name to the file's with a dash.
  const names = parts.filter((part) => !NOBODY.test(parts.length === 1 ? part : part.replace(NUMBER, "")));
  const people = names.filter(isFullName);
  // A lone capitalised word beside a full name may be the rest of a surname.
  if (people.length === 1 && !names.some((name) => /^\p{Lu}\p{Ll}+$/u.test(name)))
    return { name: people[0], id: place };
  // main.cpp and main.py in one class are two pupils'.
  return { name: names.length === 0 ? item.name : parts.length === 1 ? stem : names.join(" - "), id: place };
}

function stemOf({ name: spelling, children }: Item): string {
  const name = spelling.normalize();
  if (children && !ARCHIVE.test(name)) return name;
  const plain = name.replace(ARCHIVE, "").replace(/(\.txt){1,3}$/i, "");
  const ending = !ARCHIVE.test(name) && hasKnownEnding(plain) ? extname(plain) : "";
  return plain.slice(0, plain.length - ending.length) || name;
}

/** The files of the platform or the teacher's editor, among those of the pupils. */
function isBookkeeping(item: Item): boolean {
  return isSio2Index(item) || (item.name === ".vscode" && filesIn(item).every(({ name }) => name.endsWith(".json")));
}

function isSio2Index({ name, children }: Item): boolean {
  return name === "INDEX" && !children;
}
