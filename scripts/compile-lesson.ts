// Turns the lesson's Markdown and programs into the constants that src/lesson/build-constants.d.ts declares.
import { readdirSync, readFileSync } from "node:fs";
import { Marked, type Token, type Tokens } from "marked";
import type { Language } from "../src/core/wording.js";
import { RUNGS } from "../src/lesson/ladder.js";
import type { Part, Prose } from "../src/lesson/prose.js";

const MARKER = /^<!-- ([\w-]+) ?([\w-]*) -->$/m;
const markdown = new Marked();

function read(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

/** No line breaks within a number or an interval, nor, as Polish typesetting asks, after a word of one letter. */
function unbroken(source: string, language: Language): string {
  const numbers = source.replace(/(?<=\d) (?=\d{3}\b)/g, "\u00a0").replace(/(?<=\d)–(?=\d)/g, "–\u2060");
  return language === "pl" ? numbers.replace(/(?<=(?:^|[\s(*])[aiouwz]) /gim, "\u00a0") : numbers;
}

function toHtml(source: string): string {
  return markdown.parse(source, { async: false }).trim();
}

function inlineText(tokens: Token[] = []): string {
  const textOf = (token: Token): string => {
    const { tokens: inner, text } = token as Tokens.Generic;
    if (token.type === "link") return `${text}, ${token.href}`;
    return inner ? inlineText(inner) : text;
  };
  return tokens.map(textOf).join("");
}

function toText(source: string): string {
  const blocks = markdown.lexer(source).flatMap((token) => {
    if (token.type === "space") return [];
    if (token.type === "paragraph") return inlineText(token.tokens);
    if (token.type === "heading") return `${token.text}\n${(token.depth === 1 ? "=" : "-").repeat(token.text.length)}`;
    if (token.type === "list" && !token.ordered)
      return token.items.map((item: Tokens.ListItem) => `- ${inlineText(item.tokens)}`).join("\n");
    throw new Error(`The terminal has no form for this Markdown: ${token.raw}`);
  });
  return blocks.join("\n\n");
}

function compile(name: string, render: (source: string) => string, leftOut: string[] = []): Prose {
  const partsIn = (language: Language): Part[] => {
    const pieces = ["", "", ...read(`src/lesson/prose/${language}/${name}.md`).split(MARKER)];
    return Array.from({ length: pieces.length / 3 }, (_, index) => {
      const [marker, subject, source] = pieces.slice(3 * index);
      return { marker, subject, body: render(unbroken(source, language)) };
    }).filter(({ marker }) => !leftOut.includes(marker));
  };
  return { en: partsIn("en"), pl: partsIn("pl") };
}

export function lessonConstants(hasSolutions: boolean = true): Record<string, unknown> {
  const isProgram = hasSolutions ? /\.(cpp|py)$/ : /^starter\./;
  const programs = readdirSync("programs/lesson")
    .filter((name) => isProgram.test(name))
    .sort();
  const leftOut = hasSolutions ? [] : ["answer", "idea", "why"];
  return {
    HAS_SOLUTIONS: hasSolutions,
    STATEMENT_HTML: compile("statement", toHtml),
    STATEMENT_TEXT: compile("statement", toText),
    GALLERY_TEXT: compile("gallery", toText),
    LARGE_ROOMS_HTML: compile("large-rooms", toHtml),
    LADDER_HTML: Object.fromEntries(RUNGS.map(({ points }) => [points, compile(String(points), toHtml, leftOut)])),
    LESSON_PROGRAMS: Object.fromEntries(programs.map((name) => [name, read(`programs/lesson/${name}`)])),
    PLAIN_SOLVER_SOURCE: hasSolutions ? read("src/lesson/plain-solver.ts") : "",
  };
}

/** For esbuild's `define`, which leaves out those that a bundle does not use. */
export function lessonDefinitions(hasSolutions: boolean = true): Record<string, string> {
  return Object.fromEntries(
    Object.entries(lessonConstants(hasSolutions)).map(([name, value]) => [name, JSON.stringify(value)]),
  );
}
