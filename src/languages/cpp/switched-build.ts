// Mutant schemata: many edits of a C or C++ program in one build. An environment variable picks one at start-up.

import type { Mutation } from "../language.js";
import { childOf, enclosing, nodesOf, replaced, type Syntax, spliced } from "../syntax.js";

export const CHOSEN = "filary_edit";
export const CHOICE_VARIABLE = "FILARY_EDIT";

const PRELUDE = `
extern signed ${CHOSEN};
#ifdef __cplusplus
template <class filary_type> filary_type filary_copy(filary_type);
#endif
`;

// It comes last and needs no header, so that neither a precompiled header nor the program's macros are in its way.
const READER = `
#ifdef __cplusplus
extern "C"
#endif
char *getenv(const char *);
signed ${CHOSEN};
__attribute__((constructor)) static void filary_choose(void) {
  const char *filary_digit = getenv("${CHOICE_VARIABLE}");
  while (filary_digit && *filary_digit) ${CHOSEN} = 10 * ${CHOSEN} + *filary_digit++ - '0';
}
`;

/** How the alternatives of a node are put together: what stands before them all, around each, and after them all. */
type Form = [open: string, each: (text: string) => string, close: string];

/** A statement can be switched, and so can a condition or an initialiser, through GNU statement expressions. */
function formOf(node: Syntax): Form | undefined {
  const { type, field, parent, text } = node;
  if (type === "compound_statement") return ["{", (same) => same, "}"];
  if (!parent || !enclosing(node, "compound_statement")) return undefined;
  if (/_statement$|^for_range_loop$/.test(type))
    return /[;}]$/.test(text) && type !== "case_statement" ? ["{", (same) => same, "}"] : undefined;
  const isInLoopHead = parent.type === "for_statement" && type !== "declaration";
  if (
    (parent.type === "condition_clause" && field === "value" && type !== "declaration") ||
    (isInLoopHead && field === "condition")
  )
    return ["({ signed filary_value;", (test) => `filary_value = (${test}) ? 1 : 0;`, "filary_value; })"];
  if (isInLoopHead && field) return ["({", (step) => `${step};`, "(void)0; })"];
  const declaration = parent.type === "init_declarator" && field === "value" ? parent.parent : undefined;
  const declared = childOf(declaration, "type")?.text;
  const isPlain =
    parent.children.length === 3 &&
    parent.children[0].type === "identifier" &&
    !/^(static|const)/.test(declaration?.text ?? "");
  if (!declared || !isPlain || nodesOf(node, "lambda_expression").length > 0) return undefined;
  return [
    `({ ${declared === "auto" ? `decltype(filary_copy(${text}))` : declared} filary_value;`,
    (value) => `filary_value = ${value};`,
    "filary_value; })",
  ];
}

/** The smallest node that holds the whole edit and can be switched. There is none outside functions. */
export function unitOf(root: Syntax, { splices }: Mutation): Syntax | undefined {
  const [start, end] = [splices[0].start, splices[splices.length - 1].end];
  let unit: Syntax | undefined;
  for (
    let node: Syntax | undefined = root;
    node;
    node = node.children.find(
      (child) => child.start <= start && end <= child.end && (child.type !== child.text || start < end),
    )
  ) {
    // A statement inserted beside a declaration is not a part of its initialiser.
    if (formOf(node) && (start < end || /_statement$|loop$/.test(node.type))) unit = node;
  }
  return unit;
}

/** Edit number k, from 1, stands under the file name `edit-k`, so that the compiler's errors tell which to drop. */
export function switchedText(text: string, root: Syntax, edits: Map<number, Mutation>): string {
  const alternatives = new Map<Syntax | undefined, number[]>();
  for (const [number, each] of edits) {
    const unit = unitOf(root, each);
    alternatives.set(unit, [...(alternatives.get(unit) ?? []), number]);
  }
  const written = (node: Syntax): string => {
    const own = spliced(
      node.text,
      node.children.map((child) => replaced(child, written(child))),
      node.start,
    );
    const [numbers, form] = [alternatives.get(node), formOf(node)];
    if (!numbers || !form) return own;
    const [open, each, close] = form;
    const cases = numbers.map((number) => {
      const edited = spliced(node.text, edits.get(number)?.splices ?? [], node.start);
      return `if (${CHOSEN} == ${number}) {\n#line 1 "edit-${number}"\n${each(edited)}\n#line 1 "unit-${number}"\n} else`;
    });
    return `\n#line 1 "unit-${numbers[0]}"\n${open} ${cases.join(" ")} { ${each(own)}\n} ${close}`;
  };
  const first = root.children.find((child) => nodesOf(child, "compound_statement").length > 0);
  const splices = root.children.map((child) => replaced(child, (child === first ? PRELUDE : "") + written(child)));
  return spliced(text, splices) + READER;
}

/** The edits that do not compile or, if there are none, all edits of the nodes whose switch does not compile. */
export function editsWithErrors(output: string, root: Syntax, edits: Map<number, Mutation>): number[] {
  const [own, units] = [/^edit-(\d+):\d+/gm, /^unit-(\d+):\d+/gm].map((pattern) =>
    [...output.matchAll(pattern)].map(([, number]) => Number(number)),
  );
  if (own.length > 0) return own;
  const broken = new Set([...edits].flatMap(([number, each]) => (units.includes(number) ? unitOf(root, each) : [])));
  return [...edits].flatMap(([number, each]) => (broken.has(unitOf(root, each)) ? number : []));
}
