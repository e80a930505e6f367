import { callsOf, childOf, nodesOf, replaced, type Syntax, spliced } from "../../languages/syntax.js";
import { holds, isSimple, isSubscript, neighbourOf, partsOf } from "../code.js";
import { type Edit, type EditKind, edit, inserted, unindented } from "../edit.js";

/** For a declaration, the assignment that gives the same value again. */
function asAssignment(statement: Syntax, text: string): string {
  const declarator = nodesOf(statement, "init_declarator")[0];
  return statement.type === "declaration" && declarator ? text.replace(/^.*?(?=\w+\s*=)/, "") : text;
}

/** A difference between the code for x and for y: a line that differs, or is missing for one of them. */
export const unlikeTwins: EditKind = {
  fixes: ["target-direction", "turn-direction"],
  *edits(code, axes): Iterable<Edit> {
    const simple = code.statements.filter(isSimple);
    for (const pieces of [simple, code.conditions])
      for (const piece of pieces)
        for (const twin of axes.twinsOf(piece, pieces)) {
          const text = axes.turned(piece);
          if (text !== piece.text && code.fits(text, twin)) yield edit(1.25, replaced(twin, text));
        }
    for (const piece of [...simple, ...code.conditions]) yield edit(2.25, replaced(piece, axes.turned(piece)));
    for (const condition of [
      ...code.conditions,
      ...code.operations.flatMap(({ node, sign }) => (/^(==|in)$/.test(sign.text) ? node : [])),
    ])
      if (axes.turned(condition) !== condition.text)
        yield edit(3, replaced(condition, `(${condition.text} ${code.pick("||", "or")} ${axes.turned(condition)})`));

    for (const statement of code.statements.filter(({ text }) => text.split("\n").length <= 3)) {
      const text = asAssignment(statement, unindented(code, statement, axes.turned(statement)));
      if (!code.source.text.includes(text)) yield edit(2.5, inserted(code, "after", statement, text));
      for (const [step, side] of [
        [1, "before"],
        [-1, "after"],
      ] as const) {
        const neighbour = neighbourOf(statement, step);
        for (const twin of neighbour ? axes.twinsOf(neighbour, code.statements) : [])
          if (twin !== statement && neighbourOf(twin, -step)?.text !== text && code.fits(text, twin))
            yield edit(2, inserted(code, side, twin, text));
      }
    }
    // An edge that is added in one direction only.
    for (const call of callsOf(code.root, /\]\.(push_back|emplace_back|append|add|insert|pb|PB)$/)) {
      const [from, statement] = [partsOf(nodesOf(call).find(isSubscript)).at(-1), call.parent];
      const index = from?.type === "subscript_argument_list" ? partsOf(from)[0] : from;
      const items = code.values.filter(
        (value) => holds(childOf(call, "arguments") ?? call, value) && /list$|tuple$/.test(value.parent?.type ?? ""),
      );
      if (!index || !statement || !isSimple(statement)) continue;
      for (const to of items) {
        const reverse = spliced(statement.text, [replaced(index, to.text), replaced(to, index.text)], statement.start);
        yield* [edit(2, inserted(code, "after", statement, reverse)), edit(2, replaced(statement, reverse))];
      }
    }
  },
};
