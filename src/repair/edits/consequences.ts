import { callsOf, childOf, enclosing, nodesOf } from "../../languages/syntax.js";
import { bodyOf, holds, isSimple, LOOPS, neighbourOf, statementsIn } from "../code.js";
import { type Edit, type EditKind, edit, inserted } from "../edit.js";

/** A missing step after an if: exiting, storing the better value, or closing the last group after the loop. */
export const missingConsequence: EditKind = {
  fixes: ["extra-output", "loop"],
  *edits(code): Iterable<Edit> {
    for (const branch of nodesOf(code.root, "if_statement", "elif_clause", "else_clause")) {
      const inside = statementsIn(bodyOf(branch));
      const last = inside.at(-1);
      if (!last) continue;
      const exits = [
        ...code.pick(["return 0;", "return;"], ["exit()", "return"]),
        ...(enclosing(branch, ...LOOPS) ? ["break", "continue"].map((word) => word + code.pick(";", "")) : []),
      ];
      const tests = code.operations.filter(
        ({ node, sign }) => /^[<>]$/.test(sign.text) && holds(childOf(branch, "condition") ?? last, node),
      );
      const stores = tests
        .flatMap(({ left, right }) => [
          [left, right],
          [right, left],
        ])
        .filter(([cell]) => /^(identifier|subscript)/.test(cell.type));
      for (const text of exits) yield edit(2.75, inserted(code, "after", last, text));
      for (const [cell, value] of stores)
        yield edit(2.75, inserted(code, "before", inside[0], `${cell.text} = ${value.text}${code.pick(";", "")}`));
      const loop = enclosing(branch, ...LOOPS);
      for (const step of inside.filter((each) => isSimple(each) && callsOf(each, /\./).length > 0))
        if (loop && code.fits(step.text, neighbourOf(loop, 1) ?? loop))
          yield edit(2.5, inserted(code, "after", loop, step.text));
    }
  },
};
