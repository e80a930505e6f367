import type { Syntax } from "../../syntax.js";
import { nodesOf } from "../../syntax.js";
import { isNumber, isSimple, isSubscript, neighbourOf, partsOf } from "../code.js";
import type { Edit, EditKind } from "../edit.js";
import { edit, replaced } from "../edit.js";
import { readingsOf } from "../readings.js";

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
  fixes: ["input-order"],
  *edits(code): Iterable<Edit> {
    const swap = (cost: number, a: Syntax, b: Syntax): Edit => edit(cost, replaced(a, b.text), replaced(b, a.text));
    const lists = nodesOf(code.root, ...LISTS).map((list) =>
      partsOf(list).filter(({ field, type }) => field !== "type" && type !== "string_literal"),
    );
    for (const [cost, groups] of [
      [2, readingsOf(code)],
      [2.75, lists],
    ] as const)
      for (const items of groups.filter(({ length }) => length <= 6)) {
        for (const [index, a] of items.entries()) for (const b of items.slice(index + 1)) yield swap(cost, a, b);
        // Both points with x and y the other way round.
        if (cost === 2 && items.length > 3)
          yield edit(
            2.5,
            [-4, -2].flatMap((at) => swap(0, items.at(at) as Syntax, items.at(at + 1) as Syntax).splices),
          );
      }
    for (const { left, sign, right } of code.operations)
      if (/^[-=/]$/.test(sign.text) && !isNumber(right)) yield swap(3.25, left, right);
    for (const { children } of [...nodesOf(code.root, "conditional_expression")])
      yield swap(3, children[code.pick(2, 0)], children[4] ?? children[0]);
    // t[i][j] for t[j][i].
    for (const outer of code.values.filter((value) => isSubscript(value) && isSubscript(value.children[0])))
      yield swap(3.25, partsOf(outer.children[0])[1], partsOf(outer)[1]);
    for (const statement of code.statements) {
      const next = neighbourOf(statement, 1);
      if (next && [statement, next].some(isSimple)) yield swap(3.5, statement, next);
    }
  },
};
