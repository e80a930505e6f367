// C, C++ and Python to a syntax tree. The build puts the grammars in dist/.

import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type { TreeCursor } from "web-tree-sitter";
import { memoize, once } from "../core/memoize.js";
import { both } from "../core/wording.js";
import { correctTree, loopMacrosIn } from "./cpp/shorthands.js";
import { type Splice, type Syntax, spliced, withoutLoneCr } from "./syntax.js";

// Ten times what the real judge accepts.
const MAX_TEXT_LENGTH = 1 << 20;
// Error recovery can take very long. The parser calls its progress callback once in a hundred steps.
const MAX_PROGRESS_CALLS = 50_000;

export const NO_PARSER = both(
  "This computer limits a program's address space (ulimit -v), so we cannot look inside the source. The score stands, but the diagnosis may say less, and there is no search for the line.",
  "Ten komputer ogranicza przestrzeń adresową programów (ulimit -v), więc nie możemy zajrzeć do kodu. Wynik jest prawdziwy, ale diagnoza może mówić mniej i nie szukamy wiersza z błędem.",
);

/** WebAssembly reserves 10 GB of addresses for each memory. */
export const canParse = once((): boolean => {
  try {
    return Boolean(new WebAssembly.Memory({ initial: 1 }));
  } catch {
    return false;
  }
});

const library = once(async () => {
  // V8 would spend longer on optimising the C++ grammar's WebAssembly than we spend on all our parsing.
  setFlagsFromString("--liftoff-only");
  const treeSitter = await import("web-tree-sitter");
  await treeSitter.Parser.init();
  return treeSitter;
});

const parserFor = memoize(async (grammar) => {
  const { Language, Parser } = await library();
  const file = createRequire(import.meta.filename).resolve(`#grammars/tree-sitter-${grammar}.wasm`);
  return new Parser().setLanguage(await Language.load(file));
});

/** Undefined for a text that is too long or too slow to parse. What does not parse becomes a node of type ERROR. */
export async function parse(text: string, grammar: "cpp" | "python"): Promise<Syntax | undefined> {
  if (text.length > MAX_TEXT_LENGTH || !canParse()) return undefined;
  const parser = await parserFor(grammar);
  let progressCalls = 0;
  parser.reset();
  const plain = withoutLoneCr(text);
  const disguises = grammar === "cpp" ? loopMacrosIn(plain) : [];
  const tree = parser.parse(spliced(plain, disguises), null, {
    progressCallback: () => ++progressCalls > MAX_PROGRESS_CALLS,
  });
  if (!tree) return undefined;
  const cursor = tree.walk();
  const root = copyTree(cursor, plain, disguises);
  cursor.delete();
  tree.delete();
  if (grammar === "cpp") correctTree(root);
  return root;
}

/** The parser has read the text with the disguises, and the tree is of the text without them. */
function copyTree(cursor: TreeCursor, text: string, disguises: Splice[]): Syntax {
  const offsetOf = (index: number): number =>
    disguises.reduce((at, { start, end, text: word }) => (at > start ? at - word.length + end - start : at), index);
  const copy = (parent?: Syntax): Syntax => {
    const [type, start, end] = [cursor.nodeType, offsetOf(cursor.startIndex), offsetOf(cursor.endIndex)];
    const [field, line] = [cursor.currentFieldName ?? undefined, cursor.startPosition.row + 1];
    const node = { type, field, start, end, line, text: text.slice(start, end), parent, children: [] };
    if (type !== "comment" && !cursor.nodeIsMissing) parent?.children.push(node);
    return node;
  };
  const root = copy();
  for (let node = root; ; ) {
    if (cursor.gotoFirstChild()) node = copy(node);
    else {
      for (; node.parent && !cursor.gotoNextSibling(); node = node.parent) cursor.gotoParent();
      if (!node.parent) return root;
      node = copy(node.parent);
    }
  }
}
