import { both } from "../../core/wording.js";
import { callsOf, childOf, nodesOf, replaced, type Syntax } from "../../languages/syntax.js";
import { argumentsOf, type Code, partsOf } from "../code.js";
import { because, bracketed, type Edit, type EditKind, edit, inserted, type Reason, shifted } from "../edit.js";
import { constantsOf } from "./constants.js";

const TOO_SHORT: Reason = {
  title: both("has too short an array", "ma za krótką tablicę"),
  text: both(
    "The program needs more places in an array than it had.",
    "Program potrzebuje w tablicy więcej miejsc, niż w niej było.",
  ),
};
const TOO_DEEP: Reason = {
  title: both("recurses too deeply", "schodzi za głęboko w rekurencji"),
  text: both(
    "Python allows only about 1000 calls inside one another, unless you raise that limit.",
    "Python pozwala tylko na około 1000 wywołań jedno w drugim, chyba że podniesiesz ten limit.",
  ),
};
// People leave a few spare places after a round number.
const SPARE = 5;

/** The size of every array, vector and list. */
function sizesOf(code: Code): Syntax[] {
  const lists = code.operations.flatMap(({ left, sign, right }) =>
    sign.text === "*" && left.type === "list" ? right : [],
  );
  const calls = callsOf(code.root, /^range$|resize$|assign$/).filter(({ parent }) => parent?.type !== "for_statement");
  const built = nodesOf(code.root, "argument_list").filter(({ parent }) => parent?.type === "init_declarator");
  return [
    ...lists.map((size) => (size.type === "parenthesized_expression" ? partsOf(size)[0] : size)),
    ...nodesOf(code.root, "array_declarator").flatMap((array) => childOf(array, "size") ?? []),
    ...[...calls.map(argumentsOf), ...built.map(partsOf)].flatMap((items) => items.slice(0, 1)),
  ];
}

/** The constants that are sizes, or whose names are used in one. */
export function constantSizesOf(code: Code): { node: Syntax; value: number }[] {
  const sizes = sizesOf(code);
  const names = new Set(sizes.flatMap(({ text }) => code.namesIn(text)));
  const isNamed = ({ field, parent }: Syntax): boolean =>
    /value|right/.test(field ?? "") && names.has(partsOf(parent)[0]?.text);
  return constantsOf(code).filter(({ node, value }) => value >= 2 && (sizes.includes(node) || isNamed(node)));
}

/** In the style of the old size: `1e5+7` gives `2e5+7`, and `100005` gives `200005`. */
export function timesLarger({ text }: Syntax, value: number, factor: number): string {
  const unit = 10 ** Math.floor(Math.log10(value));
  const isRound = value % unit <= unit / 10;
  const round = factor * unit * (isRound ? Math.floor(value / unit) : Math.ceil(value / unit));
  const spare = Math.max(SPARE, isRound ? value % unit : 0);
  const [digits, exponent] = round.toExponential().split("e+");
  const plus = text.includes(" ") ? " + " : "+";
  return /^[\d.]+e\d+ *\+/.test(text) ? `${digits}e${exponent}${plus}${spare}` : String(round + spare);
}

/** An array, or a limit on recursion, that is too small. */
export const smallSize: EditKind = {
  share: 4,
  atLikePlaces: 1.5,
  *edits(code): Iterable<Edit> {
    const constants = constantSizesOf(code);
    for (const { node, value } of constants)
      for (const [index, factor] of [2, 1, 10, 100, 200, 1000].entries())
        if (factor * value < 1e8) {
          // Only a size in brackets can be nothing else, such as an offset or the bound of a loop.
          const reason = node.field === "size" ? TOO_SHORT : undefined;
          const usual = (node.field === "size" ? 1 : 2) * (value < 20 ? 0.3 : 1);
          yield because(reason, edit(usual / (1 + index), replaced(node, timesLarger(node, value, factor))));
        }
    // A size that follows the input is less often wrong than a fixed one.
    for (const size of sizesOf(code).filter((each) => !constants.some(({ node }) => node === each))) {
      yield edit(0.2, replaced(size, `2 * ${bracketed(size)}`));
      yield edit(0.1, replaced(size, `2 * ${bracketed(size)} + ${SPARE}`));
      yield* [edit(0.4, shifted(size, "+", "1")), edit(0.15, shifted(size, "+", String(SPARE)))];
    }
    const [first] = partsOf(code.root);
    if (code.isPython && first && !code.text.includes("setrecursionlimit"))
      yield because(TOO_DEEP, edit(2, inserted(code, "before", first, "import sys; sys.setrecursionlimit(10**6)")));
  },
};
