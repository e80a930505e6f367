// What the name of a file or a folder says about whose it is.
import { extname } from "node:path";
import { languageOf } from "../languages/recognise.js";
import { ARCHIVE, filesIn, type Item } from "./item.js";
import { hasKnownEnding } from "./kinds.js";
import { Unusable } from "./limits.js";

const GENERIC_NAME =
  /^(main|fil|(magiczne.?)?filary|program|source|src|solution|rozw(i[aą]zanie)?|zad(anie)?|praca|domow[ae]|homework|pr[oó]ba|podej[sś]cie|attempt|kod|code|untitled1?|bez.?nazwy1?|brute?|proje[ck]t|(v|version|wersja).?\d+|version|wersja|bin|obj|\.?venv)$/i;
const NUMBER = /[ _-]?\(?\d+\)?$/;
/** What a system adds to a name that is taken. */
export const COPY = /( [-–—] (kopia|copy)| ?\(\d+\))+$/i;
/** Capitalised words, of which the later ones may be initials. */
const FULL_NAME = /^\p{Lu}\p{Ll}+([ _-]+\p{Lu}(\p{Ll}+|\.)?){1,3}$/u;

/** Whether it is a name such as "main", which identifies no pupil. */
export function isGenericName(name: string): boolean {
  return GENERIC_NAME.test(name);
}

/** A generic name, perhaps with a number. */
export function isTitle(name: string): boolean {
  return isGenericName(name) || isGenericName(name.replace(NUMBER, ""));
}

/** For platforms that put the given names first. */
export function surnameOf(name: string): string {
  return name.slice(name.lastIndexOf(" ") + 1);
}

export function isFullName(name: string): boolean {
  return FULL_NAME.test(name.replace(COPY, "")) && ![name, ...name.split(/[ _-]+/)].some(isGenericName);
}

export function holdsSource(item: Item): boolean {
  // A folder that was too large to list still counts as somebody's work.
  return filesIn(item).some(({ name, fault }) => languageOf(name) !== undefined || fault instanceof Unusable);
}

export function stemOf({ name, children }: Item): string {
  if (children && !ARCHIVE.test(name)) return name;
  const plain = name.replace(ARCHIVE, "").replace(/(\.txt){1,3}$/i, "");
  const ending = !ARCHIVE.test(name) && hasKnownEnding(plain) ? extname(plain) : "";
  return plain.slice(0, plain.length - ending.length) || name;
}
