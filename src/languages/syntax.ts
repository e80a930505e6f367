// A source as a tree of plain objects. The types of the nodes are those of tree-sitter's grammars for C++ and Python.

export interface Syntax {
  type: string;
  /** Its role in its parent, such as "condition". */
  field?: string;
  /** Offsets in the source's text. */
  start: number;
  end: number;
  /** From 1. */
  line: number;
  text: string;
  parent?: Syntax;
  /** With punctuation and keywords, but without comments. */
  children: Syntax[];
}

/** The node and all below it, in the order of the text; only those of the given types, if any are given. */
export function nodesOf(root: Syntax | undefined, ...types: string[]): Syntax[] {
  const found: Syntax[] = [];
  const waiting = root ? [root] : [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (types.length === 0 || types.includes(node.type)) found.push(node);
    for (let index = node.children.length - 1; index >= 0; index--) waiting.push(node.children[index]);
  }
  return found;
}

export function childOf(node: Syntax | undefined, field: string): Syntax | undefined {
  return node?.children.find((child) => child.field === field);
}

/** The nearest node of one of these types that holds this one. */
export function enclosing(node: Syntax, ...types: string[]): Syntax | undefined {
  let outer = node.parent;
  while (outer && !types.includes(outer.type)) outer = outer.parent;
  return outer;
}

/** The calls whose whole callee, such as `std::sort` or `v.push_back`, matches. */
export function callsOf(root: Syntax | undefined, name: RegExp): Syntax[] {
  return nodesOf(root, "call", "call_expression").filter((call) => name.test(childOf(call, "function")?.text ?? ""));
}

export interface Splice {
  start: number;
  end: number;
  text: string;
}

export const holds = (outer: Splice, inner: Splice): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The smallest node that holds the whole range and, if a test is given, passes it. */
export function holderOf(root: Syntax, range: Splice, test: (node: Syntax) => unknown = Boolean): Syntax | undefined {
  let holder: Syntax | undefined;
  for (let node: Syntax | undefined = root; node; node = node.children.find((child) => holds(child, range)))
    if (test(node)) holder = node;
  return holder;
}

/** A block of C is one too. A declaration is not. */
export const isStatement = ({ type }: Syntax): boolean => type.endsWith("_statement") || type === "for_range_loop";

/** A lone CR ends a line for every compiler, and for no parser. Offsets stay the same. */
export const withoutLoneCr = (text: string): string => text.replace(/\r(?!\n)/g, "\n");

export function replaced({ start, end }: Syntax, text: string): Splice {
  return { start, end, text };
}

/** `offset` is where the text begins in the source. */
export function spliced(text: string, splices: Splice[], offset: number = 0): string {
  return splices.reduceRight(
    (rest, { start, end, text: middle }) => rest.slice(0, start - offset) + middle + rest.slice(end - offset),
    text,
  );
}

/** The last name that reads input, if it comes after one that prints. */
export function readingAfterPrinting(root: Syntax | undefined, reads: RegExp, prints: RegExp): Syntax | undefined {
  const names = nodesOf(root, "identifier");
  const reading = names.findLast(({ text }) => reads.test(text));
  const printing = names.find(({ text }) => prints.test(text));
  return reading && printing && printing.start < reading.start ? reading : undefined;
}

export function usesName(root: Syntax | undefined, name: string): boolean {
  return nodesOf(root, "identifier").some(({ text }) => text === name);
}
