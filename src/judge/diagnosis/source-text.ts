// What the source's text says. It only confirms what runs have shown, but for two things that no run here can show.
import { both } from "../../core/wording.js";
import type { Source } from "../runner.js";
import { type Finding, findingOf } from "./finding.js";

const C_TOKENS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n]){1,4}'|(\/\/[^\n]*|\/\*[\s\S]*?\*\/)/g;
const PYTHON_TOKENS = /("""[\s\S]*?"""|'''[\s\S]*?'''|#[^\n]*)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

export const WINDOWS_HEADER = /\b(conio|windows|dos|io|direct|process|intrin|tchar|stdafx|pch)\.h\b/i;

/** The text with its comments blanked, so that every line keeps its number. */
export function codeOf(source: Source | undefined): string {
  const tokens = source?.language === "Python" ? PYTHON_TOKENS : C_TOKENS;
  const text = source?.text.replace(/\r\n?/g, "\n") ?? "";
  return text.replace(tokens, (token, comment) => (comment ? token.replace(/[^\n]/g, " ") : token));
}

export function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}

export function lineMatching(source: Source | undefined, pattern: RegExp): number | undefined {
  const code = codeOf(source);
  const offset = code.search(pattern);
  return offset < 0 ? undefined : lineAt(code, offset);
}

/** Whether the program uses something, and does not merely import it. */
export function uses(source: Source | undefined, pattern: RegExp): boolean {
  return pattern.test(codeOf(source).replace(/^[ \t]*(#\s*include|import |from \S+ import ).*/gm, ""));
}

/** What a search seems to take its next place from. A set may serve other ends, so it counts last. */
export function kindOfQueue(source: Source | undefined): "heap" | "plain" | undefined {
  if (uses(source, /priority_?queue|(?<!c)heap|kopiec/i)) return "heap";
  if (uses(source, /queue|deque|\.pop\(0\)|\.shift\(\)/i)) return "plain";
  return uses(source, /\b(multi)?set\s*</) ? "heap" : uses(source, /kolejk/i) ? "plain" : undefined;
}

/** False only for C or C++ in which no function can reach itself. */
export function mayRecurse(source: Source | undefined): boolean {
  if (source?.language !== "C++" && source?.language !== "C") return true;
  const code = codeOf(source);
  // A lambda that is passed to itself, a std::function, or a function that is declared ahead of its body.
  if (/\bfunction\s*<|\b(\w+)\(\s*\1\b|^(void|int|bool|long|ll)\b[\w ]*\([^()]*\);/m.test(code)) return true;
  return [...code.matchAll(/\b(?!(?:if|for|while|switch)\b)(\w+)\s*\([^(){};]*\)[\s\w]*\{/g)].some(
    ({ 0: head, 1: name, index }) => {
      let end = index + head.length;
      for (let depth = 1; depth > 0 && end < code.length; end++)
        depth += Number(code[end] === "{") - Number(code[end] === "}");
      return new RegExp(`\\b${name}\\s*\\(`).test(code.slice(index + head.length, end));
    },
  );
}

/** What the real judge would refuse although it works here. */
export function findRefusals(source: Source | undefined): Finding[] {
  if (!source) return [];
  const findings: Finding[] = [];
  const { encoding } = source;
  if (encoding !== "UTF-8")
    findings.push(findingOf("encoding", { facts: [both(`It is in ${encoding}.`, `Ma kodowanie ${encoding}.`)] }));
  const line = source.language === "Python" ? lineMatching(source, /^(import|from)\s+(msvcrt|winsound)\b/m) : undefined;
  return line ? [...findings, findingOf("windows-only", { source, line })] : findings;
}

/** A comparison for sorting that ends in <= or >=. */
export function lineOfLooseComparison(source: Source | undefined): number | undefined {
  const code = codeOf(source);
  const sorts = [...code.matchAll(/\bsort\s*\([^;{]*/g)].map(([call]) => call).join(" ");
  const functions =
    /(?:\b(\w+|operator\s*(?:<|\(\)))\s*|\]\s*)\([^(){};]*\)[\s\w>-]*\{[^{}]*?\breturn\b(?=[^;]*[^<>][<>]=[^>])/g;
  for (const { 0: text, 1: name, index } of code.matchAll(functions)) {
    const isUsed = name ? name.startsWith("operator") || new RegExp(`\\b${name}\\b`).test(sorts) : true;
    if (sorts && isUsed) return lineAt(code, index + text.length);
  }
  return lineMatching(source, /\bsort\s*\([^;]*\b(less|greater)_equal\b/);
}

const LOCAL_ARRAY =
  /^[ \t]+(?!static|return|else|delete)(?:(?:unsigned|long|signed)\s+)*\w+[ \t]+(\w+(?:\[[^\]\n]+\])*(?:\s*,\s*\w+(?:\[[^\]\n]+\])*)*);|(\w+)\s*=\s*(?:new\s+[\w ]+\[[^\]\n]+\]\s*[;,]|[^;\n]*\bmalloc\b)/gm;

/** The line of the one local array that is neither read from the input nor filled, if there is just one. */
export function lineOfUnfilledArray(source: Source | undefined): number | undefined {
  const code = codeOf(source);
  const isFilled = (name: string): boolean =>
    new RegExp(
      `(>>\\s*|&|(memset|fill|fill_n|iota)\\s*\\(\\s*)${name}\\b|\\b${name}\\[[ij]\\](\\[\\w\\])?\\s*=[^=]`,
    ).test(code);
  const suspects = [...code.matchAll(LOCAL_ARRAY)].filter(([, list, pointer]) =>
    (pointer ? [pointer] : (list.match(/\w+(?=\[)/g) ?? [])).some((name) => !isFilled(name)),
  );
  return suspects.length === 1 ? lineAt(code, suspects[0].index) : undefined;
}
