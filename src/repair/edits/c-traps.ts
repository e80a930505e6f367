import { childOf, nodesOf, replaced } from "../../languages/syntax.js";
import { bodyOf, statementsIn } from "../code.js";
import { type Edit, type EditKind, edit, inserted } from "../edit.js";

/** Pitfalls of C and C++: no initial value, a shadowed variable, a copy in place of a reference, a missing return. */
export const cTrap: EditKind = {
  fixes: ["uninitialised", "missing-return"],
  *edits(code): Iterable<Edit> {
    if (code.isPython) return;
    for (const declaration of code.statements.filter(({ type }) => type === "declaration")) {
      const declarators = declaration.children.filter(({ field }) => field === "declarator");
      for (const name of declarators.filter(({ type }) => type !== "init_declarator"))
        for (const value of name.type === "identifier" ? ["0", "4e18"] : ["{0}"])
          yield edit(3.75, replaced(name, `${name.text} = ${value}`));
      // It shadows a variable of the same name.
      if (declarators.length === 1 && code.namesAt(declaration).has(declarators[0].children[0]?.text))
        yield edit(1.5, replaced(declaration, `${declarators[0].text};`));
    }
    for (const owner of nodesOf(code.root, "parameter_declaration", "for_range_loop")) {
      const [type, name] = [childOf(owner, "type"), childOf(owner, "declarator")];
      if (code.source.language === "C++" && name?.type === "identifier")
        yield edit(type?.type === "template_type" ? 2 : 4, replaced(name, `&${name.text}`));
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
        yield edit(2.25, replaced(statement, `return ${statement.text}`));
    }
  },
};
