// An edit of a program's text, and the ways to make one.

import type { Wording } from "../core/wording.js";
import type { Mutation } from "../languages/language.js";
import { replaced, type Splice, type Syntax, spliced } from "../languages/syntax.js";
import { type Code, isBlock, partsOf } from "./code.js";
import type { Material } from "./material.js";

/** What was wrong: in a few words, and in a sentence. */
export interface Reason {
  title: Wording;
  text: Wording;
}

export interface Edit extends Mutation {
  /** How likely it is beside the others of its kind. A usual slip has 1. */
  weight: number;
  /** It holds if this edit helps. */
  reason?: Reason;
}

export interface EditKind {
  /** Of a hundred fixes that people make, about this many are of this kind. */
  share: number;
  /** If set, each change is also made at several like places at once, with its weight times this. */
  atLikePlaces?: number;
  edits(code: Code, material: Material): Iterable<Edit>;
}

export function edit(weight: number, ...splices: (Splice | Splice[])[]): Edit {
  return { weight, splices: splices.flat().sort((a, b) => a.start - b.start) };
}

export const because = (reason: Reason | undefined, each: Edit): Edit => ({ ...each, reason });

/** In brackets, unless it binds more tightly than any operator. */
export function bracketed({ type, text }: Syntax): string {
  return /binary|boolean|comparison|conditional|assignment|not_/.test(type) ? `(${text})` : text;
}

export const signOf = (node: Syntax | undefined): string =>
  (/binary|boolean/.test(node?.type ?? "") && node?.children[1]?.text) || "";

/** The value with a term added or taken away. Numbers are folded, and a term that is there already cancels. */
export function shifted(value: Syntax, sign: string, term: string): Splice {
  const sum = (rest: string, number: number): string =>
    number === 0 ? rest : `${rest} ${number < 0 ? "-" : "+"} ${Math.abs(number)}`;
  const [isSum, [left, , right]] = [/^[-+]$/.test(signOf(value)), value.children];
  const [whole, last] = [value.text, signOf(value) + right?.text].map((text) => Number(text) + Number(sign + term));
  const plain = isSum || /^[*/%]/.test(signOf(value)) ? value.text : bracketed(value);
  if (Number.isSafeInteger(whole)) return replaced(value, String(whole));
  const cancels = isSum && right.text === term && signOf(value) !== sign;
  const text =
    isSum && Number.isSafeInteger(last) ? sum(left.text, last) : cancels ? left.text : `${plain} ${sign} ${term}`;
  const isFactor = /^[*/%]/.test(signOf(value.parent)) || /^(unary|cast)/.test(value.parent?.type ?? "");
  return replaced(value, isFactor ? `(${text})` : text);
}

/** Several changes as one of a larger node, for those that change how it parses. */
export function within(outer: Syntax, ...splices: Splice[]): Splice {
  return replaced(outer, spliced(outer.text, splices, outer.start));
}

export function indentOf({ text }: Code, node: Syntax): string | undefined {
  const before = text.slice(text.lastIndexOf("\n", node.start - 1) + 1, node.start);
  return before.trim() === "" ? before : undefined;
}

/** Puts a statement before or after another, whose text may change too. `text` is written with no indent. */
export function inserted(
  code: Code,
  side: "before" | "after",
  anchor: Syntax,
  text: string,
  own: string = anchor.text,
): Splice {
  const indent = indentOf(code, anchor);
  const added = text.replaceAll("\n", `\n${indent ?? ""}`);
  const join = (first: string, gap: string): string => (side === "before" ? added + gap + first : first + gap + added);
  if (!isBlock(anchor.parent)) return replaced(anchor, `{ ${join(own, " ")} }`);
  // A comment stays on its line.
  const rest =
    side === "after" ? /^([ \t]*(\/\/|#)[^\r\n]*)?(?=[ \t]*(\r?\n|$))/.exec(code.text.slice(anchor.end))?.[0] : "";
  if (indent === undefined || rest === undefined) return replaced(anchor, join(own, code.pick(" ", "; ")));
  return { start: anchor.start, end: anchor.end + rest.length, text: join(own + rest, `\n${indent}`) };
}

export function removed(code: Code, statement: Syntax): Splice {
  const isLast =
    !isBlock(statement.parent) ||
    (code.isPython && (partsOf(statement.parent).length === 1 || indentOf(code, statement) === undefined));
  return replaced(statement, isLast ? code.pick(";", "pass") : "");
}

/** A statement's text without its indent. */
export function unindented(code: Code, statement: Syntax, text: string = statement.text): string {
  return text.replaceAll(`\n${indentOf(code, statement) ?? ""}`, "\n");
}
