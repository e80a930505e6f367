// Folders that no platform made: guesses at which of them hold a class, and which one pupil's work.
import type { Item } from "../item.js";
import { HEADER, PROJECT_FILE } from "../kinds.js";
import { FOR_ONE_PUPIL } from "../limits.js";
import { COPY, holdsSource, isFullName, isGenericName, isTitle, stemOf } from "../people.js";
import { nameIn } from "./classroom.js";

const CLASS_NAME =
  /^((klasa|class|grupa|group)([ _-]?\d ?\w?|[ _-](\w|\p{L}+))?|\d ?[a-z]|(IV|VI{0,3}|I{1,3}) [a-h]|popraw[ay]|sp[oó][zź]nion[ey]|late)$/iu;
/** How many different names of files make a folder look like a class, by where the folder stands. */
const LEAST_NAMES = { alone: 2, likely: 4, amongOthers: 8 };
/** Fewer works than this may be a teacher's own files, or late ones, beside the class. */
const LEAST_CLASS = 3;

type IsDownload = (entries: Item[]) => boolean;

/** A guess rests on names that may be pupils' or else those of one pupil's files. */
export interface Crowd {
  isClass: boolean;
  isGuess: boolean;
}

/** The entries that may hold several people. Their neighbours decide, so a pupil's files alone make no class. */
export function crowdsAmong(entries: Item[], areNamed: boolean, isDownload: IsDownload): Map<Item, Crowd> {
  const works = entries.filter(holdsSource);
  // A download is often wrapped in one more folder, which a stray file may lie beside.
  const isWrapped = works.length <= 1;
  const least = entries.length === 1 ? "alone" : isWrapped || areNamed ? "likely" : "amongOthers";
  const large = entries.filter((entry) => looksLikeClass(entry, LEAST_NAMES[least], isDownload));
  const others = entries.filter((entry) => !large.includes(entry));
  const groups = [...large, ...others.filter(looksLikeGroup)];
  const lead = 2 * groups.length - works.length;
  const pupils = authorsIn(others).size;
  const hasPersonBeside = others.some((other) => other.children && isFullName(stemOf(other)));
  const crowdOf = (folder: Item): Crowd => {
    const [people, isPerson] = [peopleIn(folder, isDownload), isFullName(stemOf(folder))];
    if (!large.includes(folder)) {
      // A tie keeps people apart, and among groups one pupil's main.cpp does not join the others.
      const isClass = groups.includes(folder) ? lead >= 0 : lead > 0 && !isPerson && holdsSeveralNames(folder);
      return { isClass, isGuess: true };
    }
    if (CLASS_NAME.test(stemOf(folder)) || (people > 1 && (!isPerson || people > pupils)))
      return { isClass: true, isGuess: false };
    const isClass = people <= 1 && !(isPerson && hasPersonBeside) && (pupils < LEAST_CLASS || lead >= 0);
    return { isClass, isGuess: !(isClass && isWrapped) };
  };
  const isCrowd = (entry: Item): boolean =>
    groups.includes(entry) || holdsSeveralNames(entry) || (lead > 0 && worksIn(entry).length > 1);
  return new Map(entries.filter(isCrowd).map((folder) => [folder, crowdOf(folder)]));
}

function worksIn(folder: Item): Item[] {
  return isProject(folder) ? [] : (folder.children?.filter(holdsSource) ?? []);
}

/** Several works, none of them named for the task or for the folder, as one pupil's would be. */
function looksLikeGroup(folder: Item): boolean {
  const [works, name] = [worksIn(folder), stemOf(folder)];
  if (isFullName(name)) return false;
  const isOwn = (stem: string): boolean =>
    isTitle(stem) || stem.toLowerCase().split(/\P{L}/u).includes(name.toLowerCase());
  return !works.map(stemOf).some(isOwn) && (authorsIn(works).size > 1 || works.some(looksLikeGroup));
}

function holdsSeveralNames(folder: Item): boolean {
  const works = worksIn(folder);
  return [...authorsIn(works)].filter((name) => !isTitle(name)).length > 1 || works.some(holdsSeveralNames);
}

function looksLikeClass(folder: Item, leastNames: number, isDownload: IsDownload): boolean {
  const { children = [] } = folder;
  if (children.length === 0 || children.length > FOR_ONE_PUPIL.entries || isProject(folder)) return false;
  if (CLASS_NAME.test(stemOf(folder)) || peopleIn(folder, isDownload) > 1) return true;
  if (children.length === 1 && children[0].children) return looksLikeClass(children[0], leastNames, isDownload);
  // fil1 and fil2 are attempts, but main(1) and main(2) may be classmates.
  const isAttempt = (name: string): boolean =>
    leastNames === LEAST_NAMES.amongOthers && isTitle(name) && !COPY.test(name);
  return [...authorsIn(children)].filter((name) => !isAttempt(name)).length >= leastNames;
}

/** The most full names that stand side by side in it, at any depth. A platform's download outweighs any number. */
function peopleIn(folder: Item, isDownload: IsDownload): number {
  if (!folder.children || isProject(folder)) return 0;
  if (isDownload(folder.children)) return Number.POSITIVE_INFINITY;
  const works = folder.children.filter(holdsSource);
  const people = new Set(works.map(nameIn).filter(isFullName));
  return Math.max(people.size, ...works.map((work) => peopleIn(work, isDownload)));
}

function authorsIn(items: Item[]): Set<string> {
  const works = items.filter((item) => holdsSource(item) || /\.(docx?|odt|pdf)$/i.test(item.name));
  return new Set(works.map(stemOf).filter((stem) => !isGenericName(stem)));
}

/** A lone main.cpp, or a project with no sources but its own. */
export function isProject({ children = [] }: Item): boolean {
  const files = children.filter((child) => !child.children);
  if (!files.some((file) => holdsSource(file) && isGenericName(stemOf(file)))) return false;
  if (children.length === 1) return true;
  const headers = files.filter((file) => HEADER.test(file.name)).map(stemOf);
  const others = [...authorsIn(children.filter(holdsSource))].filter((stem) => !headers.includes(stem));
  const showsProject = (file: Item): boolean =>
    PROJECT_FILE.test(file.name) || (holdsSource(file) && headers.includes(stemOf(file)));
  return others.length === 0 && files.some(showsProject);
}
