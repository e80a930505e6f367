// Google Classroom joins the pupil's name to the file's with a dash, in either order.
import type { Item } from "../item.js";
import { COPY, holdsSource, isFullName, isTitle, stemOf } from "../people.js";

/** Nothing marks a folder as Classroom's, so this is tried on whatever no other platform made. */
export function nameIn(item: Item): string {
  const parts = stemOf(item).replace(COPY, "").split(" - ");
  const names = parts.filter((part) => !isTitle(part));
  const people = names.filter(isFullName);
  // A lone capitalised word beside a full name may be the rest of a surname.
  if (people.length === 1 && !names.some((name) => /^\p{Lu}\p{Ll}+$/u.test(name))) return people[0];
  // main.cpp and main.py in one class belong to different pupils.
  return names.length === 0 ? item.name : names.join(" - ");
}

export function isFromClassroom(item: Item): boolean {
  return stemOf(item).includes(" - ") && isFullName(nameIn(item));
}

/** A copy's mark may be all that tells namesakes apart, so it stays after a name, and where its original is beside it. */
export function plainPupil(item: Item, siblings: Item[]): string {
  const [name, stem] = [nameIn(item), stemOf(item)];
  const mark = COPY.exec(stem)?.[0] ?? "";
  const hasOriginal = (): boolean => siblings.some((other) => other.name === item.name.replace(mark, ""));
  const pupil = mark && name !== item.name && (stem.endsWith(name + mark) || hasOriginal()) ? name + mark : name;
  // Jan/ and Jan.zip, or jan.cpp and jan.py, may be namesakes too.
  const isTwin = (other: Item): boolean =>
    other !== item &&
    other.name.includes(stem) &&
    ` - ${stemOf(other)} - `.includes(` - ${stem} - `) &&
    holdsSource(other);
  const hasTwin = pupil === stem && holdsSource(item) && siblings.some(isTwin);
  return hasTwin ? `${pupil} (${item.name.slice(stem.length + 1) || "folder"})` : pupil;
}
