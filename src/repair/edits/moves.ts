import { holds, type Syntax } from "../../languages/syntax.js";
import { bodyOf, isSimple, neighbourOf, statementsIn } from "../code.js";
import { type Edit, type EditKind, edit, indentOf, inserted, removed, unindented, within } from "../edit.js";

/** A statement on the wrong side of a block's start or end. */
export const wrongBlock: EditKind = {
  share: 2,
  *edits(code): Iterable<Edit> {
    const move = (weight: number, statement: Syntax, side: "before" | "after", anchor: Syntax): Edit => {
      const [gone, text] = [removed(code, statement), unindented(code, statement)];
      // The compiler reports an unknown name only once, so each such edit would cost another build.
      const later = code.text.slice(anchor.parent?.end, statement.parent?.end);
      const isDeclaration = statement.type === "declaration";
      if (
        isDeclaration ? code.namesIn(text).some((name) => code.namesIn(later).includes(name)) : !code.fits(text, anchor)
      )
        return edit(0);
      return holds(anchor, statement)
        ? edit(weight, inserted(code, side, anchor, text, within(anchor, gone).text))
        : edit(weight, gone, inserted(code, side, anchor, text));
    };
    // In Python only the indent changes, so the line stays where it is.
    const reindent = (statement: Syntax, like: Syntax): Edit[] => {
      const [own, wanted] = [statement, like].map((each) => indentOf(code, each));
      if (own === undefined || wanted === undefined) return [];
      const text = wanted + unindented(code, statement).replaceAll("\n", `\n${wanted}`);
      return [edit(1, { start: statement.start - own.length, end: statement.end, text })];
    };
    for (const owner of code.statements.filter((statement) => !isSimple(statement))) {
      const [previous, next] = [neighbourOf(owner, -1), neighbourOf(owner, 1)];
      const branches = [owner, ...owner.children.filter(({ field }) => field === "alternative")];
      for (const inside of branches.map((branch) => statementsIn(bodyOf(branch))).filter(({ length }) => length > 0)) {
        const [first, last] = [inside[0], inside[inside.length - 1]];
        const isAtEnd = code.isPython && last.end === owner.end;
        if (inside.length > 1)
          yield* [
            ...(isAtEnd ? reindent(last, owner) : [move(1, last, "after", owner)]),
            move(0.5, first, "before", owner),
          ];
        if (next) yield* isAtEnd ? reindent(next, last) : [move(1, next, "after", last)];
        if (previous && isSimple(previous)) yield move(0.5, previous, "before", first);
      }
    }
  },
};
