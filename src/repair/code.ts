// A program as the edits see it: its statements, its values and its names, in the same terms for C, C++ and Python.

import { memoize } from "../core/memoize.js";
import type { Source } from "../languages/language.js";
import { callsOf, childOf, enclosing, holds, nodesOf, type Syntax, withoutLoneCr } from "../languages/syntax.js";

const SIMPLE = /^(expression|return|break|continue|pass)_statement$|^declaration$/;
const COMPOUND = /^(if|for|while|do|macro_loop)_statement$|^for_range_loop$/;
const BLOCK = /^(compound_statement|block|module)$/;
const VALUE =
  /^(identifier|number_literal|char_literal|integer|float|call|subscript|attribute|binary_operator|unary_operator|(call|subscript|field|binary|unary|parenthesized|cast|conditional)_expression)$/;
const NUMBER_TYPE = /^(auto|bool|char|short|int|long|unsigned|signed|double|float|size_t|u?int\d+_t)\b/;

const LIST = /^[[{]|^(list|sorted|set|deque|map|zip|range)\(|\[[^\]]*:/;

export const LOOPS = ["for_statement", "while_statement", "do_statement", "for_range_loop", "macro_loop_statement"];
const FUNCTIONS = ["function_definition", "lambda_expression"];

export const isBlock = (node: Syntax | undefined): boolean => BLOCK.test(node?.type ?? "");
export const isSimple = (node: Syntax): boolean => SIMPLE.test(node.type);
export const isNumber = ({ type }: Syntax): boolean => /^(number_literal|integer|float)$/.test(type);
export const isCall = ({ type }: Syntax): boolean => /^call(_expression)?$/.test(type);
export const isSubscript = ({ type }: Syntax): boolean => /^subscript(_expression)?$/.test(type);
export const isMember = ({ type }: Syntax): boolean => /^(attribute|field_expression)$/.test(type);
const isStream = ({ text }: Syntax): boolean => /^(std::)?(cin|cout|cerr|endl|stdin|stdout|ios)/.test(text);
export const isLoop = (node: Syntax | undefined): boolean => LOOPS.includes(node?.type ?? "");
export const isExit = ({ type }: Syntax): boolean => /^(return|break|continue)_/.test(type);
export const isComparison = (sign: Syntax | undefined): boolean => /^([<>]=?|[=!]=)$/.test(sign?.text ?? "");
/** The same for two pieces that differ only in names and numbers. */
export const shapeOf = (node: Syntax): string => tokensOf(node).reduce((shape, { type }) => `${shape} ${type}`, "");
/** `t[i].x` gives `t[].x`. */
const pathOf = (node: Syntax): string =>
  isSubscript(node) || isCall(node)
    ? pathOf(node.children[0]) + (isCall(node) ? "()" : "[]")
    : isMember(node)
      ? `${pathOf(node.children[0])}.${node.children[2]?.text}`
      : node.text;

export function tokensOf(node: Syntax): Syntax[] {
  return nodesOf(node).filter(({ children }) => children.length === 0);
}

/** Its children without punctuation. */
export function partsOf(node: Syntax | undefined): Syntax[] {
  return node?.children.filter(({ type, text }) => type !== text) ?? [];
}

export const argumentsOf = (call: Syntax | undefined): Syntax[] => partsOf(childOf(call, "arguments"));

export function indexOf(cell: Syntax): Syntax | undefined {
  const [, index] = partsOf(cell);
  return index?.type === "subscript_argument_list" ? partsOf(index)[0] : index;
}

/** The statements of a block, or a body that is a single statement. */
export function statementsIn(body: Syntax | undefined): Syntax[] {
  return !body ? [] : isBlock(body) ? partsOf(body) : [body];
}

/** What an if, an else, a loop or a function runs. */
export function bodyOf(node: Syntax): Syntax | undefined {
  return (
    childOf(node, "body") ??
    childOf(node, "consequence") ??
    (node.type === "else_clause" ? partsOf(node)[0] : undefined)
  );
}

export function neighbourOf(statement: Syntax, step: number): Syntax | undefined {
  const siblings = isBlock(statement.parent) ? partsOf(statement.parent) : [];
  return siblings[siblings.indexOf(statement) + step];
}

/** Whether a number with this value would do nothing there, as in `+ 0`, or undo all, as in `* 0`. */
export function isIdle({ parent }: Syntax, value: number): boolean {
  const sign = /binary|assignment/.test(parent?.type ?? "") ? (parent?.children[1]?.text ?? "") : "";
  return /^[-+]/.test(sign) ? value <= 0 : /^[*/%]/.test(sign) && value <= 1;
}

export interface Operation {
  node: Syntax;
  left: Syntax;
  sign: Syntax;
  right: Syntax;
}

function readingsOf(root: Syntax, operations: Operation[]): Syntax[][] {
  const streams = operations.filter(
    ({ node, sign }) => sign.text === ">>" && /^(std::)?cin\b/.test(node.text) && node.parent?.type !== node.type,
  );
  return [
    ...streams.map(({ node }) =>
      operations
        .flatMap((each) => (each.node.start === node.start ? each.right : []))
        .sort((a, b) => a.start - b.start),
    ),
    ...callsOf(root, /scanf$/).map((call) => nodesOf(call, "pointer_expression").flatMap(partsOf)),
    ...nodesOf(root, "pattern_list").map(partsOf),
  ].sort((a, b) => (a[0]?.start ?? 0) - (b[0]?.start ?? 0));
}

interface Declaration {
  name: Syntax;
  /** Where it can be used. */
  scope: Syntax;
  /** Names of the same sort can replace each other. */
  sort: string;
  /** In C and C++. */
  type?: Syntax;
}

export class Code {
  readonly isPython: boolean;
  readonly text: string;
  readonly statements: Syntax[];
  /** The expressions that are read or assigned to, from whole ones down to names. */
  readonly values: Syntax[];
  /** The values that are read, and may be numbers. */
  readonly numbers: Syntax[];
  /** Every binary operation and assignment. A chain of comparisons in Python gives one for each operator. */
  readonly operations: Operation[];
  /** Of every if and loop. */
  readonly conditions: Syntax[];
  /** The variables of each `cin >> a >> b`, `scanf` or unpacking, in order. */
  readonly readings: Syntax[][];
  readonly #declarations: Declaration[];
  /** What each typedef, using or macro stands for. */
  readonly #aliases = new Map<string, Syntax>();

  constructor(
    readonly source: Source,
    readonly root: Syntax,
  ) {
    this.isPython = source.language === "Python";
    this.text = withoutLoneCr(source.text);
    const nodes = nodesOf(root);
    const isLive = (node: Syntax): boolean => this.isPython || enclosing(node, "compound_statement") !== undefined;
    this.statements = nodes.filter(
      (node) => (isSimple(node) || COMPOUND.test(node.type)) && isLive(node) && node.field !== "initializer",
    );
    for (const alias of nodesOf(root, "type_definition", "alias_declaration", "preproc_def")) {
      const [name, meaning] = [
        childOf(alias, "name") ?? childOf(alias, "declarator"),
        childOf(alias, "type") ?? childOf(alias, "value"),
      ];
      if (name && meaning) this.#aliases.set(name.text, meaning);
    }
    this.#declarations = nodes.flatMap((node) => (node.type === "identifier" ? this.#declared(node) : []));
    const isNaming = (node: Syntax): boolean =>
      /^(declarator|name|attribute|function)$/.test(node.field ?? "") ||
      /^(parameters|dotted_name|global_statement|structured_binding_declarator|preproc_params|using_declaration)$/.test(
        node.parent?.type ?? "",
      );
    this.values = nodes.filter(
      (node) =>
        VALUE.test(node.type) &&
        !isNaming(node) &&
        !isStream(node) &&
        !isStream(enclosing(node, "call_expression") ?? node),
    );
    this.operations = nodes
      .filter(({ type }) =>
        /^(binary_(expression|operator)|(boolean|comparison)_operator|(augmented_)?assignment(_expression)?)$/.test(
          type,
        ),
      )
      .flatMap((node) =>
        node.children.flatMap((sign, index) => {
          const [left, right] = [node.children[index - 1], node.children[index + 1]];
          return index % 2 === 1 && right ? { node, left, sign, right } : [];
        }),
      );
    this.readings = readingsOf(root, this.operations);
    this.conditions = nodes
      .filter(({ field, parent }) => field === "condition" && !/^(switch|preproc)/.test(parent?.type ?? ""))
      .map(
        (node) => childOf(node, "value") ?? (node.parent?.type === "do_statement" ? partsOf(node)[0] : node) ?? node,
      );
    const isContainer = (node: Syntax): boolean =>
      (node.parent?.children[0] === node && (isSubscript(node.parent) || isMember(node.parent))) ||
      (node.field === "right" && /^for_/.test(node.parent?.type ?? "")) ||
      (this.isPython &&
        LIST.test(
          (node.field === "left" && node.parent?.type === "assignment" ? (childOf(node.parent, "right") ?? node) : node)
            .text,
        )) ||
      !/^(number|any)$/.test(this.namesAt(node).get(node.text) ?? "any");
    const keyOf = (node: Syntax): string => `${pathOf(node)} ${this.typeOf(tokensOf(node)[0])?.start}`;
    const containers = new Set(this.values.filter(isContainer).map(keyOf));
    this.numbers = this.values.filter(
      (node) =>
        !containers.has(keyOf(node)) &&
        !this.isWritten(node) &&
        !enclosing(node, "array_declarator") &&
        node.parent?.type !== "expression_statement" &&
        !/^([<>]=?|[=!]=|&&|\|\|)$/.test(node.children[1]?.text ?? "") &&
        !/\b(begin|end|sizeof)\b|"/.test(node.text),
    );
  }

  /** One of the two, by the program's language. */
  pick<T>(inC: T, inPython: T): T {
    return this.isPython ? inPython : inC;
  }

  isWritten(node: Syntax): boolean {
    const { type = "" } = node.parent ?? {};
    return (
      /^(update|pointer)_expression$|pattern/.test(type) ||
      (node.field === "left" && /assignment|^for_/.test(type)) ||
      this.readings.some((targets) => targets.includes(node))
    );
  }

  /** What a word stands for, if it is the name of a typedef or a macro. */
  meaningOf(word: string): string {
    return this.#aliases.get(word)?.text ?? word;
  }

  /** The program's own word for it, such as `ll` or `nd`, if it has one by that place. */
  spellingOf(meaning: string, place: Syntax): string {
    return [...this.#aliases].find(([, { text, end }]) => text === meaning && end < place.start)?.[0] ?? meaning;
  }

  #visibleAt(place: Syntax): Declaration[] {
    return this.#declarations.filter(
      ({ name, scope }) => holds(scope, place) && (this.isPython || name.end <= place.start),
    );
  }

  /** The program's own names that are visible at a place, each with its sort. */
  readonly namesAt = memoize(
    (place: Syntax) => new Map(this.#visibleAt(place).map(({ name, sort }) => [name.text, sort])),
  );

  /** The type with which this name is declared. */
  typeOf(name: Syntax): Syntax | undefined {
    const own = this.#declarations.find((each) => each.name === name);
    return (own ?? this.#visibleAt(name).findLast((each) => each.name.text === name.text))?.type;
  }

  /** The program's own names in a text. */
  readonly namesIn = memoize((text): string[] =>
    (text.replace(/"(\\.|[^"])*"|'.'/g, "").match(/(?<![\w.]|->)[A-Za-z_]\w*/g) ?? []).filter((word) =>
      this.#declarations.some(({ name }) => name.text === word),
    ),
  );

  /** Whether all of them can be used at that place. */
  fits(text: string, place: Syntax): boolean {
    return this.namesIn(text).every((name) => this.namesAt(place).has(name));
  }

  #declared(name: Syntax): Declaration[] {
    if (this.isPython) {
      let target = name;
      while (/pattern/.test(target.parent?.type ?? "")) target = target.parent as Syntax;
      const owner = target.parent?.type ?? "";
      const isFunction = owner === "function_definition" && target.field === "name";
      const isSet =
        (target.field === "left" && /^(assignment|for_statement|for_in_clause)$/.test(owner)) ||
        /parameters$/.test(owner);
      const scopes =
        owner === "for_in_clause"
          ? ["list_comprehension", "generator_expression", "set_comprehension", "dictionary_comprehension"]
          : ["function_definition", "lambda"];
      const scope = enclosing(isFunction ? (target.parent as Syntax) : name, ...scopes) ?? this.root;
      return isSet || isFunction ? [{ name, scope, sort: isFunction ? "function" : "any" }] : [];
    }
    const isMacro = name.field === "name" && name.parent?.type === "preproc_def";
    if (
      name.field !== "declarator" &&
      !isMacro &&
      !/^(reference|structured_binding)_declarator$/.test(name.parent?.type ?? "")
    )
      return [];
    const owner = enclosing(name, "declaration", "parameter_declaration", ...LOOPS, "function_definition");
    // No judge passes any arguments.
    if (owner?.type === "parameter_declaration" && /^main\b/.test(owner.parent?.parent?.text ?? "")) return [];
    const type = childOf(owner, "type");
    const macro = isMacro && !/\d/.test(this.meaningOf(name.text)) ? "macro" : "int";
    const meaning = this.meaningOf(type?.text ?? macro);
    const isFunction = name.parent?.type === "function_declarator" && !enclosing(name, "compound_statement");
    const sort = isFunction
      ? "function"
      : (NUMBER_TYPE.test(meaning) ? "number" : meaning.replace(/\s/g, "")) +
        (/^(array|pointer)_declarator$/.test(name.parent?.type ?? "") ? "[]" : "");
    const scope = enclosing(isFunction && owner ? owner : name, "compound_statement", ...LOOPS, ...FUNCTIONS);
    return [{ name, scope: scope ?? this.root, sort, type }];
  }
}
