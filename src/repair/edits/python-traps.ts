import { both } from "../../core/wording.js";
import { callsOf, childOf, enclosing, holds, nodesOf, replaced } from "../../languages/syntax.js";
import { argumentsOf, type Code, isCall, isSubscript, LOOPS, partsOf, statementsIn } from "../code.js";
import { because, type Edit, type EditKind, edit, inserted, type Reason } from "../edit.js";

const SHARED_LIST: Reason = {
  title: both("shares one list among all rows", "ma jedną wspólną listę zamiast wielu"),
  text: both(
    "Multiplying with * does not copy the inner list, so all the rows were one shared list.",
    "Mnożenie przez * nie kopiuje wewnętrznej listy, więc wszystkie wiersze były jedną wspólną listą.",
  ),
};
const UNUSED_SORT: Reason = {
  title: both("throws the sorted list away", "nie używa posortowanej listy"),
  text: both(
    "sorted() gives a new list, and leaves the old one as it was.",
    "sorted() zwraca nową listę, a starą zostawia bez zmian.",
  ),
};

/** Pitfalls of Python: a shared list, a list changed in its own loop, 0 confused with None, an unused result. */
export const pythonTrap: EditKind = {
  share: 8,
  *edits(code): Iterable<Edit> {
    if (!code.isPython) return;
    for (const { node, left, sign, right } of code.operations) {
      const [item] = sign.text === "*" && left.type === "list" ? partsOf(left) : [];
      const count = right.type === "parenthesized_expression" ? right.text : `(${right.text})`;
      if (item && /[[({]/.test(item.text)) {
        const reason = /^(\[|list\()/.test(item.text) ? SHARED_LIST : undefined;
        yield because(reason, edit(4, replaced(node, `[${item.text} for _ in range${count}]`)));
      }
      if (sign.text === "=" && right.type === "assignment")
        yield edit(2, replaced(right, `${childOf(right, "right")?.text}; ${right.text}`));
      if (sign.text === "=" && right.type === "identifier") yield edit(0.1, replaced(right, `${right.text}[:]`));
      if (sign.text === "=" && /^input\(\)\.split\(\)$/.test(right.text))
        yield edit(2, replaced(right, `list(map(int, ${right.text}))`));
    }
    for (const list of nodesOf(code.root, "for_statement").flatMap((loop) => childOf(loop, "right") ?? []))
      if (!isCall(list))
        yield* [`list(${list.text})`, `sorted(${list.text})`].map((text) => edit(0.7, replaced(list, text)));
    for (const name of code.conditions.flatMap((condition) => nodesOf(condition, "identifier")))
      if (name.field === "condition" || /^(not|boolean)_operator$/.test(name.parent?.type ?? ""))
        yield edit(1, replaced(name, `(${name.text} is not None)`));
    // A dictionary that lacks the key.
    for (const cell of code.values.filter((value) => isSubscript(value) && value.field !== "left"))
      if (cell.parent?.type === "for_statement")
        yield edit(0.5, replaced(cell, `${cell.children[0].text}.get(${partsOf(cell)[1].text}, [])`));
    for (const setting of code.operations.filter(
      ({ sign, left }) => /^[-+]?=$/.test(sign.text) && left.type === "identifier",
    )) {
      const [first] = statementsIn(childOf(enclosing(setting.node, "function_definition"), "body"));
      if (first && code.namesAt(code.root).has(setting.left.text))
        yield edit(1, inserted(code, "before", first, `global ${setting.left.text}`));
    }
    for (const call of callsOf(code.root, /^sorted$/).filter(({ parent }) => parent?.type === "expression_statement"))
      yield because(UNUSED_SORT, edit(4, replaced(call, `${argumentsOf(call)[0]?.text} = ${call.text}`)));
    yield* reusedNames(code);
  },
};

/** A loop has no variables of its own, so it overwrites those that are needed after it. */
function* reusedNames(code: Code): Iterable<Edit> {
  const names = code.values.filter(({ type }) => type === "identifier");
  const targets = nodesOf(code.root, "assignment", "for_statement")
    .flatMap((owner) => nodesOf(childOf(owner, "left"), "identifier"))
    .filter((name) => !enclosing(name, "subscript", "attribute"));
  for (const loop of nodesOf(code.root, ...LOOPS)) {
    const own = new Set(targets.filter((name) => holds(loop, name)).map(({ text }) => text));
    const reused = [...own].filter(
      (text) =>
        targets.some((name) => name.text === text && name.end <= loop.start) &&
        names.some((name) => name.text === text && name.start >= loop.end),
    );
    for (const some of reused.length > 1 ? [reused, ...reused.map((text) => [text])] : reused.map((text) => [text]))
      yield edit(
        0.5,
        names
          .filter((name) => holds(loop, name) && some.includes(name.text))
          .map((name) => replaced(name, `${name.text}_`)),
      );
  }
}
