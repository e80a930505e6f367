// C, C++ and Python to a syntax tree. The build puts the grammars in dist/.

import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import { memoize } from "../run/memoize.js";
import type { Syntax } from "./syntax.js";

// Ten times what the real judge accepts.
const MAX_TEXT_LENGTH = 1 << 20;
// Error recovery can take very long. The parser calls its progress callback once in a hundred steps.
const MAX_PROGRESS_CALLS = 50_000;

let started: Promise<void> | undefined;

const parserFor = memoize(async (grammar) => {
  // V8 would spend longer on optimising the C++ grammar's WebAssembly than we spend on all our parsing.
  setFlagsFromString("--liftoff-only");
  started ??= Parser.init();
  await started;
  const file = createRequire(import.meta.filename).resolve(`#grammars/tree-sitter-${grammar}.wasm`);
  return new Parser().setLanguage(await Language.load(file));
});

/** Undefined for a text that is too long or too slow to parse. What does not parse becomes a node of type ERROR. */
export async function parse(text: string, grammar: "cpp" | "python"): Promise<Syntax | undefined> {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const parser = await parserFor(grammar);
  let progressCalls = 0;
  parser.reset();
  const tree = parser.parse(text.replace(/\r(?!\n)/g, "\n"), null, {
    progressCallback: () => ++progressCalls > MAX_PROGRESS_CALLS,
  });
  if (!tree) return undefined;
  const cursor = tree.walk();
  const root = copyTree(cursor, text);
  cursor.delete();
  tree.delete();
  return root;
}

function copyTree(cursor: TreeCursor, text: string): Syntax {
  const copy = (parent?: Syntax): Syntax => {
    const [type, start, end] = [cursor.nodeType, cursor.startIndex, cursor.endIndex];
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
