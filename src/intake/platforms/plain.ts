// Folders that no platform made: guesses at which of them hold a class, and which one pupil's work.
import { languageOf } from "../../languages/recognise.js";
import { filesIn, type Item } from "../item.js";
import { HEADER, PROJECT_FILE } from "../kinds.js";
import { FOR_ONE_PUPIL, Unusable } from "../limits.js";
import { isFullName, isGenericName, stemOf, wordsOf } from "../people.js";
import { classroomPupil } from "./classroom.js";

const CLASS_NAME = /^((klasa|class|grupa|group)([ _-]?\d ?\w?|[ _-]\w)?|\d ?[a-z]|(IV|VI{0,3}|I{1,3}) [a-h])$/i;

type IsDownload = (entries: Item[]) => boolean;

/** How many different names make a folder a class rather than one pupil's, by where the folder stands. */
export const LEAST_NAMES = { top: 0, alone: 2, named: 4, amongPupils: 8 };

export function leastNamesAmong(entries: Item[]): number {
  // A download is often wrapped in one more folder, which a stray file may lie beside.
  const wrapped = entries.length === 1 ? LEAST_NAMES.alone : LEAST_NAMES.named;
  return entries.filter(holdsSource).length <= 1 ? wrapped : LEAST_NAMES.amongPupils;
}

export function plainPupil(item: Item): string {
  return classroomPupil(item) ?? stemOf(item);
}

export function isClass(folder: Item, leastNames: number, isDownload: IsDownload): boolean {
  const { children } = folder;
  if (!children || isProject(folder)) return false;
  if (leastNames === LEAST_NAMES.top) return true;
  if (children.length === 0 || children.length > FOR_ONE_PUPIL.entries) return false;
  if (CLASS_NAME.test(stemOf(folder)) || holdsPeople(folder, isDownload)) return true;
  if (children.length === 1 && children[0].children) return isClass(children[0], leastNames, isDownload);
  return authorsIn(children).size >= leastNames;
}

/** Whether the work of several people lies in it, at any depth. */
function holdsPeople(folder: Item, isDownload: IsDownload): boolean {
  if (!folder.children || isProject(folder)) return false;
  if (isDownload(folder.children)) return true;
  const works = folder.children.filter(holdsSource);
  const people = [...new Set(works.map(plainPupil).filter(isFullName))];
  // In a folder with a full name of its own, titles that repeat a word are one pupil's attempts.
  const words = people.flatMap(wordsOf);
  const areAttempts = isFullName(stemOf(folder)) && words.some((word) => people.every((name) => name.includes(word)));
  return (people.length > 1 && !areAttempts) || works.some((work) => holdsPeople(work, isDownload));
}

function holdsSource(item: Item): boolean {
  // A folder that was too large to list still counts as somebody's work.
  return filesIn(item).some(({ name, fault }) => languageOf(name) !== undefined || fault instanceof Unusable);
}

function authorsIn(items: Item[]): Set<string> {
  const works = items.filter((item) => holdsSource(item) || /\.(docx?|odt|pdf)$/i.test(item.name));
  return new Set(works.map(stemOf).filter((stem) => !isGenericName(stem)));
}

/** A lone main.cpp, or a project with no sources but its own. */
function isProject({ children = [] }: Item): boolean {
  const files = children.filter((child) => !child.children);
  if (!files.some((file) => holdsSource(file) && isGenericName(stemOf(file)))) return false;
  if (children.length === 1) return true;
  const headers = files.filter((file) => HEADER.test(file.name)).map(stemOf);
  const others = [...authorsIn(children.filter(holdsSource))].filter((stem) => !headers.includes(stem));
  const showsProject = (file: Item): boolean =>
    PROJECT_FILE.test(file.name) || (holdsSource(file) && headers.includes(stemOf(file)));
  return others.length === 0 && files.some(showsProject);
}
