// A program as the edits see it: its statements, its values and its names, in the same terms for C, C++ and Python.

import type { Source } from "../languages/language.js";
import { callsOf, childOf, enclosing, nodesOf, type Syntax } from "../languages/syntax.js";

const SIMPLE = /^(expression|return|break|continue|pass)_statement$|^declaration$/;
const COMPOUND = /^(if|for|while|do)_statement$|^for_range_loop$/;
const BLOCK = /^(compound_statement|block|module)$/;
const VALUE =
  /^(identifier|number_literal|integer|float|call|subscript|attribute|binary_operator|unary_operator|(call|subscript|field|binary|unary|parenthesized|cast|conditional)_expression)$/;
const NUMBER_TYPE = /^(auto|bool|short|int|long|unsigned|signed|double|float|size_t|u?int\d+_t)\b/;

export const LOOPS = ["for_statement", "while_statement", "do_statement", "for_range_loop"];
const FUNCTIONS = ["function_definition", "lambda_expression"];

export const isBlock = (node: Syntax | undefined): boolean => BLOCK.test(node?.type ?? "");
export const isSimple = (node: Syntax): boolean => SIMPLE.test(node.type);
export const isNumber = ({ type }: Syntax): boolean => /^(number_literal|integer|float)$/.test(type);
export const isCall = ({ type }: Syntax): boolean => /^call(_expression)?$/.test(type);
export const isSubscript = ({ type }: Syntax): boolean => /^subscript(_expression)?$/.test(type);
export const isMember = ({ type }: Syntax): boolean => /^(attribute|field_expression)$/.test(type);
const isStream = ({ text }: Syntax): boolean => /^(std::)?(cin|cout|cerr|endl|stdin|stdout|ios)/.test(text);
export const holds = (outer: Syntax, inner: Syntax): boolean => outer.start <= inner.start && inner.end <= outer.end;

export function tokensOf(node: Syntax): Syntax[] {
  return nodesOf(node).filter(({ children }) => children.length === 0);
}

/** Its children without punctuation. */
export function partsOf(node: Syntax | undefined): Syntax[] {
  return node?.children.filter(({ type, text }) => type !== text) ?? [];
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
  /** Names of the same category can replace each other. */
  sort: string;
}

export class Code {
  readonly isPython: boolean;
  readonly statements: Syntax[];
  /** The expressions that are read or assigned to, from whole ones down to names. */
  readonly values: Syntax[];
  /** Every binary operation and assignment. A chain of comparisons in Python gives one for each operator. */
  readonly operations: Operation[];
  /** Of every if and loop. */
  readonly conditions: Syntax[];
  /** The variables of each `cin >> a >> b`, `scanf` or unpacking, in order. */
  readonly readings: Syntax[][];
  readonly #declarations: Declaration[];
  /** What each typedef, using or macro stands for. */
  readonly #aliases = new Map<string, string>();

  constructor(
    readonly source: Source,
    readonly root: Syntax,
  ) {
    this.isPython = source.language === "Python";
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
      if (name && meaning) this.#aliases.set(name.text, meaning.text.trim());
    }
    this.#declarations = nodes.flatMap((node) => (node.type === "identifier" ? this.#declared(node) : []));
    const isNaming = (node: Syntax): boolean =>
      /^(declarator|name|attribute|function)$/.test(node.field ?? "") ||
      /^(parameters|dotted_name|global_statement|structured_binding_declarator|preproc_params)$/.test(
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
    this.conditions = nodes.filter(({ field }) => field === "condition").map((node) => childOf(node, "value") ?? node);
  }

  /** One of the two, by the program's language. */
  pick<T>(inC: T, inPython: T): T {
    return this.isPython ? inPython : inC;
  }

  /** The program's own names that are visible at a place, each with its category. */
  namesAt(place: Syntax): Map<string, string> {
    const visible = this.#declarations.filter(
      ({ name, scope }) => holds(scope, place) && (this.isPython || name.end <= place.start),
    );
    return new Map(visible.map(({ name, sort }) => [name.text, sort]));
  }

  /** Whether every name of the program's own in the text can be used at that place. */
  fits(text: string, place: Syntax): boolean {
    const visible = this.namesAt(place);
    const isHidden = (word: string): boolean =>
      !visible.has(word) && this.#declarations.some(({ name }) => name.text === word);
    return !(text.match(/(?<![\w.>])[A-Za-z_]\w*/g) ?? []).some(isHidden);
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
    const owner = enclosing(name, "declaration", "parameter_declaration", "for_range_loop", "function_definition");
    const type = childOf(owner, "type")?.text.replace(/\s/g, " ") ?? "int";
    const isFunction = name.parent?.type === "function_declarator" && !enclosing(name, "compound_statement");
    const sort = isFunction
      ? "function"
      : (NUMBER_TYPE.test(this.#aliases.get(type) ?? type) ? "number" : type.replace(/ /g, "")) +
        (name.parent?.type === "array_declarator" ? "[]" : "");
    const scope = enclosing(
      isFunction && owner ? owner : name,
      "compound_statement",
      "for_statement",
      "for_range_loop",
      ...FUNCTIONS,
    );
    return [{ name, scope: scope ?? this.root, sort }];
  }
}
