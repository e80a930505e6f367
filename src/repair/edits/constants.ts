import { enclosing, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import type { Code } from "../code.js";
import { type Edit, type EditKind, edit } from "../edit.js";

/** Numbers, also those of a macro, negative ones and powers of ten in Python. */
export function constantsOf(code: Code): { node: Syntax; value: number }[] {
  return [...code.values, ...nodesOf(code.root, "preproc_arg")].flatMap((node) => {
    const text = node.text.replace(/[\s'_()]|(?<=\d)u?l*\b/gi, "");
    const [, first, sign, second] = /^(-?[\d.]+(?:e\d+)?)(?:(\*\*|<<|\+|\*)([\d.]+(?:e\d+)?))?$/i.exec(text) ?? [];
    const [a, b] = [Number(first), Number(second)];
    const value = /^INT(32)?_M(AX|IN)$/.test(text)
      ? text.endsWith("X")
        ? 2e9
        : -2e9
      : sign === "**"
        ? Math.sign(a) * Math.abs(a) ** b
        : sign === "<<"
          ? a * 2 ** b
          : sign === "+"
            ? a + b
            : sign === "*"
              ? a * b
              : a;
    return Number.isNaN(value) ? [] : { node, value };
  });
}

/** A small number that is slightly wrong, or a 0 that should be an infinity. */
export const wrongConstant: EditKind = {
  fixes: ["negative", "skipped-pillar", "neighbours", "minus-one", "exit-code"],
  *edits(code): Iterable<Edit> {
    const constants = constantsOf(code).filter(({ node }) => !enclosing(node, "array_declarator"));
    for (const { node, value } of constants) {
      const put = (cost: number, other: number | string): Edit => edit(cost, replaced(node, String(other)));
      if (Math.abs(value) > 5000) continue;
      for (const other of [value + 1, value - 1]) yield put(2, other);
      for (const other of [0, -value, value + 2, value - 2, 2 * value]) yield put(3.5, other);
      if (!/^(value|right)$/.test(node.field ?? "") || /comparison|binary/.test(node.parent?.type ?? "")) continue;
      if (enclosing(node, "declaration")?.text.startsWith("const")) {
        yield put(2.5, value + 2);
        continue;
      }
      for (const other of code.pick(["-2000000001", "4e18"], ["-10**18", "10**18"])) yield put(2.5, other);
    }
    // A limit on the number of rounds.
    for (const { node, value } of constants) if (value >= 5 && value <= 5000) yield edit(4, replaced(node, "1000000"));
  },
};
