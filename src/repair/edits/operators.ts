import { both } from "../../core/wording.js";
import { childOf, holds, nodesOf, replaced } from "../../languages/syntax.js";
import { argumentsOf, isBlock, isCall, neighbourOf, partsOf, tokensOf } from "../code.js";
import { because, bracketed, type Edit, type EditKind, edit, type Reason, within } from "../edit.js";

const ASSIGNS: Reason = {
  title: both("assigns instead of comparing", "przypisuje zamiast porównywać"),
  text: both(
    "A single = sets a variable; to compare, write ==.",
    "Pojedyncze = przypisuje wartość, a do porównania służy ==.",
  ),
};

/** For each operator or keyword, its usual mix-ups and then, after a semicolon, the rarer ones. */
// biome-ignore format: a line for each family
const MIX_UPS = new Map(Object.entries({
  "<": "<= ; > >= != ==", "<=": "< ; >= > ==", ">": ">= ; < <= != ==", ">=": "> ; <= < ==",
  "==": "!= <= >= ; < > =", "!=": "== ; < >", "in": "; not_in", "not in": "; in",
  "=": "; +=", "+=": "= -= ;", "-=": "+= ; =", "*=": "; += =", "/=": "; %=", "++": "; --", "--": "; ++",
  "+": "- ; *", "-": "+ ;", "*": "; + /", "/": "// ; * %", "//": "; / %", "%": "; /", "^": "; +",
  "&&": "|| ;", "||": "&& ;", "&": "&& ;", "and": "or ;", "or": "and ;",
  "true": "false ;", "false": "true ;", "True": "False ;", "False": "True ;",
  "if": "; while elif", "elif": "if ;", "while": "; if",
}));

export const wrongOperator: EditKind = {
  share: 17,
  atLikePlaces: 0.2,
  *edits(code): Iterable<Edit> {
    const keywords = tokensOf(code.root).filter(({ text }) => /^([tT]rue|[fF]alse|if|elif|while|\+\+|--)$/.test(text));
    for (const token of [...code.operations.map(({ sign }) => sign), ...keywords]) {
      if (token.text === "if" && !code.isPython && childOf(token.parent, "alternative")) continue;
      if (token.text === "=" && code.conditions.some((condition) => holds(condition, token)))
        yield because(ASSIGNS, edit(4, replaced(token, "==")));
      for (const [index, words] of (MIX_UPS.get(token.text)?.split(";") ?? []).entries())
        for (const word of words.match(/\S+/g) ?? [])
          if (
            (code.isPython || !/^(\/\/|elif)$/.test(word)) &&
            !(/^[*/%]/.test(word) && token.parent?.children[2]?.text === "1")
          )
            yield edit(index ? 0.15 : 1, replaced(token, word.replace("_", " ")));
    }
    for (const { node, sign } of code.operations)
      if (sign.text === "==" && node.parent?.type === "expression_statement") yield edit(4, replaced(sign, "="));
    for (const condition of code.conditions.filter(({ children }) => !/^[<>=!]/.test(children[1]?.text ?? "")))
      yield edit(0.15, replaced(condition, code.pick("!", "not ") + bracketed(condition)));
    // An else that is missing or should not be there.
    for (const branch of code.isPython ? [] : nodesOf(code.root, "if_statement")) {
      const [otherwise, next] = [childOf(branch, "alternative"), neighbourOf(branch, 1)];
      let whole = branch;
      while (whole.parent && !isBlock(whole.parent)) whole = whole.parent;
      const gap = otherwise?.children[1] && { start: otherwise.start, end: otherwise.children[1].start, text: "" };
      if (gap) yield edit(0.5, within(whole, gap));
      let last = branch;
      while (childOf(last, "alternative")) last = partsOf(childOf(last, "alternative"))[0] ?? code.root;
      if (next && next.type !== "declaration" && last.type === "if_statement")
        yield edit(next.type === branch.type ? 0.5 : 0.15, {
          start: branch.start,
          end: next.end,
          text: `${code.text.slice(branch.start, next.start)}else ${next.text}`,
        });
    }
    // An operator that binds more tightly than its author thought, or a bracket that closes too late.
    const operations = new Map(code.operations.map((each) => [each.node, each]));
    for (const { node, left, sign, right } of code.operations) {
      const [before, after] = [left, right].map((side) => operations.get(side));
      if (/assignment/.test(node.type) || /^(<<|>>)$/.test(sign.text)) continue;
      if (after && after.sign.text !== sign.text)
        yield edit(
          0.05,
          replaced(node, `(${left.text} ${sign.text} ${after.left.text}) ${after.sign.text} ${after.right.text}`),
        );
      if (before && before.sign.text !== sign.text)
        yield edit(
          0.05,
          replaced(node, `${before.left.text} ${before.sign.text} (${before.right.text} ${sign.text} ${right.text})`),
        );
      const call = node.parent?.parent;
      if (call && isCall(call) && argumentsOf(call).length === 1)
        yield edit(0.15, replaced(call, `${within(call, replaced(node, left.text)).text} ${sign.text} ${right.text}`));
    }
  },
};
