import { nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { isNumber, neighbourOf, partsOf } from "../code.js";
import { type Edit, type EditKind, edit } from "../edit.js";

const LISTS = [
  "argument_list",
  "initializer_list",
  "tuple",
  "list",
  "pattern_list",
  "tuple_pattern",
  "expression_list",
  "structured_binding_declarator",
  "parameters",
  "field_declaration",
];

/** Two operands, items or statements in the wrong order. */
export const swapped: EditKind = {
  share: 4,
  *edits(code, material): Iterable<Edit> {
    const swap = (weight: number, a: Syntax, b: Syntax): Edit => edit(weight, replaced(a, b.text), replaced(b, a.text));
    const lists = nodesOf(code.root, ...LISTS).map((list) =>
      partsOf(list).filter(({ field, type }) => field !== "type" && type !== "string_literal"),
    );
    const packs = lists.filter(([first]) => /^(tuple|pattern)/.test(first?.parent?.type ?? ""));
    const namesOf = (items: Syntax[]): string => items.map(({ text }) => text).join();
    for (const [weight, groups] of [
      [1, code.readings],
      [0.4, lists],
    ] as const)
      for (const items of groups.filter(({ length }) => length <= 6)) {
        // What is packed in one place is unpacked in another.
        const same = packs.filter((other) => namesOf(other) === namesOf(items));
        for (const [index, a] of items.entries())
          for (const b of items.slice(index + 1)) {
            yield swap(weight, a, b);
            if (same[0]?.[0] === items[0] && same.length > 1)
              yield edit(
                1,
                same.flatMap((other) => swap(0, other[index], other[items.indexOf(b)]).splices),
              );
          }
      }
    for (const { left, sign, right } of code.operations)
      if (
        /^[-=/]$/.test(sign.text) &&
        !isNumber(right) &&
        (sign.text !== "=" || /identifier|subscript/.test(right.type))
      )
        yield swap(0.2, left, right);
    for (const { children } of nodesOf(code.root, "conditional_expression"))
      yield swap(0.4, children[code.pick(2, 0)], children[4] ?? children[0]);
    // Two names, wherever they stand in one statement or condition.
    for (const piece of material.pieces) {
      const [names, sorts] = [nodesOf(piece, "identifier"), code.namesAt(piece)];
      const words = [...new Set(names.map(({ text }) => text))].filter((word) => sorts.has(word));
      for (const [index, a] of words.entries())
        for (const b of words.slice(index + 1).filter((word) => sorts.get(word) === sorts.get(a)))
          yield edit(
            material.areAlike(a, b) ? 1 : 0.05,
            names.flatMap((name) => (name.text === a ? replaced(name, b) : name.text === b ? replaced(name, a) : [])),
          );
    }
    for (const statement of code.statements) {
      const next = neighbourOf(statement, 1);
      if (next && [statement, next].every(({ type }) => type !== "declaration")) yield swap(0.2, statement, next);
    }
  },
};
