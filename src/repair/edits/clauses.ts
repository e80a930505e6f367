import { memoize } from "../../core/memoize.js";
import { childOf, holds, replaced, type Syntax } from "../../languages/syntax.js";
import { bodyOf, type Code, isBlock, isComparison, isLoop, isNumber, isSimple, statementsIn } from "../code.js";
import { type Edit, type EditKind, edit, inserted, signOf } from "../edit.js";
import type { Choice, Material } from "../material.js";

const SIGNS = ["==", "!=", "<", ">", "<=", ">="];
const USUAL_TESTS = ["== 0", "!= 0", "> 0", "< 0", ">= 0", "== 1", "!= 1", "> 1"];
// Bounds the time of listing.
const [MOST_TESTS, MOST_COMPARED] = [120, 4];

/** Comparisons that a person might add at a place: the program's own, ones like them, and ones of what is near. */
function testsAt(code: Code, material: Material, place: Syntax): Choice[] {
  const tests = new Map<string, number>();
  const add = (text: string, weight: number): unknown => tests.set(text, Math.max(weight, tests.get(text) ?? 0));
  for (const { node, left, sign, right } of code.operations.filter((each) => isComparison(each.sign))) {
    const weight = material.affinity(node.text, place) ** 2;
    if (weight === 0) continue;
    if (holds(place, node) && !bodyOf(place))
      for (const [text, likeness] of material.variantsOf(node)) add(text, 2 * likeness);
    else
      for (const other of SIGNS) add(`${left.text} ${other} ${right.text}`, other === sign.text ? weight : weight / 3);
  }
  const variables = material.variablesAt(place);
  const constants = code.numbers.filter(
    (node) => (isNumber(node) || node.type === "char_literal") && material.nearness(node.text, place) > 0.1,
  );
  const partners = new Map([
    ...variables,
    ...constants.map(({ text }): Choice => [text, material.nearness(text, place)]),
  ]);
  for (const [index, [variable, near]] of variables.entries()) {
    for (const test of USUAL_TESTS) add(`${variable} ${test}`, near / 2);
    for (const [other, weight] of index < MOST_COMPARED ? partners : [])
      for (const sign of other === variable ? [] : SIGNS) add(`${variable} ${sign} ${other}`, (near * weight) / 6);
  }
  const own = bodyOf(place) ? "" : place.text.replaceAll(" ", "");
  const isNew = ([text]: Choice): boolean =>
    !own.includes(text.replaceAll(" ", "")) && !/^(.+?) *[<>=!]=? *\1$/.test(text);
  return [...tests]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_TESTS)
    .filter(isNew);
}

/** A missing case: a clause of a condition, an if around a statement, or a round of a loop to skip. */
export const missingClause: EditKind = {
  share: 12,
  *edits(code, material): Iterable<Edit> {
    const tests = memoize((place: Syntax) => testsAt(code, material, place));
    const guard = (test: string, text: string): string => code.pick(`if (${test}) ${text}`, `if ${test}: ${text}`);
    for (const condition of code.conditions) {
      const isLoose = /^(\|\||or)$/.test(signOf(condition)) || /conditional|assignment|comma/.test(condition.type);
      const operand = isLoose ? `(${condition.text})` : condition.text;
      const usual = /^for/.test(condition.parent?.type ?? "") ? 0.3 : 1;
      for (const [test, weight] of tests(condition)) {
        yield edit(usual * weight, replaced(condition, `${operand} ${code.pick("&&", "and")} ${test}`));
        yield edit(
          (usual ** 2 * weight) / 2,
          replaced(condition, `${condition.text} ${code.pick("||", "or")} ${test}`),
        );
      }
    }
    for (const statement of code.statements) {
      const [first] = isLoop(statement) ? statementsIn(bodyOf(statement)) : [];
      for (const [test, weight] of first ? tests(first).slice(0, MOST_TESTS / 3) : [])
        for (const word of ["continue", "break"])
          yield edit(weight / 10, inserted(code, "before", first, guard(test, word + code.pick(";", ""))));
      const isRead = code.readings.some(([target]) => target && holds(statement, target));
      if (!isSimple(statement) || statement.type === "declaration" || isRead) continue;
      // Without braces it would take over an else.
      const needsBraces = !isBlock(statement.parent) && childOf(statement.parent, "alternative");
      for (const [test, weight] of tests(statement).slice(0, MOST_TESTS / 2)) {
        const text = guard(test, statement.text);
        yield edit(weight / 5, replaced(statement, needsBraces ? `{ ${text} }` : text));
      }
    }
  },
};
