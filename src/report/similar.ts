// Programs that are the same apart from names, comments and layout.

import { both } from "../core/wording.js";
import type { Entry, PupilReport, Report } from "./report.js";

/** `published` has the fingerprints of the lesson's solutions, by name. */
export function withSimilar(pupils: PupilReport[], published: Map<string, string | undefined>): PupilReport[] {
  return pupils.map((pupil) => {
    const others = pupils.flatMap((other) => (other === pupil ? [] : other.entries));
    const known = [...others.map(({ path, fingerprint }) => [path, fingerprint] as const), ...published];
    const marked = (entry: Entry): Entry => ({
      ...entry,
      similarTo: known.flatMap(([name, fingerprint]) => (fingerprint && fingerprint === entry.fingerprint ? name : [])),
    });
    return { ...pupil, entries: pupil.entries.map(marked) };
  });
}

export const SIMILAR = both(
  "The same program, apart from names, comments and layout. This changes no score.",
  "Ten sam program, jeśli pominąć nazwy, komentarze i układ. To nie zmienia żadnego wyniku.",
);

/** The paths of each group of similar programs. */
export function similarGroups({ pupils }: Report): string[][] {
  const groups = new Map<string | undefined, Set<string>>();
  for (const { path, fingerprint, similarTo = [] } of pupils.flatMap(({ entries }) => entries))
    if (similarTo.length > 0)
      groups.set(fingerprint, new Set([...(groups.get(fingerprint) ?? []), path, ...similarTo]));
  return [...groups.values()].map((group) => [...group]);
}
