import { both } from "../../core/wording.js";
import {
  callsOf,
  childOf,
  enclosing,
  holds,
  nodesOf,
  replaced,
  type Splice,
  type Syntax,
} from "../../languages/syntax.js";
import { argumentsOf, type Code, tokensOf } from "../code.js";
import { because, bracketed, type Edit, type EditKind, edit, type Reason, signOf } from "../edit.js";

const TOO_NARROW: Reason = {
  title: both("keeps a large number in an int", "trzyma dużą liczbę w typie int"),
  text: both(
    "An int holds numbers only up to about 2 billion, and these can be larger.",
    "Typ int mieści liczby tylko do około 2 miliardów, a te mogą być większe.",
  ),
};
const NARROW = /^(int|short|unsigned( int)?|unsigned long long|float|double|char|bool)$/;
const OWNERS = [
  "declaration",
  "field_declaration",
  "parameter_declaration",
  "type_definition",
  "alias_declaration",
  "function_definition",
];

/** Makes the formats of printf and scanf 64 bits wide for the arguments that pass the test. */
function formatsFor(code: Code, isWide: (argument: Syntax) => boolean): Splice[] {
  return callsOf(code.root, /^(printf|scanf)$/).flatMap((call) => {
    const [format, ...values] = argumentsOf(call);
    const text = format?.text.replace(/%[\d.]*[a-z]*?[diufgcs]/g, (old) => {
      const value = values.shift();
      return value && isWide(value) ? old.replace(/l?[diu]$/, (end) => (old.includes("ll") ? end : "lld")) : old;
    });
    return format && text !== format.text ? replaced(format, text) : [];
  });
}

/** A type, or a format, with too few bits. */
export const narrowType: EditKind = {
  share: 4,
  *edits(code): Iterable<Edit> {
    if (code.isPython) return;
    const narrow = nodesOf(code.root, "primitive_type", "sized_type_specifier").filter(
      ({ text, parent }) =>
        NARROW.test(code.meaningOf(text)) &&
        parent?.type !== "sized_type_specifier" &&
        parent?.field !== "initializer" &&
        !/^int\s+main\b|^(int|char)\W+arg[cv]/.test(parent?.text ?? ""),
    );
    const widened = (types: Syntax[]): Splice[] => {
      const isWide = (value: Syntax): boolean =>
        types.includes(code.typeOf(nodesOf(value, "identifier")[0] ?? value) as Syntax);
      return [...types.map((type) => replaced(type, code.spellingOf("long long", type))), ...formatsFor(code, isWide)];
    };
    const isLong = (value: Syntax): boolean =>
      nodesOf(value, "identifier").some((name) => /long|64/.test(code.meaningOf(code.typeOf(name)?.text ?? "")));
    // What is only read from the input fits in an int, and so does an index.
    const computed = code.operations
      .filter(({ sign }) => /^[+*]?=$/.test(sign.text))
      .map(({ left }) => code.typeOf(tokensOf(left)[0]));
    const returningLong = nodesOf(code.root, "return_statement")
      .filter(isLong)
      .map((statement) => childOf(enclosing(statement, "function_definition"), "type"));
    const weightOf = (type: Syntax, owner: Syntax): number => {
      if (/^(char|bool)$/.test(type.text)) return 0.05;
      // Few edits outside function bodies get a build, so a return type that cuts a value must be among the first.
      if (returningLong.includes(type)) return 10;
      const isRead =
        owner.type === "declaration" && type.parent === owner && !computed.includes(type) && !owner.text.includes("=");
      return isRead ? 0.3 : 1;
    };
    for (const type of narrow) {
      const owner = enclosing(type, ...OWNERS) ?? type;
      const weight = weightOf(type, owner);
      const put = (share: number, types: Syntax[]): Edit =>
        because(
          types.every(({ text }) => text === "int") ? TOO_NARROW : undefined,
          edit(share * weight, widened(types)),
        );
      yield put(1, [type]);
      if (/^(int|float)$/.test(type.text)) yield edit(type.text === "int" ? 0.05 : 1, replaced(type, "double"));
      // A priority queue names its element three times, and a value passes from a container to a variable.
      const sources = [owner, ...nodesOf(owner, "identifier").flatMap((name) => code.typeOf(name) ?? [])];
      const linked = narrow.filter(
        (other) => other.parent?.type === "type_descriptor" && sources.some((each) => holds(each, other)),
      );
      yield put(0.7, [...new Set([type, ...linked])]);
    }
    yield edit(0.2, widened(narrow.filter(({ text }) => text === "int")));
    for (const format of formatsFor(code, isLong)) yield edit(4, format);
    for (const format of formatsFor(code, () => true)) yield edit(0.3, format);
    for (const { node, left, sign, right } of code.operations) {
      // qsort takes the sign from an int.
      if (sign.text === "-" && node.parent?.type === "return_statement")
        yield edit(1, replaced(node, `(${left.text} > ${right.text}) - (${left.text} < ${right.text})`));
      if (!/^([-+*/]|<<)$/.test(sign.text) || !code.numbers.includes(left) || signOf(left) === sign.text) continue;
      const type = sign.text === "/" ? "double" : code.spellingOf("long long", left);
      if (!enclosing(left, "subscript_argument_list", "array_declarator"))
        yield edit(sign.text === "*" ? 0.5 : 0.2, replaced(left, `(${type})${bracketed(left)}`));
    }
  },
};
