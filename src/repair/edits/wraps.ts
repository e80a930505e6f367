import { replaced, type Syntax } from "../../languages/syntax.js";
import { argumentsOf, type Code, indexOf, isCall, isComparison, isMember, isNumber, isSubscript } from "../code.js";
import { bracketed, type Edit, type EditKind, edit, shifted, signOf, within } from "../edit.js";
import { groupsOf } from "../material.js";

const HOLE = "\0";

/** What the program does around a value somewhere, such as `find(·)`, `t[·].id` or `· % MOD`, with those values. */
function contextsOf(code: Code): Map<string, { text: string; hole: Syntax }[]> {
  const contexts = code.values.flatMap((value) => {
    const [callee, list] = [value.children[0]?.text, isCall(value) ? argumentsOf(value) : []];
    const isOwnCall = list.length === 1 && (code.namesAt(value).has(callee) || callee === "int");
    const operand = /^([*/%]|\/\/)$/.test(signOf(value)) ? value.children[0] : undefined;
    const hole = isOwnCall ? list[0] : isSubscript(value) ? indexOf(value) : operand;
    const whole = value.parent && isMember(value.parent) && value.parent.field !== "function" ? value.parent : value;
    return hole ? { text: within(whole, replaced(hole, HOLE)).text, hole } : [];
  });
  return groupsOf(contexts, ({ text }) => text);
}

/** Something missing around a value: max, min, abs, a minus, a function, an index, a factor or a term. */
export const missingAround: EditKind = {
  share: 7,
  atLikePlaces: 0.2,
  *edits(code, material): Iterable<Edit> {
    // C has neither, and a missing function would fail the whole build, at linking.
    const bests = ["max", "min"].filter(
      (name) => code.source.language !== "C" || code.values.some(({ text }) => text.startsWith(`${name}(`)),
    );
    const numbers = new Set(code.numbers);
    for (const { node, left, sign, right } of code.operations) {
      if (sign.text === "-" && !isNumber(right)) {
        const whole = node.parent?.type === "parenthesized_expression" ? node.parent : node;
        yield edit(2, replaced(whole, `abs(${node.text})`));
      }
      if (sign.text !== "=" || !numbers.has(right) || node.parent?.type !== "expression_statement") continue;
      for (const [best, test] of [
        ["max", ">"],
        ["min", "<"],
      ]) {
        // std::max needs both arguments of one type.
        if (bests.includes(best) && !isNumber(right))
          yield edit(2, replaced(right, `${best}(${left.text}, ${right.text})`));
        if (!code.isPython && node.parent.field !== "consequence")
          yield edit(1, replaced(node.parent, `if (${right.text} ${test} ${left.text}) ${node.parent.text}`));
      }
    }
    // A value that is never added occurs in no sum, so all that are read are terms too.
    const sums = code.operations.filter(({ sign, right }) => /^[-+]=?$/.test(sign.text) && !/^[01]$/.test(right.text));
    const terms = groupsOf(sums, ({ right }) => bracketed(right));
    const contexts = contextsOf(code);
    for (const value of code.numbers.filter((each) => !isNumber(each))) {
      const { parent, text } = value;
      const isWhole = !/^(unary|parenthesized)/.test(parent?.type ?? "") && !/^[-+*/%]/.test(signOf(parent));
      for (const [context, uses] of contexts) {
        const isUsual = uses.some(({ hole }) => hole.text === text || material.areAlike(hole.text, text));
        const isAround = uses.some(({ hole }) => hole === value);
        const weight = context.endsWith(")") ? 1 : isWhole && context.startsWith(HOLE) ? 0.2 : isUsual ? 0.1 : 0;
        const inner = context.startsWith(HOLE) ? bracketed(value) : text;
        if (isAround || weight === 0 || !code.fits(context, value)) continue;
        const wrapped = context.replace(HOLE, () => inner);
        yield edit(weight * ((isUsual ? 1 : 0.2) + 4 * material.nearness(wrapped, value)), replaced(value, wrapped));
      }
      if (!isWhole) continue;
      yield* [edit(0.1, replaced(value, `-${bracketed(value)}`)), edit(0.1, replaced(value, `abs(${text})`))];
      for (const best of isComparison(parent?.children[1]) ? [] : bests)
        for (const [other, weight] of [["0", 0.3] as const, ...(isSubscript(value) ? material.variantsOf(value) : [])])
          yield edit(weight / 10, replaced(value, `${best}(${text}, ${other})`));
      for (const term of new Set([...terms.keys(), ...code.readings.flat().map((target) => target.text)])) {
        const isUsual = terms.get(term)?.some(({ left }) => left.text === text || material.areAlike(left.text, text));
        const weight = isUsual ? 1 : (terms.has(term) ? 0.2 : 0.05) * material.affinity(term, value) ** 2;
        if (term !== text && code.fits(term, value))
          yield* [edit(weight, shifted(value, "+", term)), edit(weight / 2, shifted(value, "-", term))];
      }
    }
  },
};
