// Checks and rewrites of C and C++ sources that make a local compiler behave like the judge's.

import type { Source } from "../../run/runner.js";
import { WINDOWS_HEADER } from "../recognise.js";
import { childOf, nodesOf, type Syntax } from "../syntax.js";

export function usesStandardHeader(syntax: Syntax | undefined): boolean {
  const [first] = syntax?.children ?? [];
  // After anything else, g++ no longer takes a precompiled header.
  return first?.type === "preproc_include" && childOf(first, "path")?.text === "<bits/stdc++.h>";
}

/** The error that the judge's compiler gives for a Windows header outside any #if. MinGW would accept that header. */
export function windowsHeaderError({ name, text, syntax }: Source): string | undefined {
  const headers = (syntax?.children ?? []).flatMap((node) =>
    node.type === "preproc_include" ? nodesOf(node, "system_lib_string") : [],
  );
  const header = headers.find((each) => WINDOWS_HEADER.exec(each.text)?.index === 1);
  if (!header) return undefined;
  const line = text.split(/\r?\n/)[header.line - 1];
  return `${name}:${header.line}:${line.indexOf("<") + 1}: fatal error: ${header.text.slice(1, -1)}: No such file or directory\n${line}\n`;
}

// Functions count only where they are called, since a variable may be named stol.
const WIDER_NAMES = /\b(?:(U?)LONG_(MAX|MIN)\b|(?:(?:ato|stou?|strtou?|__builtin_(?:clz|ctz|popcount))l|labs)(?=\())/g;

function widenCode(code: string): string {
  return code
    .replace(/\b(?:(?:long|int|unsigned|signed|double|const)\b[ \t]*)+/g, (type) =>
      type.match(/long|double/g)?.join() === "long" ? type.replace("long", "long long") : type,
    )
    .replace(/(?<![\w.])((?:\d+|0x[\da-f]+)u?)l(?=u?\b)/gi, "$1LL")
    .replace(WIDER_NAMES, (name, unsigned, end) =>
      end ? `${unsigned}LLONG_${end}` : name === "labs" ? "llabs" : `${name}l`,
    );
}

function widenFormat(literal: string): string {
  return literal.replace(/%%|(%[-+ #*\d.]*)l([diux])/g, (all, start, kind) => (start ? `${start}ll${kind}` : all));
}

/** `long` has 64 bits on the judge and 32 on Windows. This spells it `long long`, keeping every line's number. */
export function widenLong(text: string, syntax: Syntax | undefined): string {
  // The parser leaves the body of a macro as plain text, with its literals in it.
  const tokens = nodesOf(
    syntax,
    "sized_type_specifier",
    "number_literal",
    "identifier",
    "string_content",
    "preproc_arg",
  );
  return tokens.reduceRight((rest, { type, start, end, text: token, field }) => {
    // A called function gets its "(" for a moment, since WIDER_NAMES looks for it.
    const code =
      type === "string_content"
        ? token
        : widenCode(field === "function" ? `${token}(` : token).replace(/(?<=^\w+)\($/, "");
    return rest.slice(0, start) + (/string|preproc/.test(type) ? widenFormat(code) : code) + rest.slice(end);
  }, text);
}

// Syntax and library names that came after C++14.
const AFTER_CPP14 = [
  /\bauto\s*&{0,2}\s*\[/, // structured bindings
  /\bif\s*(constexpr|\([^()]*=[^()]*;)/, // if constexpr, and if with an initialiser
  /<=>|\b(ranges|views|numbers)::|\.(contains|starts_with|ends_with)\(/,
  /\b(pair|tuple|vector|array|set|greater|less)\s*(\w+\s*[({=]|[({])/, // deduced template arguments
  /\b(gcd|lcm|clamp|ssize|size|reduce|erase|erase_if|midpoint|popcount|bit_width|optional|variant|string_view|span|from_chars|to_chars|concept|consteval|try_emplace)\b(?<!\.(size|erase))/,
  /<(bit|charconv|ranges|compare|concepts)>/,
  /\(\s*(const\s+)?auto\b.*\)\s*(->.*)?\{/, // a parameter of type auto
];

/** Whether the first error is on a line that a newer standard may allow. */
export function mayNeedNewerStandard(output: string, { text }: Source): boolean {
  const number = /^program\.cpp:(\d+):(?:\d+:)? (?:fatal )?error/m.exec(output)?.[1];
  const line = text.split("\n")[Number(number) - 1]?.split("//")[0] ?? "";
  // "for (auto x" is C++11, but looks like a parameter of type auto.
  const code = line.replace(/\bfor\s*\(\s*(const\s+)?auto\s*&?\s*\w/, "");
  return AFTER_CPP14.some((pattern) => pattern.test(code));
}
