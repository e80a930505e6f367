import { both } from "../../core/wording.js";
import { enclosing, replaced, type Syntax } from "../../languages/syntax.js";
import { type Code, tokensOf } from "../code.js";
import { because, type Edit, type EditKind, edit, type Reason } from "../edit.js";
import { constantsOf } from "./constants.js";

const TOO_SMALL: Reason = {
  title: both("has too small an infinity", "ma za małą nieskończoność"),
  text: both(
    "This number stands for infinity, but real values can go beyond it.",
    "Ta liczba udaje nieskończoność, ale prawdziwe wartości mogą ją przekroczyć.",
  ),
};
const TOO_LARGE: Reason = {
  title: both("adds to too large an infinity", "dodaje do za dużej nieskończoności"),
  text: both(
    "This infinity is the largest number of its type, so adding anything to it overflows.",
    "Ta nieskończoność to największa liczba swojego typu, więc po dodaniu czegokolwiek już się w nim nie mieści.",
  ),
};

/** The name to which this value is assigned. */
function targetOf({ field, parent }: Syntax): Syntax | undefined {
  const isSet = /^(value|right)$/.test(field ?? "") && parent?.children[1]?.text === "=";
  return isSet ? tokensOf(parent.children[0])[0] : undefined;
}

/** `1e18` is a double, which `min` refuses beside an integer. */
function infinityFor(code: Code, node: Syntax, sign: number): string {
  return (
    (sign < 0 ? "-" : "") +
    code.pick(targetOf(node) || /\de/.test(node.text) ? "1e18" : "1000000000000000000LL", "10**18")
  );
}

/** An infinity that real values can pass, one so large that adding to it overflows, or a 0 that should be one. */
export const wrongInfinity: EditKind = {
  share: 2,
  atLikePlaces: 1,
  *edits(code): Iterable<Edit> {
    const moduli = new Set(code.operations.flatMap(({ sign, right }) => (sign.text.startsWith("%") ? right.text : [])));
    for (const { node, value } of constantsOf(code).filter((each) => !enclosing(each.node, "array_declarator"))) {
      const target = targetOf(node);
      const type = target && code.typeOf(target);
      const isInt = type && code.meaningOf(type.text) === "int";
      const put = (weight: number, sign: number): Edit => edit(weight, replaced(node, infinityFor(code, node, sign)));
      if (Math.abs(value) >= 1e5 && !moduli.has(node.text)) {
        const isInfinity = Math.abs(value) >= 1e8 && !moduli.has((target ?? node.parent?.children[1])?.text ?? "");
        const reason = isInfinity && Math.abs(value) < 1e16 ? TOO_SMALL : undefined;
        const larger = put(isInfinity ? 1 : 0.1, value);
        if (isInt)
          yield because(
            reason,
            edit(larger.weight, larger.splices, replaced(type, code.spellingOf("long long", type))),
          );
        else yield* [because(reason, larger), put(larger.weight / 4, -value)];
      }
      if (
        target &&
        Math.abs(value) < 2e9 &&
        !enclosing(node, "for_statement")?.children.includes(node.parent?.parent as Syntax)
      )
        yield* isInt
          ? ["-2000000001", "2e9"].map((text) => edit(0.2, replaced(node, text)))
          : [put(0.2, -1), put(0.2, 1)];
    }
    for (const limit of code.values.filter(({ text }) => /^L?LONG(_LONG)?_MAX$/.test(text)))
      yield because(TOO_LARGE, edit(1, replaced(limit, infinityFor(code, limit, 1))));
  },
};
