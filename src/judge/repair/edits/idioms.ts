import { childOf, enclosing, nodesOf } from "../../syntax.js";
import { bodyOf, isCall, isSubscript, partsOf, statementsIn } from "../code.js";
import type { Edit, EditKind } from "../edit.js";
import { edit, inserted, replaced } from "../edit.js";
/** What looks right in its language and is not: shared lists, a list changed in its own loop, a 0 taken for "none", a copy, no starting value. */
export const languageTrap: EditKind = {
  fixes: ["uninitialised", "missing-return", "exception"],
  *edits(code): Iterable<Edit> {
    if (code.isPython) {
      for (const { node, left, sign, right } of code.operations) {
        const [item] = sign.text === "*" && left.type === "list" ? partsOf(left) : [];
        if (item && /[[({]/.test(item.text))
          yield edit(
            1,
            replaced(
              node,
              `[${item.text} for _ in range${right.type === "parenthesized_expression" ? right.text : `(${right.text})`}]`,
            ),
          );
        if (sign.text === "=" && right.type === "identifier") yield edit(3.5, replaced(right, `${right.text}[:]`));
        if (sign.text === "=" && /^input\(\)\.split\(\)$/.test(right.text))
          yield edit(2, replaced(right, `list(map(int, ${right.text}))`));
        if (sign.text === "=" && isSubscript(right)) yield edit(4, replaced(right, `int(${right.text})`));
      }
      for (const list of nodesOf(code.root, "for_statement").flatMap((loop) => childOf(loop, "right") ?? []))
        if (!isCall(list))
          yield* [`list(${list.text})`, `sorted(${list.text})`].map((text) => edit(2.5, replaced(list, text)));
      for (const name of code.conditions.flatMap((condition) => nodesOf(condition, "identifier")))
        if (name.field === "condition" || /^(not|boolean)_operator$/.test(name.parent?.type ?? ""))
          yield edit(2.25, replaced(name, `(${name.text} is not None)`));
      // A dictionary that lacks the key.
      for (const cell of code.values.filter((value) => isSubscript(value) && value.field !== "left"))
        if (cell.parent?.type === "for_statement")
          yield edit(3, replaced(cell, `${cell.children[0].text}.get(${partsOf(cell)[1].text}, [])`));
      for (const setting of code.operations.filter(
        ({ sign, left }) => /^[-+]?=$/.test(sign.text) && left.type === "identifier",
      )) {
        const [first] = statementsIn(childOf(enclosing(setting.node, "function_definition"), "body"));
        if (first && code.namesAt(code.root).has(setting.left.text))
          yield edit(2.25, inserted(code, "before", first, `global ${setting.left.text}`));
      }
      return;
    }
    for (const declaration of code.statements.filter(({ type }) => type === "declaration")) {
      const declarators = declaration.children.filter(({ field }) => field === "declarator");
      for (const name of declarators.filter(({ type }) => type !== "init_declarator"))
        for (const value of name.type === "identifier" ? ["0", "4e18"] : ["{0}"])
          yield edit(3.75, replaced(name, `${name.text} = ${value}`));
      // It hides a variable of the same name.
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
