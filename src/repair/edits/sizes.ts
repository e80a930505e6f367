import { callsOf, childOf, nodesOf, replaced } from "../../languages/syntax.js";
import { isNumber, partsOf } from "../code.js";
import { bracketed, type Edit, type EditKind, edit, inserted } from "../edit.js";
import { constantsOf } from "./constants.js";

/** An array, or a limit on recursion, that is too small. */
export const smallSize: EditKind = {
  fixes: ["out-of-bounds", "exception", "recursion", "partial", "many-pillars", "large-numbers"],
  *edits(code): Iterable<Edit> {
    const sizes = code.isPython
      ? code.operations.flatMap(({ left, sign, right }) => (sign.text === "*" && left.type === "list" ? right : []))
      : nodesOf(code.root, "array_declarator").flatMap((array) => childOf(array, "size") ?? []);
    const lists = [
      ...callsOf(code.root, /^range$|resize$|assign$/).map((call) => childOf(call, "arguments")),
      ...nodesOf(code.root, "init_declarator")
        .map((node) => childOf(node, "value"))
        .filter((list) => list?.type === "argument_list"),
    ];
    // `vector<int> v(n);` reads as the declaration of a function.
    lists.push(...nodesOf(code.root, "parameter_list").filter((list) => list.parent?.parent?.type === "declaration"));
    const counts = lists
      .filter((list) => list && list.parent?.parent?.type !== "for_statement")
      .flatMap((list) => partsOf(list).slice(0, 1));
    const constants = constantsOf(code).filter(
      ({ node, value }) => value >= 100 && value < 1e6 && !/binary/.test(node.parent?.type ?? ""),
    );
    const places = [...new Set([...constants.map(({ node }) => node), ...sizes, ...counts])];
    for (const place of places) {
      const value = constants.find(({ node }) => node === place)?.value;
      if (value === undefined && isNumber(place)) continue;
      const larger =
        value === undefined
          ? [`2 * ${bracketed(place)} + 5`]
          : [2 * value + 10, value < 2e5 ? (value < 9000 ? 100 : 10) * value + 10 : []].flat();
      const same = places.filter(({ text }) => text === place.text);
      for (const [index, size] of larger.entries()) {
        yield edit(3 + index / 2, replaced(place, String(size)));
        if (same.length > 1)
          yield edit(
            3.25 + index / 2,
            same.map((each) => replaced(each, String(size))),
          );
      }
    }
    if (code.isPython && !code.source.text.includes("setrecursionlimit"))
      yield edit(3, inserted(code, "before", partsOf(code.root)[0], "import sys; sys.setrecursionlimit(10**6)"));
  },
};
