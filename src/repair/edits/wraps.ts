import { callsOf, childOf, nodesOf, replaced, type Syntax, spliced } from "../../languages/syntax.js";
import { type Code, holds, isCall, isMember, isNumber, isSimple, isSubscript, partsOf, tokensOf } from "../code.js";
import { bracketed, type Edit, type EditKind, edit } from "../edit.js";

/** What the program does around one name elsewhere, such as `find(·)`, `t[·].id` or `· + r[i]`, and where. */
function contextsOf(code: Code): Map<string, { around(text: string): string; names: Set<string> }> {
  const contexts = new Map<string, { around(text: string): string; names: Set<string> }>();
  const add = (whole: Syntax, hole: Syntax): void => {
    const around = (text: string): string => spliced(whole.text, [replaced(hole, text)], whole.start);
    const known = contexts.get(around("·")) ?? { around, names: new Set() };
    contexts.set(around("·"), { ...known, names: known.names.add(hole.text) });
  };
  for (const value of code.values) {
    const list = isCall(value) ? partsOf(childOf(value, "arguments")) : [];
    const callee = value.children[0]?.text;
    if (list.length === 1 && (code.namesAt(value).has(callee) || callee === "int")) add(value, list[0]);
    const index = isSubscript(value) ? partsOf(value)[1] : undefined;
    const hole = index?.type === "subscript_argument_list" ? partsOf(index)[0] : index;
    if (hole?.type === "identifier")
      add(value.parent && isMember(value.parent) && value.parent.field !== "function" ? value.parent : value, hole);
  }
  return contexts;
}

/** Something missing around a value: max, min, abs, a minus, a function, an index or a term. */
export const missingAround: EditKind = {
  fixes: ["nested", "parallel", "radius", "negative", "minus-one"],
  *edits(code, axes): Iterable<Edit> {
    for (const { node, left, sign, right } of code.operations) {
      if (sign.text === "=" && code.values.includes(right))
        for (const best of ["max", "min"]) {
          const test = `${right.text} ${best === "max" ? ">" : "<"} ${left.text}`;
          // std::max needs both arguments of one type, and C has none.
          if (code.isPython || (code.source.language === "C++" && !isNumber(right)))
            yield edit(2, replaced(right, `${best}(${left.text}, ${right.text})`));
          if (!code.isPython) yield edit(2.25, replaced(right, `${test} ? ${right.text} : ${left.text}`));
        }
      if (sign.text === "-" && !isNumber(right)) yield edit(2, replaced(node, `abs(${node.text})`));
    }
    const terms = new Map<string, Syntax>();
    for (const { sign, right } of code.operations)
      if (/^[-+]=?$/.test(sign.text) && right.text !== "1") terms.set(bracketed(right), right);
    // A cost that the program never adds occurs in no sum, so the last values read are terms too.
    for (const read of code.readings.flatMap((names) => names.slice(-2))) terms.set(read.text, read);
    const compared = new Set(
      code.operations.flatMap(({ sign, left, right }) =>
        sign.text === "=" ? right : /^([<>]=?|==)$/.test(sign.text) ? [left, right] : [],
      ),
    );
    const contexts = contextsOf(code);
    for (const value of code.values.filter((each) => !isNumber(each))) {
      const isItem =
        (value.field === "value" && value.parent?.type === "init_declarator") ||
        value.field === "subscript" ||
        /list$|^tuple$|^return_statement$/.test(value.parent?.type ?? "");
      const sort = code.namesAt(value).get(value.text);
      if ((!isItem && !compared.has(value)) || /^(function|.*[>\]])$/.test(sort ?? "")) continue;
      yield edit(3.5, replaced(value, `-${bracketed(value)}`));
      const words = new Set(
        tokensOf(code.statements.findLast((each) => holds(each, value) && !isSimple(each)) ?? code.root).map(
          ({ text }) => text,
        ),
      );
      for (const [term, origin] of terms) {
        const isNear = tokensOf(origin).some(({ type, text }) => type === "identifier" && words.has(text));
        const isUsual = code.operations.some(
          ({ left, right }) =>
            right.text === origin.text && (left.text === value.text || axes.turned(left) === value.text),
        );
        if (code.fits(term, value) && (isNear || isUsual || isNumber(origin)))
          for (const sign of "+-")
            yield edit(
              (isUsual ? 2.5 : 4) + (sign === "-" ? 0.5 : 0),
              replaced(value, `${value.text} ${sign} ${term}`),
            );
      }
      for (const [shape, { around, names }] of contexts)
        if ((names.has(value.text) || (shape.endsWith(")") && isItem)) && code.fits(shape, value))
          yield edit(shape.endsWith(")") ? 2.5 : 4, replaced(value, around(value.text)));
    }
    // A comparison of two records, by a sum of their fields.
    const fields = [
      ...new Set(
        nodesOf(code.root, "field_declaration").flatMap((owner) =>
          nodesOf(owner, "field_identifier").map(({ text }) => text),
        ),
      ),
    ];
    for (const { left, sign, right } of code.operations) {
      const field = fields.find((name) => [left, right].every((side) => tokensOf(side).at(-1)?.text === name));
      for (const other of field && /^[<>]$/.test(sign.text) ? fields.filter((name) => name !== field) : [])
        for (const plus of "-+")
          yield edit(
            2.75,
            [left, right].map((side) => replaced(side, `${side.text} ${plus} ${side.text.replace(/\w+$/, other)}`)),
          );
    }
    // What is printed for a target that stays dark.
    const printed = [
      ...code.operations.flatMap(({ sign, right }) => (sign.text === "<<" ? right : [])),
      ...callsOf(code.root, /^printf?$/).flatMap((call) => partsOf(childOf(call, "arguments")).slice(-1)),
    ];
    for (const { text, start, end } of printed.filter((value) => code.values.includes(value) && !isNumber(value)))
      yield edit(2.75, {
        start,
        end,
        text: code.pick(`(${text} > 1e14 ? -1 : ${text})`, `-1 if ${text} > 10**14 else ${text}`),
      });
  },
};
