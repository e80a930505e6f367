import { holds, nodesOf, replaced } from "../../languages/syntax.js";
import { isMember, isNumber, isSubscript } from "../code.js";
import { type Edit, type EditKind, edit } from "../edit.js";

/** One name in place of another that is used in the same way. */
export const wrongName: EditKind = {
  share: 18,
  atLikePlaces: 0.2,
  *edits(code, material): Iterable<Edit> {
    const [values, read] = [new Set(code.values), code.readings.flat()];
    for (const name of nodesOf(code.root, "identifier", "field_identifier")) {
      if (!values.has(name) && !/^(field|attribute|function)$/.test(name.field ?? "")) continue;
      // A name that is read from the input is seldom the wrong one.
      const usual = read.some((target) => holds(target, name)) ? 0.2 : 1;
      for (const [other, weight] of material.namesFor(name)) yield edit(usual * weight, replaced(name, other));
    }
  },
};

/** A variable or a cell in place of another value. */
export const wrongValue: EditKind = {
  share: 3,
  *edits(code, material): Iterable<Edit> {
    for (const value of code.numbers.filter(
      (node) => node.type === "identifier" || isNumber(node) || isSubscript(node) || isMember(node),
    )) {
      // One that is on the line already would mostly give `a - a` or `a < a`.
      const others = material
        .variablesAt(value)
        .filter(([text]) => !value.parent?.children.some((each) => each.text === text));
      for (const [text, near] of others) yield edit(near ** 2, replaced(value, text));
      const isOperand = /^([-+*/%]|\/\/)/.test(value.parent?.children[1]?.text ?? "");
      if (!isNumber(value) && !isOperand) for (const text of ["0", "1"]) yield edit(1, replaced(value, text));
    }
  },
};
