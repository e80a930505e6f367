import { replaced } from "../../languages/syntax.js";
import { type Edit, type EditKind, edit } from "../edit.js";

/** A number of the input that is not read, so that all after it are out of step. */
export const missingRead: EditKind = {
  fixes: ["input-order"],
  *edits(code): Iterable<Edit> {
    for (const items of code.readings.filter(({ length }) => length === 3 || length === 4))
      for (const [index, item] of items.entries()) {
        const unused = [...code.namesAt(item).keys()].filter((name) => !code.values.some(({ text }) => text === name));
        const sign = code.pick(" >> ", ", ");
        for (const name of code.pick(unused, ["_"])) {
          if (index === 0) yield edit(2.25, replaced(item, name + sign + item.text));
          yield edit(2, replaced(item, item.text + sign + name));
        }
      }
  },
};
