import { placesOf } from "../../languages/cpp/judge-rules.js";
import { callsOf, childOf, nodesOf, replaced } from "../../languages/syntax.js";
import { bodyOf, isCall, isSimple, isSubscript, neighbourOf, partsOf } from "../code.js";
import { bracketed, type Edit, type EditKind, edit, removed } from "../edit.js";

/** An extra statement, condition, operand, argument or call. */
export const extra: EditKind = {
  fixes: ["extra-output", "reads-file", "forbidden-call", "keeps-running", "source-vertical", "one-way", "neighbours"],
  *edits(code): Iterable<Edit> {
    const simple = code.statements.filter(({ type }) => type !== "declaration");
    for (const statement of simple) {
      const next = neighbourOf(statement, 1);
      yield edit(isSimple(statement) ? 2.25 : 3, removed(code, statement));
      const body = bodyOf(statement);
      // The range includes the next statement, which the stray semicolon separated from its if or loop.
      if (body?.text === ";" && next)
        yield edit(1, { start: body.start, end: next.end, text: code.source.text.slice(body.end, next.end) });
    }
    // Forbidden calls come in groups, such as two freopen or "cls" and "pause", so all are removed at once.
    const calls = (["process", "stream"] as const).flatMap((offence) => placesOf(offence, code.root));
    const unwanted = simple.filter((each) => calls.includes(each.children[0]) || /^sys\.std\w+ *=/.test(each.text));
    if (unwanted.length > 0)
      yield edit(
        1.5,
        unwanted.map((each) => removed(code, each)),
      );
    for (const condition of code.conditions) yield edit(3.5, replaced(condition, code.pick("true", "True")));
    for (const { node, left, sign, right } of code.operations)
      if (/^([-+*/]|\/\/|&&|\|\||and|or|<<)$/.test(sign.text)) {
        yield edit(2.75, replaced(node, left.text));
        if (sign.text !== "<<") yield edit(3.25, replaced(node, right.text));
      }
    for (const node of nodesOf(code.root, "unary_expression", "unary_operator", "not_operator", "cast_expression"))
      yield edit(2.5, replaced(node, partsOf(node).at(-1)?.text ?? ""));
    for (const value of code.values) {
      const inner = isCall(value)
        ? partsOf(childOf(value, "arguments"))
        : isSubscript(value)
          ? nodesOf(partsOf(value)[1], "identifier").slice(0, 1)
          : [];
      if (value.parent?.type === "expression_statement" || value.field === "left" || inner.length > 2) continue;
      for (const part of inner) yield edit(isCall(value) ? 3 : 4.25, replaced(value, bracketed(part)));
    }
    // A prompt, a key to sort by, or a comparison.
    for (const call of callsOf(code.root, /(^input|^print|sort(ed)?)$/)) {
      const list = partsOf(childOf(call, "arguments"));
      for (const part of list)
        yield edit(
          2.75,
          replaced(
            call,
            `${call.children[0].text}(${list
              .filter((other) => other !== part)
              .map(({ text }) => text)
              .join(", ")})`,
          ),
        );
    }
  },
};
