// Most programs do everything twice, for x and for y. This finds the names and the statements that correspond.

import { nodesOf, replaced, type Syntax, spliced } from "../languages/syntax.js";
import { type Code, holds, isSimple, tokensOf } from "./code.js";

const swapLetters = (name: string): string => name.replace(/[xy]/gi, (letter) => "yxYX"["xyXY".indexOf(letter)]);

// Two statements correspond if this share of their tokens agrees.
const ALIKE = 0.6;
const MOST_TOKENS = 400;

/** The longest common subsequence, as a share of the longer list. */
function likeness(a: string[], b: string[]): number {
  const longer = Math.max(a.length, b.length);
  if (Math.min(a.length, b.length) < ALIKE * longer || longer > MOST_TOKENS) return 0;
  const best = new Array<number>(b.length + 1).fill(0);
  for (const token of a)
    for (let index = 0, diagonal = 0; index < b.length; index++)
      [diagonal, best[index + 1]] = [
        best[index + 1],
        token === b[index] ? diagonal + 1 : Math.max(best[index], best[index + 1]),
      ];
  return best[b.length] / longer;
}

export class Axes {
  readonly #other = new Map<string, string>();
  readonly #alike = new Map<string, Set<string>>();
  readonly #tokens = new Map<Syntax, string[]>();

  constructor(code: Code) {
    const names = new Set(nodesOf(code.root, "identifier", "field_identifier").map(({ text }) => text));
    for (const name of names)
      if (swapLetters(name) !== name && names.has(swapLetters(name))) this.#other.set(name, swapLetters(name));
    // If two pieces differ only in names, those names are alike. If one pair is an x and a y, the others are axis pairs
    // too.
    const pieces = [...code.statements.filter(isSimple), ...code.conditions].map(tokensOf);
    for (const a of pieces)
      for (const b of pieces) {
        if (a.length !== b.length || a.some(({ type }, index) => type !== b[index].type)) continue;
        const pairs = a
          .map(({ text }, index) => [text, b[index].text])
          .filter(([one, other]) => one !== other && names.has(one));
        const hasAxes = pairs.some(([one, other]) => swapLetters(one) === other);
        for (const [one, other] of pairs) {
          this.#alike.set(one, (this.#alike.get(one) ?? new Set()).add(other));
          if (hasAxes && !this.#other.has(one) && !this.#other.has(other)) this.#other.set(one, other).set(other, one);
        }
      }
  }

  otherOf(name: string): string | undefined {
    return this.#other.get(name);
  }

  areAlike(name: string, other: string): boolean {
    return this.#alike.get(name)?.has(other) ?? false;
  }

  /** Its text for the other axis. */
  turned(node: Syntax): string {
    const splices = tokensOf(node).map((token) => replaced(token, this.otherOf(token.text) ?? token.text));
    return spliced(node.text, splices, node.start);
  }

  /** The two of `others` that are most like this one, once it is written for the other axis. */
  twinsOf(node: Syntax, others: Syntax[]): Syntax[] {
    const words = (each: Syntax): string[] => {
      const tokens = this.#tokens.get(each) ?? tokensOf(each).map(({ text }) => text);
      this.#tokens.set(each, tokens);
      return tokens;
    };
    const turned = words(node).map((word) => this.otherOf(word) ?? word);
    return others
      .filter((other) => !holds(other, node) && !holds(node, other))
      .map((other) => ({ other, share: likeness(turned, words(other)) }))
      .filter(({ share }) => share >= ALIKE)
      .sort((a, b) => b.share - a.share)
      .slice(0, 2)
      .map(({ other }) => other);
  }
}
