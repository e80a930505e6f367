// Whose each file is. Only the grouping rests on these guesses: every file reaches some pupil whatever they say.
import { dirname } from "node:path";
import { extensionOf } from "../judge/languages.js";
import { ARCHIVE, filesIn, type Item } from "./item.js";
import { isSideFile, PROJECT_FILE, readStart } from "./kinds.js";

export interface Pupil {
  name: string;
  /** Files, folders and archives. */
  items: Item[];
}

interface Owner {
  name: string;
  /** Tells namesakes apart. */
  id: string;
}

// NAME_ID_assignsubmission_file is a folder, or the start of each file's name.
export const MOODLE = /^(.+?)_(\d+)_(?:assignsubmission_)?(?:file|onlinetext)(?:_|$)/;
// SUBMISSION:LOGIN:TASK.cpp, with underscores once Windows has unpacked it.
export const SIO2 = /^\d+([:_\uf03a])(.+)\1([a-z]+\d*)\.\w+$/;
// Teams: Student Work/Submitted files/PUPIL/ASSIGNMENT/Version 1/, and the same under Working files.
const TEAMS =
  /^(student work|submitted files|working files|praca uczniów|prace uczniów|przesłane pliki|pliki robocze)$/i;

const CLASS_NAME = /^((klasa|class|grupa|group)([ _-]?\d\w?|[ _-]\w)?|\d ?[a-z])$/i;
/** A name that says what a file is, not whose. */
const NOBODY =
  /^(main|fil|(magiczne.?)?filary|program|source|src|solution|rozwi[aą]zanie|zad(anie)?|kod|code|untitled1?|bez.?nazwy1?|brute?|proje[ck]t|(v|version|wersja).?\d+|bin|obj|\.?venv)$/i;
// With fewer names than this in it, a folder among others is one pupil's.
const SMALLEST_CLASS = 4;

/** Groups what was named on the command line. */
export function findPupils(named: Item[]): Pupil[] {
  const found = new Map<string, Owner & Pupil>();
  const visit = (item: Item, place: string, leastNames: number): void => {
    if (
      item.children &&
      (isClass(item, leastNames) || (named.length === 1 && item === named[0] && !isOnePupil(item)))
    ) {
      const children = item.children.filter((child) => !isBookkeeping(child));
      const holders = children.filter((child) => child.children);
      // A download is often wrapped in one more folder, which a stray file may lie beside.
      const mayWrap = holders.length === 1 && !TEAMS.test(item.name);
      const leastInside = mayWrap ? (children.length === 1 ? 2 : SMALLEST_CLASS) : Number.POSITIVE_INFINITY;
      for (const child of children) visit(child, TEAMS.test(item.name) ? place : item.path, leastInside);
      if (children.length > 0 || named.length === 1) return;
    }
    const owner = ownerOf(item, place);
    const key = `${owner.name}\0${owner.id}`;
    found.set(key, { ...owner, items: [...(found.get(key)?.items ?? []), item] });
  };
  for (const item of named) visit(item, dirname(item.path), SMALLEST_CLASS);
  const pupils = [...found.values()];
  return pupils.map(({ name, id, items }) => ({
    name: pupils.some((other) => other.name === name && other.id !== id) ? `${name} (${id})` : name,
    items,
  }));
}

function isClass(folder: Item, leastNames: number): boolean {
  const { name, children = [] } = folder;
  if (isOnePupil(folder)) return false;
  if (TEAMS.test(name) || CLASS_NAME.test(stemOf(folder))) return children.length > 0;
  if (children.some((child) => MOODLE.test(child.name) || TEAMS.test(child.name) || isSio2Index(child))) return true;
  if (children.length === 1 && children[0].children) return isClass(children[0], leastNames);
  const authors = children.filter((child) => !isSideFile(child.name) && !NOBODY.test(stemOf(child)));
  return new Set(authors.map(stemOf)).size >= leastNames;
}

function isOnePupil({ name, children = [] }: Item): boolean {
  const isAnonymous = (child: Item): boolean => NOBODY.test(stemOf(child)) && !isSideFile(child.name);
  return (
    MOODLE.test(name) ||
    (children.length === 1 && isAnonymous(children[0]) && !children[0].children) ||
    (children.some(({ name }) => PROJECT_FILE.test(name)) && children.some(({ name }) => /^main\.\w+$/i.test(name)))
  );
}

function ownerOf(item: Item, place: string): Owner {
  const [moodle, sio2] = [MOODLE.exec(item.name), SIO2.exec(item.name)];
  if (moodle) return { name: moodle[1], id: moodle[2] };
  if (sio2 && (sio2[1] !== "_" || sio2[3] === "fil")) return { name: sio2[2], id: place };
  const stem = stemOf(item);
  // Classroom joins the pupil's name to the file's with a dash.
  const names = stem.split(" - ").filter((part) => !NOBODY.test(part.replace(/ ?\(\d+\)$/, "")));
  // main.cpp and main.py in one class are two pupils'.
  return { name: names.length === 0 ? item.name : names.length === 1 ? names[0] : stem, id: place };
}

function stemOf({ name, children }: Item): string {
  if (children && !ARCHIVE.test(name)) return name;
  const plain = name.replace(ARCHIVE, "").replace(/(\.txt){1,3}$/i, "");
  return (ARCHIVE.test(name) ? plain : plain.slice(0, plain.length - extensionOf(plain).length)) || name;
}

/** The files of the platform or the teacher's editor, among those of the pupils. */
function isBookkeeping(item: Item): boolean {
  return isSio2Index(item) || (item.name === ".vscode" && filesIn(item).every(({ name }) => name.endsWith(".json")));
}

function isSio2Index({ name, location, children, fault }: Item): boolean {
  return name === "INDEX" && !children && !fault && readStart(location, 14).toString() === "submission_id,";
}
