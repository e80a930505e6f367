// An edit of a program's text, and the ways to make one.

import type { Mutation } from "../languages/language.js";
import { replaced, type Splice, type Syntax } from "../languages/syntax.js";
import type { Axes } from "./axes.js";
import { type Code, isBlock, partsOf } from "./code.js";

/** Its splices do not overlap. Its cost is from 1, for the likeliest slips, to about 5. */
export type Edit = Mutation;

export interface EditKind {
  /** The codes of the findings that it tends to fix. With such a finding its edits are tried sooner. */
  fixes: string[];
  edits(code: Code, axes: Axes): Iterable<Edit>;
}

export function edit(cost: number, ...splices: (Splice | Splice[])[]): Edit {
  return { cost, splices: splices.flat().sort((a, b) => a.start - b.start) };
}

/** In brackets, unless it binds more tightly than any operator. */
export function bracketed({ type, text }: Syntax): string {
  return /binary|boolean|comparison|conditional|assignment|not_/.test(type) ? `(${text})` : text;
}

export function indentOf({ source }: Code, node: Syntax): string | undefined {
  const before = source.text.slice(source.text.lastIndexOf("\n", node.start - 1) + 1, node.start);
  return before.trim() === "" ? before : undefined;
}

/** Puts a statement before or after another. `text` is written as if it began a line with no indent. */
export function inserted(code: Code, side: "before" | "after", statement: Syntax, text: string): Splice[] {
  const { start, end } = statement;
  const indent = indentOf(code, statement);
  const isAlone = !isBlock(statement.parent);
  const gap = indent === undefined || isAlone ? code.pick(" ", "; ") : `\n${indent}`;
  const added = text.replaceAll("\n", `\n${indent ?? ""}`);
  const [before, after] = side === "before" ? [added + gap, ""] : ["", gap + added];
  return [
    { start, end: start, text: isAlone ? `{ ${before}` : before },
    { start: end, end, text: isAlone ? `${after} }` : after },
  ].filter((splice) => splice.text !== "");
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

/** The same lines after an edit. An entry stands for one line of the pupil's file, and may hold several or be empty. */
export function editedLines(lines: string[], { splices }: Edit): string[] {
  const result = [...lines];
  const placeOf = (offset: number): [line: number, column: number] => {
    let [line, column] = [0, offset];
    for (; column > lines[line].length; line++) column -= lines[line].length + 1;
    return [line, column];
  };
  for (const { start, end, text } of splices.toReversed()) {
    const [[first, from], [last, to]] = [placeOf(start), placeOf(end)];
    const parts = (result[first].slice(0, from) + text + result[last].slice(to)).split("\n");
    for (let line = first; line <= last; line++) result[line] = (line < last ? parts.splice(0, 1) : parts).join("\n");
  }
  return result;
}
