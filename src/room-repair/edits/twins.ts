import { callsOf, childOf, holds, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { indexOf, isSimple, isSubscript, neighbourOf } from "../../repair/code.js";
import { type Edit, type EditKind, edit, inserted, unindented, within } from "../../repair/edit.js";
import { Axes } from "../axes.js";

/** For a declaration, the assignment that gives the same value again. */
function asAssignment(statement: Syntax, text: string): string {
  const declarator = nodesOf(statement, "init_declarator")[0];
  return statement.type === "declaration" && declarator ? text.replace(/^.*?(?=\w+\s*=)/, "") : text;
}

/** A difference between the code for x and for y: a line that differs, or is missing for one of them. */
export const unlikeTwins: EditKind = {
  share: 20,
  *edits(code, material): Iterable<Edit> {
    const axes = new Axes(code, material);
    for (const name of nodesOf(code.root, "identifier", "field_identifier"))
      if (axes.turned(name) !== name.text && material.namesFor(name).some(([other]) => other === axes.turned(name)))
        yield edit(/declarator/.test(name.field ?? "") ? 0 : 1, replaced(name, axes.turned(name)));
    const simple = code.statements.filter(isSimple);
    for (const pieces of [simple, code.conditions])
      for (const piece of pieces)
        for (const twin of axes.twinsOf(piece, pieces)) {
          const text = axes.turned(piece);
          if (text !== piece.text && code.fits(text, twin)) yield edit(1, replaced(twin, text));
        }
    for (const piece of material.pieces.filter(
      (each) => axes.turned(each) !== each.text && code.fits(axes.turned(each), each),
    ))
      yield edit(0.3, replaced(piece, axes.turned(piece)));
    for (const condition of [
      ...code.conditions,
      ...code.operations.flatMap(({ node, sign }) => (/^(==|in)$/.test(sign.text) ? node : [])),
    ])
      if (axes.turned(condition) !== condition.text && code.fits(axes.turned(condition), condition)) {
        const either = `${condition.text} ${code.pick("||", "or")} ${axes.turned(condition)}`;
        yield edit(0.15, replaced(condition, code.conditions.includes(condition) ? either : `(${either})`));
      }

    for (const statement of code.statements.filter(({ text }) => text.split("\n").length <= 3)) {
      const text = asAssignment(statement, unindented(code, statement, axes.turned(statement)));
      if (!code.text.includes(text) && code.fits(text, neighbourOf(statement, 1) ?? statement))
        yield edit(0.3, inserted(code, "after", statement, text));
      for (const [step, side] of [
        [1, "before"],
        [-1, "after"],
      ] as const) {
        const neighbour = neighbourOf(statement, step);
        for (const twin of neighbour ? axes.twinsOf(neighbour, code.statements) : [])
          if (twin !== statement && neighbourOf(twin, -step)?.text !== text && code.fits(text, twin))
            yield edit(0.5, inserted(code, side, twin, text));
      }
    }
    // An edge that is added in one direction only.
    for (const call of callsOf(code.root, /\]\.(push_back|emplace_back|append|add|insert|pb|PB)$/)) {
      const [index, statement] = [indexOf(nodesOf(call).find(isSubscript) ?? call), call.parent];
      const items = code.values.filter(
        (value) => holds(childOf(call, "arguments") ?? call, value) && /list$|tuple$/.test(value.parent?.type ?? ""),
      );
      if (!index || !statement || !isSimple(statement)) continue;
      for (const to of items) {
        const reverse = within(statement, replaced(index, to.text), replaced(to, index.text)).text;
        yield* [edit(0.5, inserted(code, "after", statement, reverse)), edit(0.5, replaced(statement, reverse))];
      }
    }
  },
};
