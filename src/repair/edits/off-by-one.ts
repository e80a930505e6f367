import { callsOf, childOf, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { argumentsOf, isComparison, isLoop, isNumber } from "../code.js";
import { type Edit, type EditKind, edit, shifted, signOf } from "../edit.js";

/** The first and the last value of a for loop of C. */
function endsOf(loop: Syntax): (Syntax | undefined)[] {
  const [setting] = nodesOf(childOf(loop, "initializer"), "init_declarator", "assignment_expression");
  return [setting?.children[2], childOf(childOf(loop, "condition"), "right")];
}

/** An index, a bound or an argument that is one too high or too low, or both ends of a range. */
export const offByOne: EditKind = {
  share: 7,
  atLikePlaces: 0.3,
  *edits(code): Iterable<Edit> {
    const ranges = [
      ...nodesOf(code.root, "for_statement").map(endsOf),
      ...nodesOf(code.root, "macro_loop_statement").map((loop) => argumentsOf(loop).slice(1)),
      ...callsOf(code.root, /^(std::)?(range|sort|iota|fill)$/).map(argumentsOf),
    ].map((ends) => ends.slice(0, 2).filter((end) => end !== undefined));
    const bounds = new Set(ranges.flat());
    for (const value of new Set([...code.numbers, ...bounds])) {
      const { parent, field } = value;
      // A whole sum is changed in place of its terms, and a loop's limit in place of its variable.
      const isCounter = field === "left" && isComparison(parent?.children[1]) && isLoop(parent?.parent);
      if (isNumber(value) || /^[-+]$/.test(signOf(parent)) || parent?.type === "parenthesized_expression" || isCounter)
        continue;
      const weight = bounds.has(value) ? 1 : /^[*/%]/.test(signOf(parent)) ? 0.15 : 0.3;
      for (const sign of "+-") yield edit(weight, shifted(value, sign, "1"));
    }
    for (const [first, second] of ranges) {
      if (second) for (const sign of "+-") yield edit(0.5, shifted(first, sign, "1"), shifted(second, sign, "1"));
      else if (first && code.isPython)
        for (const { text } of [first, shifted(first, "+", "1")]) yield edit(0.5, replaced(first, `1, ${text}`));
    }
  },
};
