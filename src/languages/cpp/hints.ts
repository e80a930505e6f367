// What the source of a C or C++ program suggests about a mistake that its runs have shown.

import { both, sentences, type Wording } from "../../core/wording.js";
import type { FileName, Program, Source } from "../language.js";
import { callsOf, childOf, enclosing, nodesOf, readingAfterPrinting, type Syntax, usesName } from "../syntax.js";
import { ONLINE_JUDGE_ADVICE } from "./compile-errors.js";

const UNSYNCHRONISE = both(
  "For faster reading, start main with ios::sync_with_stdio(false);.",
  "Aby wczytywać szybciej, zacznij main od ios::sync_with_stdio(false);.",
);
const NO_TREES = both("An array is faster than a map or a set.", "Tablica jest szybsza niż map albo set.");
const ADD_UP_ARRAYS = both(
  "Add up the sizes of your arrays: an int takes 4 bytes, a long long 8. The judge counts all that is declared, even if it is never used.",
  "Zsumuj rozmiary tablic: int zajmuje 4 bajty, a long long 8. Sprawdzarka liczy wszystko, co zadeklarujesz, nawet jeśli tego nie używasz.",
);

export function cppHints({ syntax, language }: Source): Program["hints"] {
  const reading = (): Wording | undefined =>
    usesName(syntax, "cin") && !usesName(syntax, "sync_with_stdio") ? UNSYNCHRONISE : undefined;
  const usesTrees = (): boolean =>
    nodesOf(syntax, "type_identifier").some(({ text }) => /^(multi)?(map|set)$/.test(text));
  return {
    // C's qsort stays within its array whatever the comparison says.
    comparator: language === "C++" ? () => looseComparison(syntax) : undefined,
    uninitialised: () => unfilledArray(syntax),
    "keeps-running": () => readingAfterPrinting(syntax, /^(cin|scanf|getchar|getline)$/, /^(cout|printf|puts)$/),
    memory: () => ({ advice: ADD_UP_ARRAYS }),
    "slow-reading": () => ({ advice: reading() }),
    slow: () => ({ advice: sentences(reading(), usesTrees() ? NO_TREES : undefined) }),
  };
}

export function cppFileNames({ syntax }: Source): FileName[] {
  return nodesOf(syntax, "string_literal").map((node) => ({
    name: node.text.replace(/^\w*.|.$/g, ""),
    line: node.line,
    isOpened: /open|fstream/.test(enclosing(node, "call_expression", "declaration")?.text ?? ""),
    advice: enclosing(node, "preproc_ifdef", "preproc_if")?.text.includes("ONLINE_JUDGE")
      ? ONLINE_JUDGE_ADVICE
      : undefined,
  }));
}

/** A <= or >= that is returned by a function which the program does not call itself. */
function looseComparison(syntax: Syntax | undefined): Syntax | undefined {
  const called = new Set(callsOf(syntax, /./).map((call) => childOf(call, "function")?.text));
  const loose = nodesOf(syntax, "<=", ">=").filter((sign) => {
    const owner = enclosing(sign, "return_statement") && enclosing(sign, "function_definition", "lambda_expression");
    return owner && !called.has(childOf(childOf(owner, "declarator"), "declarator")?.text ?? "");
  });
  return (
    loose[0] ?? nodesOf(syntax, "identifier", "type_identifier").find(({ text }) => /^(less|greater)_equal$/.test(text))
  );
}

/** The one local array that is neither read from the input nor filled, if there is just one. */
function unfilledArray(syntax: Syntax | undefined): Syntax | undefined {
  const fillings = [
    ...callsOf(syntax, /\b(memset|fill|fill_n|iota|scanf)$/),
    ...nodesOf(syntax, "binary_expression").filter((node) => childOf(node, "operator")?.type === ">>"),
    ...nodesOf(syntax, "assignment_expression")
      .flatMap((node) => childOf(node, "left") ?? [])
      .filter(({ text }) => /\[[ij]\]/.test(text)),
  ];
  const filled = new Set(fillings.flatMap((node) => nodesOf(node, "identifier").map(({ text }) => text)));
  const suspects = nodesOf(syntax, "array_declarator").filter(
    (node) =>
      node.parent?.type === "declaration" &&
      enclosing(node, "function_definition") &&
      !filled.has(nodesOf(node, "identifier")[0]?.text),
  );
  return suspects.length === 1 ? suspects[0] : undefined;
}
