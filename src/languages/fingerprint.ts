// Programs that are the same apart from names, comments and layout have one fingerprint.

import { digestOf } from "../run/stamp.js";
import { nodesOf, type Syntax } from "./syntax.js";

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
  return words.length < FEWEST_TOKENS ? undefined : digestOf(words.join(" "));
}
