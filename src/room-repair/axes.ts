// Most programs do everything twice, for x and for y. This finds the names and the statements that correspond.

import { memoize } from "../core/memoize.js";
import { holds, nodesOf, replaced, type Syntax } from "../languages/syntax.js";
import { type Code, tokensOf } from "../repair/code.js";
import { within } from "../repair/edit.js";
import type { Material } from "../repair/material.js";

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
  readonly #words = memoize((node: Syntax) => tokensOf(node).map(({ text }) => text));

  constructor(code: Code, { differences }: Material) {
    const names = new Set(nodesOf(code.root, "identifier", "field_identifier").map(({ text }) => text));
    for (const name of names)
      if (swapLetters(name) !== name && names.has(swapLetters(name))) this.#other.set(name, swapLetters(name));
    // If two pieces differ in an x and a y, the other names in which they differ are axis pairs too.
    for (const pairs of differences.filter((each) => each.some(([one, other]) => swapLetters(one) === other)))
      for (const [one, other] of pairs)
        if (!this.#other.has(one) && !this.#other.has(other)) this.#other.set(one, other).set(other, one);
  }

  /** Its text for the other axis. */
  turned(node: Syntax): string {
    return within(node, ...tokensOf(node).map((token) => replaced(token, this.#other.get(token.text) ?? token.text)))
      .text;
  }

  /** The two of `others` that are most like this one, once it is written for the other axis. */
  twinsOf(node: Syntax, others: Syntax[]): Syntax[] {
    const turned = this.#words(node).map((word) => this.#other.get(word) ?? word);
    return others
      .filter((other) => !holds(other, node) && !holds(node, other))
      .map((other) => ({ other, share: likeness(turned, this.#words(other)) }))
      .filter(({ share }) => share >= ALIKE)
      .sort((a, b) => b.share - a.share)
      .slice(0, 2)
      .map(({ other }) => other);
  }
}
