// Google Classroom joins the pupil's name to the file's with a dash, in either order.
import type { Item } from "../item.js";
import { isFullName, isGenericName, stemOf } from "../people.js";

const COPY = /( [-–—] (kopia|copy)| ?\(\d+\))+$/i;
const NUMBER = /[ _]?\(?\d+\)?$/;

/** Nothing marks a folder as Classroom's, so this is tried on whatever no other platform made. */
export function classroomPupil(item: Item): string | undefined {
  const parts = stemOf(item).replace(COPY, "").split(" - ");
  const names = parts.filter((part) => !isGenericName(parts.length === 1 ? part : part.replace(NUMBER, "")));
  const people = names.filter(isFullName);
  // A lone capitalised word beside a full name may be the rest of a surname.
  if (people.length === 1 && !names.some((name) => /^\p{Lu}\p{Ll}+$/u.test(name))) return people[0];
  // main.cpp and main.py in one class belong to different pupils.
  if (names.length === 0) return item.name;
  return parts.length === 1 ? undefined : names.join(" - ");
}
