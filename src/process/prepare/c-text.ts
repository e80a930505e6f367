// The little that we need to know about the text of C and C++.

const COMMENT_OR_LITERAL = /\/\/[^\n]*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|(?<![\w'])'(?:\\.|[^'\\\n])*'/g;

/** Comments become spaces, so that every line keeps its number. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (token) => (token[0] === "/" ? token.replace(/[^\n]/g, " ") : token));
}

/** Only then can a precompiled header stand in for it. */
export function startsWithStandardHeader(text: string): boolean {
  return /^\s*#\s*include\s*<bits\/stdc\+\+\.h>/.test(withoutComments(text));
}

/** What the judge's compiler says to a Windows header outside any #if, though MinGW accepts it. */
export function refusalOfWindowsHeader(name: string, text: string): string | undefined {
  let depth = 0;
  for (const [index, line] of withoutComments(text).split(/\r?\n/).entries()) {
    if (/^\s*#\s*if/.test(line)) depth++;
    if (/^\s*#\s*endif/.test(line)) depth--;
    const header =
      /^\s*#\s*include\s*<((?:conio|windows|dos|io|direct|process|intrin|tchar)\.h|bits\\stdc\+\+\.h)>/i.exec(line);
    if (header && depth === 0)
      return `${name}:${index + 1}:${line.indexOf("<") + 1}: fatal error: ${header[1]}: No such file or directory\n${line}\n`;
  }
  return undefined;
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

/** `long` has 64 bits on the judge and 32 on Windows. This spells it `long long`, keeping every line's number. */
export function widenLong(text: string): string {
  const parts = text.split(new RegExp(`(${COMMENT_OR_LITERAL.source})`));
  return parts
    .map((part, index) => {
      if (index % 2 === 0) return widenCode(part);
      return part[0] === '"'
        ? part.replace(/%%|(%[-+ #*\d.]*)l([diux])/g, (all, start, kind) => (start ? `${start}ll${kind}` : all))
        : part;
    })
    .join("");
}

const AFTER_CPP14 =
  /\bauto\s*&{0,2}\s*\[|\bif\s*(constexpr|\([^()]*=[^()]*;)|<=>|\b(ranges|views|numbers)::|\.(contains|starts_with|ends_with)\(|\b(pair|tuple|vector|array|set|greater|less)\s*(\w+\s*[({=]|[({])|\b(gcd|lcm|clamp|ssize|size|reduce|erase|erase_if|midpoint|popcount|bit_width|optional|variant|string_view|span|from_chars|to_chars|concept|consteval|try_emplace)\b(?<!\.(size|erase))|<(bit|charconv|ranges|compare|concepts)>|\(\s*(const\s+)?auto\b.*\)\s*(->.*)?\{/;

/** Whether the first error stands on a line that a newer standard may well allow. */
export function mayNeedNewerStandard(output: string, text: string): boolean {
  const number = /^program\.cpp:(\d+):(?:\d+:)? (?:fatal )?error/m.exec(output)?.[1];
  const line = withoutComments(text).split("\n")[Number(number) - 1] ?? "";
  return AFTER_CPP14.test(line.replace(/\bfor\s*\(\s*(const\s+)?auto\s*&?\s*\w/, ""));
}
