import { both } from "../../core/wording.js";
import { placesOf } from "../../languages/cpp/judge-rules.js";
import { callsOf, childOf, nodesOf, replaced } from "../../languages/syntax.js";
import { argumentsOf, bodyOf, indexOf, isBlock, isCall, isSimple, isSubscript, neighbourOf, partsOf } from "../code.js";
import { because, bracketed, type Edit, type EditKind, edit, type Reason, removed } from "../edit.js";

const STRAY_SEMICOLON: Reason = {
  title: both("has a stray semicolon", "ma zbędny średnik"),
  text: both(
    "A semicolon right after the bracket ends the if or the loop, so the next statement does not belong to it.",
    "Średnik tuż za nawiasem kończy if albo pętlę, więc następna instrukcja już do nich nie należy.",
  ),
};

/** An extra statement, condition, operand, argument or call. Dropping a part of a value loses its meaning, so it is rare. */
export const extra: EditKind = {
  share: 15,
  atLikePlaces: 0.2,
  *edits(code): Iterable<Edit> {
    const statements = code.statements.filter(({ type }) => type !== "declaration");
    for (const statement of statements) {
      const [next, body] = [neighbourOf(statement, 1), bodyOf(statement)];
      // Most often it is a print that was left from debugging.
      const weight = (isSimple(body ?? statement) ? 1 : 0.3) * (/\b(printf?|puts|cout)\b/.test(statement.text) ? 2 : 1);
      // A person removes an if or a loop together with its only statement.
      if (isBlock(statement.parent) || childOf(statement.parent, "alternative"))
        yield edit(weight, removed(code, statement));
      if (next && statements.includes(next)) yield edit(weight / 10, removed(code, statement), removed(code, next));
      // The range includes the next statement, which the stray semicolon separated from its if or loop.
      if (body?.text === ";" && next) {
        const text = code.text.slice(body.end, next.end);
        yield because(STRAY_SEMICOLON, edit(4, { start: body.start, end: next.end, text }));
      }
      const otherwise = childOf(statement, "alternative");
      if (otherwise) yield edit(0.2, replaced(otherwise, ""));
    }
    // Forbidden calls come in groups, such as two freopen or "cls" and "pause", so all are removed at once.
    const calls = (["process", "stream"] as const).flatMap((offence) => placesOf(offence, code.root));
    const unwanted = statements.filter((each) => calls.includes(each.children[0]) || /^sys\.std\w+ *=/.test(each.text));
    yield edit(4, ...unwanted.map((each) => removed(code, each)));
    for (const condition of code.conditions) yield edit(0.05, replaced(condition, code.pick("1", "True")));
    for (const { node, left, sign, right } of code.operations.filter(
      (each) => !/^(std::)?cout$/.test(each.left.text),
    )) {
      const weight = /^(&&|\|\||and|or|<<)$/.test(sign.text) ? 0.5 : /^([-+*/%]|\/\/)$/.test(sign.text) ? 0.2 : 0;
      yield edit(right.text === "1" ? 2 * weight : weight, replaced(node, left.text));
      if (sign.text !== "<<") yield edit(weight / 2, replaced(node, right.text));
    }
    for (const node of nodesOf(code.root, "unary_expression", "unary_operator", "not_operator", "cast_expression"))
      yield edit(0.4, replaced(node, partsOf(node).at(-1)?.text ?? ""));
    for (const value of code.values.filter(
      (each) => !code.isWritten(each) && each.parent?.type !== "expression_statement",
    )) {
      const inner = isCall(value)
        ? argumentsOf(value)
        : isSubscript(value)
          ? nodesOf(indexOf(value), "identifier").slice(0, 1)
          : [];
      for (const part of inner.length > 2 ? [] : inner)
        yield edit(isCall(value) ? 0.2 : 0.02, replaced(value, bracketed(part)));
    }
    // A prompt, a key to sort by, a comparison, or an item of a list.
    const lists = callsOf(code.root, /(^input|^print|sort(ed)?)$/).flatMap((call) => childOf(call, "arguments") ?? []);
    for (const list of [...lists, ...nodesOf(code.root, "list").filter((each) => partsOf(each).length > 1)])
      for (const part of partsOf(list)) {
        const others = partsOf(list).flatMap((other) => (other === part ? [] : other.text));
        yield edit(0.5, replaced(list, list.text[0] + others.join(", ") + list.text.at(-1)));
      }
  },
};
