// Programs that are the same apart from names, comments and layout.

import { both } from "../core/wording.js";
import { nodesOf, type Syntax } from "../languages/syntax.js";
import type { Entry, PupilReport, Report } from "./report.js";

// A shorter program does little more than read and print, so it can match another without being copied.
const FEWEST_TOKENS = 200;
const NAME = /^(type_|field_)?identifier$/;

/** The program's own names become numbers, in the order in which they appear. A library's functions keep theirs. */
export function fingerprintOf(root: Syntax | undefined): string | undefined {
  const words: string[] = [];
  const isCalled = ({ field, parent }: Syntax): boolean =>
    field === "function" || (parent?.field === "function" && parent.children[0].field !== field);
  const own = new Set(nodesOf(root).flatMap((node) => (NAME.test(node.type) && !isCalled(node) ? node.text : [])));
  const numbers = new Map<string, number>();
  const renamed = (word: string): string => {
    if (own.has(word) && !numbers.has(word)) numbers.set(word, numbers.size);
    return own.has(word) ? `#${numbers.get(word)}` : word;
  };
  let skipped = 0;
  for (const node of nodesOf(root)) {
    const { type, text, children, start, end } = node;
    if (start < skipped) continue;
    const isDocstring = type === "expression_statement" && children[0].type === "string";
    if (isDocstring || /^(preproc_include|line_continuation|string_start|string_end)$/.test(type)) skipped = end;
    // In Python, indentation is part of the program's structure.
    else if (type === "block") words.push(`{${nodesOf(node, "identifier").length}`);
    else if (type === "preproc_arg") words.push(...(text.replace(/\/\/.*/, "").match(/\w+|\S/g) ?? []).map(renamed));
    else if (children.length === 0) words.push(NAME.test(type) ? renamed(text) : text);
  }
  return words.length < FEWEST_TOKENS ? undefined : words.join(" ");
}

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
