// Folders that no platform made: guesses at which of them hold a class, and which one pupil's work.
import { languageOf } from "../../languages/recognise.js";
import { filesIn, type Item } from "../item.js";
import { HEADER, PROJECT_FILE } from "../kinds.js";
import { FOR_ONE_PUPIL, Unusable } from "../limits.js";
import { COPY, isFullName, isGenericName, isTitle, stemOf } from "../people.js";
import { nameIn } from "./classroom.js";

const CLASS_NAME =
  /^((klasa|class|grupa|group)([ _-]?\d ?\w?|[ _-]\w)?|\d ?[a-z]|(IV|VI{0,3}|I{1,3}) [a-h]|popraw[ay]|sp[oó][zź]nion[ey]|late)$/i;
/** How many different names of files make a folder look like a class, by where the folder stands. */
const LEAST_NAMES = { alone: 2, likely: 4, amongOthers: 8 };
/** Fewer works than this may be a teacher's own files, or late ones, beside the class. */
const LEAST_CLASS = 3;

type IsDownload = (entries: Item[]) => boolean;

/**
 * The entries that look like a class inside: true if it is one, and false if its neighbours show it to be one pupil's.
 * So a pupil's files cannot make a class of that pupil's folder.
 */
export function crowdsAmong(entries: Item[], areNamed: boolean, isDownload: IsDownload): Map<Item, boolean> {
  // A download is often wrapped in one more folder, which a stray file may lie beside.
  const isWrapped = entries.filter(holdsSource).length <= 1;
  const least = entries.length === 1 ? "alone" : isWrapped || areNamed ? "likely" : "amongOthers";
  const crowds = entries.filter((entry) => looksLikeClass(entry, LEAST_NAMES[least], isDownload));
  const others = entries.filter((entry) => !crowds.includes(entry));
  const pupils = authorsIn(others).size;
  const hasPersonBeside = others.some((other) => other.children && isFullName(stemOf(other)));
  const isClass = (folder: Item): boolean => {
    if (CLASS_NAME.test(stemOf(folder))) return true;
    const [people, isPerson] = [peopleIn(folder, isDownload), isFullName(stemOf(folder))];
    if (people > 1) return !isPerson || people > pupils;
    return !(isPerson && hasPersonBeside) && (pupils < LEAST_CLASS || pupils < crowds.length);
  };
  return new Map(crowds.map((folder) => [folder, isClass(folder)]));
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

function holdsSource(item: Item): boolean {
  // A folder that was too large to list still counts as somebody's work.
  return filesIn(item).some(({ name, fault }) => languageOf(name) !== undefined || fault instanceof Unusable);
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
