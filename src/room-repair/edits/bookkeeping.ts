import { childOf, enclosing, holds, nodesOf, replaced } from "../../languages/syntax.js";
import { bodyOf, isSimple, isSubscript, LOOPS, neighbourOf, statementsIn } from "../../repair/code.js";
import { type Edit, type EditKind, edit, inserted } from "../../repair/edit.js";

/** A missing step of a search: marking a node as visited, skipping a visited one, popping the queue, or comparing costs. */
export const missingBookkeeping: EditKind = {
  share: 5,
  *edits(code, material): Iterable<Edit> {
    for (const { node, left, sign, right } of code.operations) {
      const head = childOf(enclosing(node, "if_statement"), "condition");
      const guard = head && code.conditions.find((each) => holds(head, each));
      if (guard && sign.text === "=" && isSubscript(left) && right.text.includes("+"))
        yield edit(1, replaced(guard, `${right.text} < ${left.text}`));
    }
    const tables = new Set(
      code.values
        .filter((value) => isSubscript(value) && code.conditions.some((condition) => holds(condition, value)))
        .map(({ children }) => children[0].text),
    );
    const written = new Set(
      code.operations.flatMap(({ sign, left }) =>
        sign.text === "=" && isSubscript(left) ? left.children[0].text : [],
      ),
    );
    const read = new Set(code.readings.flat().map(({ children }) => children[0]?.text));
    const sets = new Set(code.operations.flatMap(({ sign, right }) => (/in$/.test(sign.text) ? right.text : [])));
    const skip = (test: string): string => code.pick(`if (${test}) continue;`, `if ${test}: continue`);
    const step = /\b(top|front|back|pop\w*|heappop|push\w*|heappush|append)\(/;
    const starts = nodesOf(code.root, "function_definition").flatMap((owner) =>
      statementsIn(bodyOf(owner)).slice(0, 1),
    );
    for (const statement of code.statements.filter(
      (each) => (isSimple(each) && step.test(each.text)) || starts.includes(each),
    )) {
      const add = (text: string): Edit =>
        edit(
          /\b(top|front|\w*pop\w*)\(/.test(statement.text) ? 1 : 0.2,
          inserted(code, starts.includes(statement) ? "before" : "after", statement, text),
        );
      const names = material
        .variablesAt(neighbourOf(statement, 1) ?? statement)
        .flatMap(([text]) => (/^\w+$/.test(text) && material.nearness(text, statement) >= 1 / 3 ? text : []));
      const queue = /(\w+)\.(?:top|front)\(/.exec(statement.text)?.[1];
      if (queue) yield add(`${queue}.pop();`);
      for (const name of names) {
        for (const set of sets) yield* [`${set}.add(${name})`, skip(`${name} in ${set}`)].map(add);
        for (const table of [...tables].filter((each) => !read.has(each) && code.fits(each, statement))) {
          const cell = `${table}[${name}]`;
          for (const value of [1, 0]) yield add(`${cell} = ${value}${code.pick(";", "")}`);
          if (!written.has(table) || !enclosing(statement, ...LOOPS)) continue;
          for (const test of [cell, ...names.flatMap((other) => (other === name ? [] : `${other} > ${cell}`))])
            yield add(skip(test));
        }
      }
    }
  },
};
