import { callsOf, childOf, replaced } from "../../languages/syntax.js";
import { isNumber, partsOf } from "../code.js";
import { type Edit, type EditKind, edit } from "../edit.js";

/** An index, a bound or an argument that is one too high or too low. */
export const offByOne: EditKind = {
  fixes: ["skipped-pillar", "out-of-bounds", "exception"],
  *edits(code): Iterable<Edit> {
    const compared = new Set(
      code.operations.flatMap(({ sign, right }) => (/^([<>]=?|=)$/.test(sign.text) ? right : [])),
    );
    for (const value of code.values.filter((each) => !isNumber(each))) {
      const { parent, field } = value;
      const isBound = /^(range|sort|iota|fill)\(/.test(parent?.parent?.text ?? "") && parent?.type === "argument_list";
      const isIndex = field === "subscript" || parent?.type === "subscript_argument_list" || parent?.type === "slice";
      const isNumeric = !/^(function|.*[>\]])$/.test(code.namesAt(value).get(value.text) ?? "");
      if (!isBound && !(isNumeric && (isIndex || compared.has(value) || parent?.type === "argument_list"))) continue;
      for (const step of ["+ 1", "- 1"]) yield edit(isBound ? 2 : 3.5, replaced(value, `${value.text} ${step}`));
    }
    // A loop or a sort that should count from 1, or from 0.
    for (const call of callsOf(code.root, /^(range|sort)$/)) {
      const [first, second] = partsOf(childOf(call, "arguments"));
      if (first && !second)
        yield* [`1, ${first.text}`, `1, ${first.text} + 1`].map((text) => edit(2.5, replaced(first, text)));
      if (second)
        yield* ["+ 1", "- 1"].map((step) =>
          edit(
            2.5,
            [first, second].map((end) => replaced(end, `${end.text} ${step}`)),
          ),
        );
    }
  },
};
