import { childOf, enclosing, replaced } from "../../languages/syntax.js";
import { type Edit, type EditKind, edit } from "../edit.js";
import { constantsOf } from "./constants.js";

/** An infinity that answers or coordinates can pass, or one so large that adding to it overflows. */
export const wrongInfinity: EditKind = {
  fixes: ["overflow", "negative"],
  *edits(code): Iterable<Edit> {
    const large = constantsOf(code).filter(({ value }) => Math.abs(value) >= 1e5);
    const outermost = large.filter(
      ({ node }) => !large.some((other) => other.node === node.parent) && !enclosing(node, "array_declarator"),
    );
    const infinite = (value: number): string => (value < 0 ? "-" : "") + code.pick("1000000000000000000LL", "10**18");
    for (const { node, value } of outermost) {
      const cost = Math.abs(value) < 1e8 ? 3.5 : 2.5;
      const same = outermost.filter((other) => other.node.text === node.text);
      yield edit(cost, replaced(node, infinite(value)));
      yield edit(3, replaced(node, infinite(-value)));
      if (same.length > 1)
        yield edit(
          cost + 0.25,
          same.map((each) => replaced(each.node, infinite(value))),
        );
      // It may need a wider variable too.
      const type = childOf(enclosing(node, "declaration"), "type");
      if (type?.text === "int") yield edit(cost + 0.25, replaced(type, "long long"), replaced(node, infinite(value)));
    }
    for (const limit of code.values.filter(({ text }) => /^L?LONG_MAX$/.test(text)))
      yield edit(2.5, replaced(limit, infinite(1)));
  },
};
