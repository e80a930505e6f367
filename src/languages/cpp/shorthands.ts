// What contestants write and the grammar misreads: loop macros, comments after #define, and `vector<int> v(n);`.

import { enclosing, nodesOf, type Splice, type Syntax } from "../syntax.js";

const LOOP_MACRO = /^[ \t]*#[ \t]*define[ \t]+(\w+)\([^)\n]*\)[\s\\]*for\s*\(.*\)[ \t]*(\/[/*].*)?$/gm;

/** Each use of a macro like `REP(i, n)`, as the `while` that the parser is to read in its place. */
export function loopMacrosIn(text: string): Splice[] {
  const names = [...text.matchAll(LOOP_MACRO)].map(([, name]) => name).join("|");
  const uses = names ? [...text.matchAll(new RegExp(`^[ \\t]*#.*|\\b(${names})(?=\\s*\\()`, "gm"))] : [];
  return uses.flatMap(({ 1: name, index }) => (name ? { start: index, end: index + name.length, text: "while" } : []));
}

function itemsOf(list: Syntax): Syntax[] {
  return /^(condition_clause|comma_expression)$/.test(list.type) ? list.children.flatMap(itemsOf) : [list];
}

export function correctTree(root: Syntax): void {
  for (const loop of nodesOf(root, "while_statement").filter(({ children }) => children[0].text !== "while")) {
    const [name, list] = loop.children;
    const items = itemsOf(list).map((item) => Object.assign(item, { parent: list, field: undefined }));
    loop.type = "macro_loop_statement";
    Object.assign(name, { type: "identifier", field: "function" });
    Object.assign(list, { type: "argument_list", field: "arguments", children: items });
    // The first of several arguments is the loop's variable.
    if (items.length > 3 && items[1].type === "identifier") Object.assign(items[1], { field: "declarator" });
  }
  for (const body of nodesOf(root, "preproc_arg")) {
    body.text = body.text.replace(/^([^"']*?|[\d'.\w]*)\s*\/\/.*/s, "$1").trimEnd();
    body.end = body.start + body.text.length;
  }
  // Within a function, a list of bare names is of arguments, not of types.
  for (const declarator of nodesOf(root, "function_declarator")) {
    const list = declarator.children[1];
    const names = nodesOf(list, "parameter_declaration");
    const areBare = names.every(({ children }) => children.length === 1 && children[0].type === "type_identifier");
    if (names.length === 0 || !areBare || !enclosing(declarator, "compound_statement")) continue;
    declarator.type = "init_declarator";
    Object.assign(list, { type: "argument_list", field: "value" });
    for (const name of names) Object.assign(name, { type: "identifier", children: [] });
  }
}
