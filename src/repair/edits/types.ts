import { enclosing, nodesOf, replaced } from "../../languages/syntax.js";
import { tokensOf } from "../code.js";
import { bracketed, type Edit, type EditKind, edit } from "../edit.js";

/** A type, or a format, with too few bits. */
export const narrowType: EditKind = {
  fixes: ["overflow", "number-format", "large-numbers"],
  *edits(code): Iterable<Edit> {
    const narrow = nodesOf(code.root, "primitive_type", "sized_type_specifier").filter(
      ({ text, parent }) =>
        /^(int|short|unsigned( int)?|unsigned long long|float|double|char|bool)$/.test(text) &&
        parent?.type !== "sized_type_specifier" &&
        parent?.field !== "initializer" &&
        !/^int\s+main\b/.test(parent?.text ?? ""),
    );
    // What is only read from the input fits in an int, and so does an index.
    const computed = new Set(
      code.operations
        .filter(({ sign }) => /^\+?=$/.test(sign.text))
        .flatMap(({ left }) => tokensOf(left).map(({ text }) => text)),
    );
    for (const type of narrow) {
      const owner = enclosing(
        type,
        "declaration",
        "field_declaration",
        "parameter_declaration",
        "type_definition",
        "alias_declaration",
        "function_definition",
      );
      const names = nodesOf(owner, "identifier", "field_identifier").filter(({ field }) => field === "declarator");
      const isRead =
        owner?.type === "declaration" &&
        type.parent === owner &&
        !names.some((name) => computed.has(name.text) || name.parent?.type === "init_declarator");
      const cost = /^(char|bool)$/.test(type.text) ? 4.75 : isRead ? 3.75 : 3;
      yield edit(cost, replaced(type, "long long"));
      // A priority queue names its element three times.
      const same = narrow.filter((other) => other.line === type.line && other.parent?.type === "type_descriptor");
      if (same[0] === type && same.length > 1)
        yield edit(
          3.25,
          same.map((each) => replaced(each, "long long")),
        );
    }
    // qsort takes the sign from an int.
    for (const { node, left, sign, right } of code.isPython ? [] : code.operations)
      if (sign.text === "-" && node.parent?.type === "return_statement")
        yield edit(2.5, replaced(node, `(${left.text} > ${right.text}) - (${left.text} < ${right.text})`));
    for (const format of nodesOf(code.root, "string_content").filter(({ text }) => /%l?[di]/.test(text)))
      yield edit(2.5, replaced(format, format.text.replace(/%l?[di]/g, "%lld")));
    for (const { left, sign } of code.isPython ? [] : code.operations)
      if (/^[-+*]$/.test(sign.text) && !enclosing(left, "subscript_argument_list", "array_declarator"))
        yield edit(3.5, replaced(left, `(long long)${bracketed(left)}`));
  },
};
