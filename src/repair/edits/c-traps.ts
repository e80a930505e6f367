import { both } from "../../core/wording.js";
import { childOf, nodesOf, replaced } from "../../languages/syntax.js";
import { bodyOf, statementsIn, tokensOf } from "../code.js";
import { because, type Edit, type EditKind, edit, inserted, type Reason } from "../edit.js";

const UNSET: Reason = {
  title: both("reads a variable with no value", "czyta zmienną bez wartości"),
  text: both(
    "A variable declared in a function does not start at 0: it holds whatever was in the memory.",
    "Zmienna zadeklarowana w funkcji nie ma na początku wartości 0, tylko to, co akurat było w pamięci.",
  ),
};

/** Pitfalls of C and C++: no initial value, a shadowed variable, a copy in place of a reference, a missing return. */
export const cTrap: EditKind = {
  share: 3,
  *edits(code): Iterable<Edit> {
    if (code.isPython) return;
    const read = new Set(code.readings.flat().flatMap((target) => (target.type === "identifier" ? target.text : [])));
    for (const declaration of code.statements.filter(({ type }) => type === "declaration")) {
      const declarators = declaration.children.filter(({ field }) => field === "declarator");
      const sorts = code.namesAt(declaration.children[declaration.children.length - 1]);
      for (const name of declarators.filter(({ type }) => type !== "init_declarator")) {
        const { text } = tokensOf(name)[0];
        const values = { number: ["0", "1", "1e18"], "number[]": ["{0}"] }[sorts.get(text) ?? ""];
        for (const value of (!read.has(text) && values) || [])
          yield because(UNSET, edit(value.includes("0") ? 1 : 0.1, replaced(name, `${name.text} = ${value}`)));
      }
      // It shadows a variable of the same name.
      if (declarators.length === 1 && code.namesAt(declaration).has(declarators[0].children[0]?.text))
        yield edit(4, replaced(declaration, `${declarators[0].text};`));
    }
    for (const owner of nodesOf(code.root, "parameter_declaration", "for_range_loop")) {
      const [type, name] = [childOf(owner, "type"), childOf(owner, "declarator")];
      if (code.source.language === "C++" && name?.type === "identifier")
        yield edit(type?.type === "template_type" ? 2 : 0.2, replaced(name, `&${name.text}`));
    }
    for (const owner of nodesOf(code.root, "function_definition")) {
      const [type, last] = [childOf(owner, "type"), statementsIn(bodyOf(owner)).at(-1)];
      if (
        !type ||
        !last ||
        type.text === "void" ||
        last.type === "return_statement" ||
        /\bmain\s*\(/.test(childOf(owner, "declarator")?.text ?? "")
      )
        continue;
      yield* ["return 0;", "return -1;"].map((text) => edit(2, inserted(code, "after", last, text)));
      for (const statement of nodesOf(owner, "expression_statement"))
        yield edit(1, replaced(statement, `return ${statement.text}`));
    }
  },
};
