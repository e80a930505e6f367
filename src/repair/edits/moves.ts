import type { Syntax } from "../../languages/syntax.js";
import { bodyOf, isSimple, neighbourOf, statementsIn } from "../code.js";
import { type Edit, type EditKind, edit, indentOf, inserted, removed, unindented } from "../edit.js";

/** A statement on the wrong side of a block's start or end. */
export const wrongBlock: EditKind = {
  fixes: ["extra-output"],
  *edits(code): Iterable<Edit> {
    const move = (cost: number, statement: Syntax, side: "before" | "after", anchor: Syntax): Edit =>
      edit(cost, removed(code, statement), inserted(code, side, anchor, unindented(code, statement)));
    // In Python only the indent changes, so the line stays where it is.
    const reindent = (statement: Syntax, like: Syntax): Edit[] => {
      const [own, wanted] = [statement, like].map((each) => indentOf(code, each));
      if (own === undefined || wanted === undefined) return [];
      const text = wanted + unindented(code, statement).replaceAll("\n", `\n${wanted}`);
      return [edit(2, { start: statement.start - own.length, end: statement.end, text })];
    };
    for (const owner of code.statements.filter((statement) => !isSimple(statement))) {
      const [previous, next] = [neighbourOf(owner, -1), neighbourOf(owner, 1)];
      const branches = [owner, ...owner.children.filter(({ field }) => field === "alternative")];
      for (const inside of branches.map((branch) => statementsIn(bodyOf(branch))).filter(({ length }) => length > 0)) {
        const [first, last] = [inside[0], inside[inside.length - 1]];
        const isAtEnd = code.isPython && last.end === owner.end;
        if (inside.length > 1)
          yield* [
            ...(isAtEnd ? reindent(last, owner) : [move(2.5, last, "after", owner)]),
            move(3, first, "before", owner),
          ];
        if (next) yield* isAtEnd ? reindent(next, last) : [move(2.5, next, "after", last)];
        if (previous && isSimple(previous)) yield move(3, previous, "before", first);
      }
    }
  },
};
