import { nodesOf, replaced, spliced } from "../../languages/syntax.js";
import { holds, tokensOf } from "../code.js";
import { bracketed, type Edit, type EditKind, edit } from "../edit.js";

/** For each operator or keyword, its usual mix-ups and then, after a bar, the rarer ones. */
const MIX_UPS: Record<string, string> = {
  "<": "<= | > >= !=",
  "<=": "< | >= > ==",
  ">": ">= | < <= !=",
  ">=": "> | <= < ==",
  "==": "!= | <= >= =",
  "!=": "== | < >",
  "=": "| == +=",
  "+=": "= -= |",
  "-=": "+= | =",
  "+": "- | *",
  "-": "+ |",
  "*": "| +",
  "/": "// | *",
  "%": "| /",
  "&&": "|| |",
  "||": "&& |",
  "&": "&& |",
  "^": "| +",
  and: "or |",
  or: "and |",
  in: "| not_in",
  "not in": "| in",
  "++": "| --",
  "--": "| ++",
  true: "false |",
  false: "true |",
  True: "False |",
  False: "True |",
  break: "continue |",
  continue: "break |",
  if: "| while elif",
  elif: "if |",
  while: "| if",
};

export const wrongOperator: EditKind = {
  fixes: ["touching", "neighbours", "skipped-pillar", "comparator", "target-direction"],
  *edits(code): Iterable<Edit> {
    const signs = new Set(code.operations.map(({ sign }) => sign));
    for (const token of [...new Set([...signs, ...tokensOf(code.root)])]) {
      const isKeyword = /^(true|false|True|False|break|continue|if|elif|while|\+\+|--)$/.test(token.text);
      if (!signs.has(token) && !isKeyword) continue;
      const [usual, rare] = Object.hasOwn(MIX_UPS, token.text) ? MIX_UPS[token.text].split(/(?<!\|)\|(?!\|)/) : [];
      for (const [cost, words] of [
        [1.5, usual],
        [3, rare],
      ] as const)
        for (const word of words?.match(/\S+/g) ?? []) {
          if (!code.isPython && /^(\/\/|elif)$/.test(word)) continue;
          // In a condition, = in place of == is a common slip.
          const isInCondition = token.text === "=" && code.conditions.some((condition) => holds(condition, token));
          yield edit(isInCondition ? 1 : cost, replaced(token, word.replace("_", " ")));
        }
    }
    for (const condition of code.conditions)
      yield edit(3, replaced(condition, code.pick("!", "not ") + bracketed(condition)));
    for (const branch of nodesOf(code.root, "else_clause"))
      if (!code.isPython && branch.parent)
        yield edit(
          2.5,
          replaced(branch.parent, spliced(branch.parent.text, [replaced(branch.children[0], "")], branch.parent.start)),
        );
    // An operator that binds more tightly than its author thought.
    for (const { node, left, sign, right } of code.operations)
      for (const inner of code.operations) {
        if (inner.sign.text === sign.text || /^(=|<<|>>)$/.test(sign.text)) continue;
        if (inner.node === right)
          yield edit(
            4,
            replaced(node, `(${left.text} ${sign.text} ${inner.left.text}) ${inner.sign.text} ${inner.right.text}`),
          );
        if (inner.node === left)
          yield edit(
            4,
            replaced(node, `${inner.left.text} ${inner.sign.text} (${inner.right.text} ${sign.text} ${right.text})`),
          );
      }
  },
};
