import { nodesOf, type Syntax } from "../syntax.js";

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
