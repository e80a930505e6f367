// What a program offers for new code. A fix is mostly made of what is there already, and of what stands close by.

import { memoize } from "../core/memoize.js";
import { holds, nodesOf, replaced, type Syntax, spliced } from "../languages/syntax.js";
import { type Code, isCall, isIdle, isMember, isSimple, isSubscript, shapeOf, tokensOf } from "./code.js";

export type Choice = [text: string, weight: number];

const OPPOSITES_IN_C = "min max, first second, front back, lower_bound upper_bound, pop_back pop_front, less greater";
const OPPOSITES_IN_PYTHON = "min max, bisect_left bisect_right bisect, pop popleft, append appendleft extend, any all";

const MOST_VARIABLES = 12;

const isField = ({ field }: Syntax): boolean => field === "field" || field === "attribute";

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
    (a.length > 1 || Math.abs(a.charCodeAt(0) - b.charCodeAt(0)) === 1)
  );
}

export function groupsOf<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export class Material {
  /** The simple statements and the conditions. */
  readonly pieces: Syntax[];
  /** For each two pieces of one shape, the names in which they differ. */
  readonly differences: [string, string][][];
  readonly #alike: Set<string>;
  readonly #places: Map<string, Syntax[]>;
  /** Each name with each of its uses. */
  readonly #uses: Set<string>;
  /** The names that do more than being declared and read from the input. */
  readonly #used: Set<string>;
  readonly #fields: Set<string>;
  readonly #variables: string[];

  constructor(private readonly code: Code) {
    const names = nodesOf(code.root, "identifier", "field_identifier");
    const read = code.readings.flat();
    const isUse = (name: Syntax): boolean => name.field !== "declarator" && !read.some((each) => holds(each, name));
    this.pieces = [...code.statements.filter(isSimple), ...code.conditions];
    this.differences = [...groupsOf(this.pieces, shapeOf).values()].flatMap((group) => {
      const lists = group.map((piece) => nodesOf(piece, "identifier", "field_identifier").map(({ text }) => text));
      return lists.flatMap((a) =>
        lists.map((b) =>
          a.map((one, index): [string, string] => [one, b[index]]).filter(([one, other]) => one !== other),
        ),
      );
    });
    // Pieces that differ in more names than a slip of copying would are alike only by chance.
    this.#alike = new Set(
      this.differences
        .filter((pairs) => new Set(pairs.map(String)).size <= 3)
        .flat()
        .map(String),
    );
    this.#places = groupsOf([...names, ...code.values], ({ text }) => text);
    const variables = code.numbers.filter(
      (node) => isSubscript(node) || isMember(node) || code.namesAt(node).has(node.text),
    );
    this.#variables = [...new Set(variables.map(({ text }) => text))];
    this.#uses = new Set(names.map((name) => name.text + useOf(name)));
    this.#used = new Set(names.filter(isUse).map(({ text }) => text));
    this.#fields = new Set(
      names.filter((name) => isField(name) && name.parent?.field !== "function").map(({ text }) => text),
    );
  }

  /** 1 if the program has this name or value on the place's line, 1/2 if on the next one, and so on. */
  nearness(text: string, { line }: Syntax): number {
    return (this.#places.get(text) ?? []).reduce(
      (best, other) => Math.max(best, 1 / (1 + Math.abs(other.line - line))),
      0,
    );
  }

  /** The mean nearness of its names, or 0 if one of them cannot be used there. */
  affinity(text: string, place: Syntax): number {
    const names = this.code.namesIn(text);
    if (!this.code.fits(text, place)) return 0;
    return names.length === 0 ? 0.3 : names.reduce((sum, name) => sum + this.nearness(name, place), 0) / names.length;
  }

  areAlike(name: string, other: string): boolean {
    return this.#alike.has(`${name},${other}`) || differByALetter(name, other);
  }

  /** The names that may have been meant in place of this one. */
  readonly namesFor = memoize((name: Syntax): Choice[] => {
    const { code } = this;
    const groups = code
      .pick(OPPOSITES_IN_C, OPPOSITES_IN_PYTHON)
      .split(", ")
      .map((group) => group.split(" "));
    const opposites = groups
      .find((words) => words.includes(code.meaningOf(name.text)))
      ?.map((word) => code.spellingOf(word, name))
      .filter((word) => code.source.language !== "C" || this.#uses.has(word + useOf(name)));
    const [visible, use] = [code.namesAt(name), useOf(name)];
    const sort = visible.get(name.text);
    // Only Python gets this far with a misspelt name.
    const isMisspelt = code.isPython && !sort && name.field !== "function" && use !== ".";
    const fits = ([other, kind]: [string, string]): boolean =>
      (kind === sort || isMisspelt) && this.#uses.has(other + use);
    const others = isField(name)
      ? [...(this.#fields.has(name.text) ? this.#fields : [])]
      : [...visible].filter(fits).map(([other]) => other);
    // A name that is never used was probably meant somewhere.
    const weigh = (other: string): number =>
      (0.02 + (this.areAlike(name.text, other) ? 0.5 : 0) + this.nearness(other, name) / 3) *
      (this.#used.has(other) ? 1 : 3);
    return [
      ...(opposites ?? []).map((word): Choice => [word, 5]),
      ...others.map((other): Choice => [other, weigh(other)]),
    ].filter(([other]) => other !== name.text);
  });

  /** The nearest variables, cells and members that hold a number and can be used at a place. */
  readonly variablesAt = memoize((place: Syntax): Choice[] => {
    return this.#variables
      .filter((text) => this.code.fits(text, place))
      .map((text): Choice => [text, (this.nearness(text, place) + this.affinity(text, place)) / 2])
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_VARIABLES);
  });

  /** The piece with one of its names changed wherever it stands, or with one number changed. */
  readonly variantsOf = memoize((piece: Syntax): Choice[] =>
    [...groupsOf(tokensOf(piece), ({ text }) => text)].flatMap(([text, tokens]) => {
      const numbers = /^\d+$/.test(text)
        ? [1, -1, 2, -2 * Number(text)]
            .map((step) => Number(text) + step)
            .flatMap((other): Choice[] => (tokens.some((token) => isIdle(token, other)) ? [] : [[String(other), 0.3]]))
        : [];
      return (/identifier/.test(tokens[0].type) ? this.namesFor(tokens[0]) : numbers).map(
        ([other, weight]): Choice => [
          spliced(
            piece.text,
            tokens.map((token) => replaced(token, other)),
            piece.start,
          ),
          weight,
        ],
      );
    }),
  );
}
