import type { Syntax } from "../../syntax.js";
import { callsOf, childOf, enclosing, nodesOf } from "../../syntax.js";
import {
  bodyOf,
  type Code,
  holds,
  isSimple,
  isSubscript,
  LOOPS,
  neighbourOf,
  partsOf,
  statementsIn,
  tokensOf,
} from "../code.js";
import type { Edit, EditKind } from "../edit.js";
import { edit, inserted } from "../edit.js";
import { readingsOf } from "../readings.js";

type Place = [side: "before" | "after", statement: Syntax];

/** Giving a variable its first value again, emptying a container, or sorting it, ahead of a loop or of each round. */
function* preparations(code: Code): Iterable<[string, Place]> {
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
        if (place && code.namesAt(place).has(name)) yield [text, ["before", place]];
  }
}

/** Marking a place as visited, skipping one that is, or taking it off the queue. */
function* bookkeeping(code: Code): Iterable<[string, Place]> {
  const tables = new Set(
    code.values
      .filter((value) => isSubscript(value) && code.conditions.some((condition) => holds(condition, value)))
      .map(({ children }) => children[0].text),
  );
  const written = new Set(
    code.operations.flatMap(({ sign, left }) => (sign.text === "=" && isSubscript(left) ? left.children[0].text : [])),
  );
  const read = new Set(
    readingsOf(code)
      .flat()
      .map(({ children }) => children[0]?.text),
  );
  const sets = new Set(code.operations.flatMap(({ sign, right }) => (/in$/.test(sign.text) ? right.text : [])));
  const skip = (test: string): string => code.pick(`if (${test}) continue;`, `if ${test}: continue`);
  const step = /\b(top|front|back|pop\w*|heappop|push\w*|heappush|append)\(/;
  const starts = nodesOf(code.root, "function_definition").flatMap((owner) => statementsIn(bodyOf(owner)).slice(0, 1));
  for (const statement of code.statements.filter(
    (each) => (isSimple(each) && step.test(each.text)) || starts.includes(each),
  )) {
    const place: Place = [starts.includes(statement) ? "before" : "after", statement];
    const near = [neighbourOf(statement, -2), neighbourOf(statement, -1), statement].flatMap((each) =>
      each && (each === statement || isSimple(each)) ? nodesOf(each, "identifier") : [],
    );
    const visible = code.namesAt(neighbourOf(statement, 1) ?? statement);
    const names = [
      ...new Set(
        near
          .filter(
            (name) =>
              !name.parent ||
              name.field === "declarator" ||
              name.parent.children[0] !== name ||
              !/subscript|call|field|attribute/.test(name.parent.type),
          )
          .map(({ text }) => text),
      ),
    ].filter((name) => /^(number|any)$/.test(visible.get(name) ?? ""));
    const queue = /(\w+)\.(?:top|front)\(/.exec(statement.text)?.[1];
    if (queue) yield [`${queue}.pop();`, place];
    for (const name of names) {
      for (const set of sets)
        yield* [`${set}.add(${name})`, skip(`${name} in ${set}`)].map((text): [string, Place] => [text, place]);
      for (const table of [...tables].filter((each) => !read.has(each) && code.fits(each, statement))) {
        const cell = `${table}[${name}]`;
        for (const value of [1, 0]) yield [`${cell} = ${value}${code.pick(";", "")}`, place];
        if (!written.has(table) || !enclosing(statement, ...LOOPS)) continue;
        for (const test of [cell, ...names.flatMap((other) => (other === name ? [] : `${other} > ${cell}`))])
          yield [skip(test), place];
      }
    }
  }
}

/** Leaving after an answer, or storing the better value that a condition has just found. */
function* consequences(code: Code): Iterable<[string, Place]> {
  for (const branch of nodesOf(code.root, "if_statement", "elif_clause", "else_clause")) {
    const last = statementsIn(bodyOf(branch)).at(-1);
    if (!last) continue;
    const exits = [
      ...code.pick(["return 0;", "return;"], ["exit()", "return"]),
      ...(enclosing(branch, ...LOOPS) ? ["break", "continue"].map((word) => word + code.pick(";", "")) : []),
    ];
    const tests = code.operations.filter(
      ({ node, sign }) => /^[<>]$/.test(sign.text) && holds(childOf(branch, "condition") ?? last, node),
    );
    const stores = tests
      .flatMap(({ left, right }) => [
        [left, right],
        [right, left],
      ])
      .filter(([cell]) => /^(identifier|subscript)/.test(cell.type));
    for (const text of exits) yield [text, ["after", last]];
    for (const [cell, value] of stores)
      yield [`${cell.text} = ${value.text}${code.pick(";", "")}`, ["before", statementsIn(bodyOf(branch))[0]]];
  }
}

/** A statement that is missing. */
export const missingStatement: EditKind = {
  fixes: ["stale-entries", "extra-output", "memory", "recursion", "loop"],
  *edits(code): Iterable<Edit> {
    for (const [cost, steps] of [
      [2.75, consequences],
      [3, preparations],
      [3.5, bookkeeping],
    ] as const)
      for (const [text, [side, statement]] of steps(code)) yield edit(cost, inserted(code, side, statement, text));
  },
};
