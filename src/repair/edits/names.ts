import { childOf, enclosing, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { holds, isCall, isMember, isSimple, isSubscript, tokensOf } from "../code.js";
import { type Edit, type EditKind, edit } from "../edit.js";

const OPPOSITES_IN_C = [
  ["min", "max"],
  ["first", "second"],
  ["front", "back"],
  ["lower_bound", "upper_bound"],
  ["pop_back", "pop_front"],
  ["less", "greater"],
];
const OPPOSITES_IN_PYTHON = [
  ["min", "max"],
  ["bisect_left", "bisect_right", "bisect"],
  ["pop", "popleft"],
  ["append", "appendleft", "extend"],
  ["any", "all"],
];

/** How a name is used at one place: alone, called, with indices or with members. */
function useOf(name: Syntax): string {
  let use = "";
  for (let node = name; node.parent && node.parent.children[0] === node; node = node.parent) {
    if (isSubscript(node.parent)) use += "[]";
    else if (isCall(node.parent)) use += "()";
    else if (isMember(node.parent)) return `${use}.`;
    else break;
  }
  return use;
}

function differByALetter(a: string, b: string): boolean {
  return (
    a.length === b.length &&
    [...a].filter((letter, index) => letter !== b[index]).length === 1 &&
    (a.length > 1 || "ij ji uv vu ab ba".includes(a + b))
  );
}

/** One name in place of another that is used in the same way. */
export const wrongName: EditKind = {
  fixes: ["radius", "input-order", "target-direction", "source-vertical", "exception"],
  *edits(code, axes): Iterable<Edit> {
    const isField = ({ field }: Syntax): boolean => field === "field" || field === "attribute";
    const all = nodesOf(code.root, "identifier", "field_identifier");
    const constants = new Set(
      all
        .filter((name) => name.field === "declarator" && enclosing(name, "declaration")?.text.startsWith("const"))
        .map(({ text }) => text),
    );
    const read = code.readings.flat();
    const readNames = new Set(read.map((target) => tokensOf(target)[0].text));
    const used = new Set(
      all
        .filter((name) => name.field !== "declarator" && !read.some((target) => holds(target, name)))
        .map(({ text }) => text),
    );
    const uses = new Set(all.map((name) => name.text + useOf(name)));
    const fields = new Set(
      all.filter((name) => isField(name) && name.parent?.field !== "function").map(({ text }) => text),
    );
    for (const name of all.filter((each) => isField(each) || each.field === "function" || code.values.includes(each))) {
      const { text } = name;
      for (const other of code.pick(OPPOSITES_IN_C, OPPOSITES_IN_PYTHON).find((words) => words.includes(text)) ?? [])
        yield edit(2, replaced(name, other));
      const isAssigned =
        name.parent?.type === "update_expression" ||
        (name.field === "left" && name.parent?.type === "assignment_expression");
      const visible = new Map([...code.namesAt(name)].filter(([other]) => !isAssigned || !constants.has(other)));
      const sort = visible.get(text);
      const [use, statement] = [useOf(name), code.statements.findLast((each) => holds(each, name))];
      // Only Python gets this far with a misspelt name.
      const isMisspelt = code.isPython && !sort && !isField(name) && name.field !== "function" && use !== ".";
      const others = isField(name)
        ? [...(fields.has(text) ? fields : [])]
        : [...visible].flatMap(([other, kind]) =>
            (kind === sort || isMisspelt) && uses.has(other + use) ? other : [],
          );
      const near = new Set(
        statement &&
          tokensOf(isSimple(statement) ? (statement.parent?.parent ?? statement) : statement).map(
            (token) => token.text,
          ),
      );
      const again =
        statement &&
        nodesOf(isSimple(statement) ? statement : childOf(statement, "condition"), name.type).filter(
          (each) => each.text === text,
        );
      for (const other of others) {
        const isLikely = axes.areAlike(text, other) || differByALetter(text, other);
        const likeness = axes.otherOf(text) === other ? 1 : isLikely ? 2 : near?.has(other) ? 3.5 : 4.5;
        // A name that is never used was probably meant here, and one that is read from the input is seldom the wrong one.
        const cost =
          likeness -
          (used.has(other) ? 0 : 0.75) +
          (read.some((target) => holds(target, name)) && readNames.has(other) ? 2 : 0);
        yield edit(cost, replaced(name, other));
        if (cost < 3 && again?.[0] === name && again.length > 1)
          yield edit(
            cost + 0.5,
            again.map((each) => replaced(each, other)),
          );
      }
    }
  },
};
