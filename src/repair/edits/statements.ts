import { callsOf, childOf, enclosing, holds, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { type Code, isBlock, isExit, isLoop, isSimple, LOOPS, neighbourOf, shapeOf, tokensOf } from "../code.js";
import { type Edit, type EditKind, edit, inserted, unindented } from "../edit.js";
import { type Choice, groupsOf } from "../material.js";

const MOST_TOKENS_COPIED = 30;

/** Each place between statements once. A mutant of a declaration repeats its whole block, so those are avoided. */
function gapsOf(code: Code): { side: "before" | "after"; anchor: Syntax; previous?: Syntax; next?: Syntax }[] {
  return code.statements.flatMap((statement) => {
    const [previous, next] = [neighbourOf(statement, -1), neighbourOf(statement, 1)];
    const isDeclaration = (node?: Syntax): boolean => node?.type === "declaration";
    const before = { side: "before" as const, anchor: statement, previous, next: statement };
    const after = { side: "after" as const, anchor: statement, previous: statement, next };
    return [
      ...(previous && (isDeclaration(statement) || isExit(previous)) ? [] : [before]),
      ...((next && !isDeclaration(next)) || isExit(statement) ? [] : [after]),
    ];
  });
}

/** The program's own statements, its initial values set again, and the clearing and sorting of its containers. */
function stepsOf(code: Code): Choice[] {
  const copies = code.statements.filter(
    (each) =>
      each.type !== "declaration" && !isLoop(each) && !isExit(each) && tokensOf(each).length <= MOST_TOKENS_COPIED,
  );
  const written = new Set(code.values.filter((value) => code.isWritten(value)).map(({ text }) => text));
  const settings = nodesOf(code.root, "init_declarator").filter(
    ({ children: [name, sign] }) => written.has(name.text) && sign?.text === "=",
  );
  const filled = callsOf(code.root, /^\w+\.\w+$/)
    .map(({ children }) => children[0].text.split("."))
    .flatMap(([name, method]) =>
      /^((push|emplace)_back|insert|append|add|begin)$/.test(code.meaningOf(method)) ? name : [],
    );
  const vectors = nodesOf(code.root, "identifier").filter((name) => /^vector\b/.test(code.typeOf(name)?.text ?? ""));
  return [
    ...copies.map(
      (each): Choice => [unindented(code, each), /^\w+ *= *[-\w.]+;?$/.test(each.text) ? 3 : isSimple(each) ? 1 : 0.3],
    ),
    ...settings.map(({ text }): Choice => [`${text};`, 3]),
    ...[...filled, ...vectors.map(({ text }) => text)]
      .flatMap((name) =>
        code.pick([`${name}.clear();`, `sort(${name}.begin(), ${name}.end());`], [`${name}.clear()`, `${name}.sort()`]),
      )
      .map((text): Choice => [text, 1]),
  ];
}

/** A missing statement, or one that stands in place of another. */
export const missingStatement: EditKind = {
  share: 8,
  *edits(code, material): Iterable<Edit> {
    const [steps, end] = [new Map(stepsOf(code)), code.pick(";", "")];
    const exitsAt = (place: Syntax): string[] => {
      const owner = enclosing(place, "function_definition");
      const isVoid = code.isPython ? owner : childOf(owner, "type")?.text === "void";
      return [
        ...(enclosing(place, ...LOOPS) ? ["break", "continue"] : []),
        ...(isVoid ? ["return"] : []),
        ...code.pick(isVoid ? [] : ["return 0"], ["exit()"]),
      ].map((text) => text + end);
    };
    for (const { side, anchor, previous, next } of gapsOf(code)) {
      const owner = isBlock(anchor.parent) ? anchor.parent?.parent : anchor.parent;
      const isBranch = /^(if|elif|else)_/.test(owner?.type ?? "");
      // What is forgotten mostly belongs at the start or the end of a block or a loop.
      const usual = !previous || !next || isLoop(previous) || isLoop(next) ? 1 : 0.3;
      const add = (weight: number, text: string): Edit =>
        edit([previous?.text, next?.text].includes(text) ? 0 : usual * weight, inserted(code, side, anchor, text));
      const scope = next ?? anchor;
      // What a loop does for each group is often needed once more after it, or before it.
      const loops = [previous, next].filter(isLoop);
      for (const [text, weight] of steps)
        yield add(
          weight * material.affinity(text, scope) ** 2 * (loops.some((loop) => loop?.text.includes(text)) ? 8 : 1),
          text,
        );
      for (const [text, weight] of previous && isSimple(previous) && previous.type !== "declaration"
        ? material.variantsOf(previous)
        : [])
        yield add(weight / usual, text);
      for (const [variable, near] of material.variablesAt(scope))
        for (const change of [" = 0", " = 1", ...code.pick(["++", "--"], [" += 1", " -= 1"])])
          yield add(near ** 2 / 8, variable + change + end);
      if (!next) for (const text of exitsAt(anchor)) yield add(isBranch ? 4 : 0.3, text);
      // The better value that a comparison has found is not stored.
      const condition = isBranch && !previous && childOf(owner, "condition");
      for (const { node, left, sign, right } of condition ? code.operations : [])
        if (condition && holds(condition, node) && /^[<>]=?$/.test(sign.text))
          for (const [cell, value] of [
            [left, right],
            [right, left],
          ])
            if (/^(identifier|subscript)/.test(cell.type)) yield add(4, `${cell.text} = ${value.text}${end}`);
    }
    const simple = code.statements.filter((each) => isSimple(each) && each.type !== "declaration");
    for (const exit of simple.filter(isExit)) for (const text of exitsAt(exit)) yield edit(4, replaced(exit, text));
    for (const group of groupsOf(simple, shapeOf).values())
      for (const statement of group)
        for (const text of new Set(group.map((other) => other.text)))
          yield edit(4 * material.affinity(text, statement), replaced(statement, text));
  },
};
