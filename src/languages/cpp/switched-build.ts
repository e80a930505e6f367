// Mutant schemata: many edits of a C or C++ program in one build. An environment variable picks one at start-up.

import type { Mutation } from "../language.js";
import {
  childOf,
  enclosing,
  holderOf,
  holds,
  isStatement,
  nodesOf,
  replaced,
  type Splice,
  type Syntax,
  spliced,
} from "../syntax.js";

export const CHOSEN = "filary_edit";
export const CHOICE_VARIABLE = "FILARY_EDIT";
/** With this choice nothing is edited, and each statement prints `@` and its offset on standard error, once. */
export const TRACING = 1_000_000;

const PRELUDE = `
extern signed ${CHOSEN};
static void filary_reach(signed, const char *);
#ifdef __cplusplus
template <class filary_type> filary_type filary_copy(filary_type);
#endif
`;

// It comes last and needs no header, so that neither a precompiled header nor the program's macros are in its way.
const reader = (length: number): string => `
#ifdef __cplusplus
extern "C" {
#endif
char *getenv(const char *);
void perror(const char *);
#ifdef __cplusplus
}
#endif
signed ${CHOSEN};
static void filary_reach(signed filary_offset, const char *filary_mark) {
  static char filary_seen[${length}];
  if (!filary_seen[filary_offset]) perror(filary_mark);
  filary_seen[filary_offset] = 1;
}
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
  if (!parent || (type !== "compound_statement" && !enclosing(node, "compound_statement"))) return undefined;
  // A label must not be repeated, and what may run at compile time cannot read the choice.
  if (/^(case|labeled)_statement$/.test(type) || parent.type === "switch_statement") return undefined;
  if (/^[^({]*\bconste(xpr|val)\b/.test(enclosing(node, "function_definition")?.text ?? "")) return undefined;
  if (isStatement(node)) return /[;}]/.test(text.at(-1) ?? "") ? ["{", (same) => same, "}"] : undefined;
  const isInLoopHead = parent.type === "for_statement" && type !== "declaration";
  const isTest = parent.type === "condition_clause" && parent.parent?.type !== "switch_statement";
  if ((isTest && field === "value" && type !== "declaration") || (isInLoopHead && field === "condition"))
    return ["({ signed filary_value;", (test) => `filary_value = (${test}) ? 1 : 0;`, "filary_value; })"];
  if (isInLoopHead && field) return ["({", (step) => `${step};`, "(void)0; })"];
  const declaration = parent.type === "init_declarator" && field === "value" ? parent.parent : undefined;
  const declared = childOf(declaration, "type")?.text;
  const isPlain =
    parent.children.length === 3 &&
    parent.children[0].type === "identifier" &&
    type !== "initializer_list" &&
    !/^(static|const)/.test(declaration?.text ?? "");
  if (!declared || !isPlain || nodesOf(node, "lambda_expression").length > 0) return undefined;
  return [
    `({ ${declared === "auto" ? `decltype(filary_copy(${text}))` : declared} filary_value;`,
    (value) => `filary_value = ${value};`,
    "filary_value; })",
  ];
}

export const probedIn = (root: Syntax): Syntax[] => nodesOf(root).filter((node) => isStatement(node) && formOf(node));

/** The smallest nodes that hold the edit and can be switched. Empty if it needs a build of its own. */
export function unitsOf(root: Syntax, { splices }: Mutation): Syntax[] {
  const unitOf = (splice: Splice): Syntax[] => {
    let node = holderOf(root, splice);
    // All alternatives share one stack frame and one address space, so a huge array would crash them all.
    const array = node && enclosing(node, "array_declarator");
    if (array && (/\d{7}|\de[6-9]/.test(splice.text) || enclosing(array, "declaration")?.text.startsWith("static")))
      return [];
    while (node && !formOf(node)) node = node.parent;
    return node ? [node] : [];
  };
  const units = splices.flatMap(unitOf);
  if (units.length < splices.length) return [];
  return [...new Set(units)].filter((unit) => !units.some((other) => other !== unit && holds(other, unit)));
}

/** A binary search, since a unit in a hot loop may have hundreds of alternatives. */
function choice(alternatives: [number: number, text: string][]): string {
  const half = alternatives.length >> 1;
  const [number, text] = alternatives[half];
  return half === 0
    ? `if (${CHOSEN} == ${number}) {\n#line 1 "edit-${number}"\n${text}\n#line 1 "unit-${number}"\n} else filary_own = 1;`
    : `if (${CHOSEN} < ${number}) { ${choice(alternatives.slice(0, half))} } else { ${choice(alternatives.slice(half))} }`;
}

/** Edit number k, from 1, stands under the file name `edit-k`, so that the compiler's errors tell which to drop. */
export function switchedText(text: string, root: Syntax, edits: Map<number, Mutation>, hasProbes: boolean): string {
  const alternatives = new Map<Syntax, [number, string][]>();
  for (const [number, each] of edits)
    for (const unit of unitsOf(root, each)) {
      const own = each.splices.filter((splice) => holds(unit, splice));
      alternatives.set(unit, [...(alternatives.get(unit) ?? []), [number, spliced(unit.text, own, unit.start)]]);
    }
  const probed = new Set(hasProbes ? probedIn(root) : []);
  const written = (node: Syntax): string => {
    const { start, children } = node;
    const parts = children.map((child) => replaced(child, written(child)));
    const probe = `if (${CHOSEN} == ${TRACING}) filary_reach(${start}, "@${start}");`;
    const own = probed.has(node)
      ? `{ ${probe} ${spliced(node.text, parts, start)} }`
      : spliced(node.text, parts, start);
    const others = alternatives.get(node);
    const form = others && formOf(node);
    if (!form) return own;
    const [open, each, close] = form;
    const chosen = choice(others.map(([number, edited]) => [number, each(edited)]));
    return `\n#line 1 "unit-${others[0][0]}"\n${open} signed filary_own; filary_own = 0; ${chosen} if (filary_own) { ${each(own)}\n} ${close}`;
  };
  const first = root.children.find((child) => nodesOf(child, "compound_statement").length > 0);
  const splices = root.children.map((child) => replaced(child, (child === first ? PRELUDE : "") + written(child)));
  return spliced(text, splices) + reader(text.length);
}

/** The edits that the compiler's errors are in or, with "unit", all edits of the nodes whose switch they are in. */
export function editsWithErrors(
  output: string,
  root: Syntax,
  edits: Map<number, Mutation>,
  at: "edit" | "unit",
): number[] {
  const places = [...output.matchAll(new RegExp(`^${at}-(\\d+):\\d+(.*)`, "gm"))];
  // After an error of syntax the compiler may lose its way, and blame sound edits.
  const ofSyntax = places.filter(([, , message]) => /error: (expected|'else')/.test(message));
  const numbers = (ofSyntax.length > 0 ? ofSyntax : places).map(([, number]) => Number(number));
  if (at === "edit") return numbers;
  const broken = new Set([...edits].flatMap(([number, each]) => (numbers.includes(number) ? unitsOf(root, each) : [])));
  return [...edits].flatMap(([number, each]) => (unitsOf(root, each).some((unit) => broken.has(unit)) ? number : []));
}
