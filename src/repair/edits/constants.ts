import { enclosing, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { type Code, isIdle } from "../code.js";
import { type Edit, type EditKind, edit } from "../edit.js";

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "**": (a, b) => Math.sign(a) * Math.abs(a) ** b,
  "<<": (a, b) => a * 2 ** b,
  "*": (a, b) => a * b,
  "+": (a, b) => a + b,
};

/** The value of a text like `100'005`, `1e5+7`, `2*10**5` or `(1<<17)`. NaN for any other. */
function amountOf(text: string): number {
  if (/^INT(32)?_M(AX|IN)$/.test(text)) return text.endsWith("X") ? 2 ** 31 - 1 : -(2 ** 31);
  for (const sign of [/(<<)/, /(\+)/, /(?<!\*)(\*)(?!\*)/, /(\*\*)/]) {
    const [first, name, second, more] = text.split(sign);
    if (name) return more ? NaN : OPERATIONS[name](amountOf(first), amountOf(second));
  }
  return /^-?[\d.]+(e-?\d+)?$/i.test(text) ? Number(text) : NaN;
}

/** Numbers and whole expressions of them, also in a macro. */
export function constantsOf(code: Code): { node: Syntax; value: number }[] {
  const constants = [...code.values, ...nodesOf(code.root, "preproc_arg")]
    .filter(({ type }) => !/^(char_literal|parenthesized_expression)$/.test(type))
    .map((node) => ({ node, value: amountOf(node.text.replace(/\(int\)|[\s()]|(?<=\d)(['_]|u?l*\b)/gi, "")) }))
    .filter(({ value }) => !Number.isNaN(value));
  return constants.filter(({ node }) => !constants.some((other) => other.node === node.parent));
}

/** A number that is slightly wrong, has a digit too many or too few, or should be another of the program's. */
export const wrongConstant: EditKind = {
  share: 8,
  atLikePlaces: 0.2,
  *edits(code, material): Iterable<Edit> {
    const constants = constantsOf(code).filter(({ node }) => !enclosing(node, "array_declarator"));
    for (const { node, value } of constants) {
      const put = (weight: number, other: number): Edit =>
        edit(isIdle(node, other) ? 0 : weight, replaced(node, String(Number(other.toPrecision(15)))));
      // What main returns is seldom the slip.
      const usual = node.parent?.text === "return 0;" ? 0.1 : 1;
      if (Number.isInteger(value) && /^-?\d+$/.test(node.text)) {
        for (const step of [1, -1]) yield* [put(usual, value + step), put(usual / 4, value + 2 * step)];
        for (const other of [0, -value, 2 * value]) yield put(0.2, other);
      }
      if (Math.abs(value) >= 10 || !Number.isInteger(value))
        for (const factor of [10, 0.1, 100, 0.01, 1000, 0.001]) {
          const keepsKind = Number.isInteger(Number((factor * value).toPrecision(15))) === Number.isInteger(value);
          if (keepsKind && Math.abs(factor * value) < 1e15)
            yield put(0.5 / Math.abs(Math.log10(factor)), factor * value);
        }
      if (value > 1e6 && value % 10 !== 0) yield put(0.5, 1e9 + 7);
      for (const text of new Set(constants.map((other) => other.node.text)))
        if (/^\d+$/.test(text)) yield put((usual * material.nearness(text, node)) / 4, Number(text));
    }
    const letters = nodesOf(code.root, "char_literal");
    for (const letter of letters)
      for (const text of new Set(letters.map((other) => other.text)))
        yield edit(material.nearness(text, letter) / 2, replaced(letter, text));
    // An answer that is printed as a text.
    for (const string of nodesOf(code.root, "string_content").filter(({ text }) => /^-?\d+$/.test(text)))
      for (const other of [0, -1, Number(string.text) + 1, Number(string.text) - 1])
        yield edit(0.5, replaced(string, String(other)));
  },
};
