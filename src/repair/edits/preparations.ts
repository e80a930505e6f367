import { callsOf, nodesOf } from "../../languages/syntax.js";
import { bodyOf, LOOPS, partsOf, statementsIn, tokensOf } from "../code.js";
import { type Edit, type EditKind, edit, inserted } from "../edit.js";

/** A missing step before a loop or each of its rounds: resetting a variable, or clearing or sorting a container. */
export const missingPreparation: EditKind = {
  fixes: ["memory"],
  *edits(code): Iterable<Edit> {
    const filled = new Set(
      callsOf(code.root, /^\w+\.(push_back|emplace_back|pb|PB|insert|append|add)$/).map(
        ({ children }) => children[0].children[0]?.text,
      ),
    );
    for (const declaration of nodesOf(code.root, "declaration").filter(({ text }) => /^vector\b/.test(text)))
      filled.add(nodesOf(declaration, "identifier")[0]?.text);
    const firstValues = new Map<string, string>();
    const settings = [
      ...nodesOf(code.root, "init_declarator"),
      ...code.operations.flatMap(({ node, sign }) => (sign.text === "=" ? node : [])),
    ];
    for (const {
      text,
      children: [name, sign],
    } of settings.sort((a, b) => a.start - b.start))
      if (name.type === "identifier" && sign.text === "=" && !firstValues.has(name.text))
        firstValues.set(name.text, text);
    const changed = new Set([
      ...code.operations.flatMap(({ sign, left }) => (/^[-+]?=$/.test(sign.text) ? left.text : [])),
      ...nodesOf(code.root, "update_expression")
        .flatMap(partsOf)
        .map(({ text }) => text),
    ]);
    const steps = [
      ...[...filled].flatMap((name) =>
        code
          .pick([`${name}.clear();`, `sort(${name}.begin(), ${name}.end());`], [`${name}.clear()`, `${name}.sort()`])
          .map((text) => [name, text]),
      ),
      ...[...firstValues]
        .filter(([name, text]) => changed.has(name) && !/input|read/.test(text))
        .map(([name, text]) => [name, text + code.pick(";", "")]),
    ];
    for (const owner of nodesOf(code.root, ...LOOPS, "function_definition")) {
      const [words, [first]] = [new Set(tokensOf(owner).map(({ text }) => text)), statementsIn(bodyOf(owner))];
      for (const [name, text] of steps.filter(([each]) => words.has(each)))
        for (const place of [owner.type === "function_definition" ? undefined : owner, first])
          if (place && code.namesAt(place).has(name)) yield edit(3, inserted(code, "before", place, text));
    }
  },
};
