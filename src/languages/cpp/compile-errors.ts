import { both } from "../../core/wording.js";
import { CompileError, type Source } from "../language.js";
import { type ErrorPattern, firstErrorIn, fixed, ODD_CHARACTER, UNPAIRED_BRACKET } from "../messages.js";
import { nodesOf } from "../syntax.js";

const WINDOWS_NAME =
  /'(_?getch|Sleep|(scanf|printf|freopen|fopen)_s|__int64|_tmain)'.*(not declared|not name a type)|undeclared identifier '(_?getch|Sleep|scanf_s|printf_s)'|bits\\stdc/;

export const FOREIGN_INCLUDE = "this file is not in the folder of the program";

/** Headers that MinGW or Visual Studio has and the judge's Linux lacks. */
const WINDOWS_HEADER = /\b(conio|windows|dos|io|direct|process|intrin|tchar|stdafx|pch)\.h\b|bits\\stdc/i;

export const ONLINE_JUDGE_ADVICE = both(
  "We do not define ONLINE_JUDGE, because the real judge may not; remove this part before you submit. To grade with it defined, set the environment variable CXXFLAGS=-DONLINE_JUDGE.",
  "Nie definiujemy ONLINE_JUDGE, bo prawdziwa sprawdzarka też może tego nie robić; usuń ten fragment przed wysłaniem. Aby ocenić program z tą definicją, ustaw zmienną środowiskową CXXFLAGS=-DONLINE_JUDGE.",
);

const ADVICE: ErrorPattern[] = [
  [
    new RegExp(`${FOREIGN_INCLUDE}|fatal error: .*: Permission denied`),
    fixed(
      "A program may include only the standard library and its own files. The real judge gets your one file and no other.",
      "Program może dołączać tylko bibliotekę standardową i własne pliki. Prawdziwa sprawdzarka dostaje tylko ten jeden plik.",
    ),
  ],
  [/stray '\\\d+'|extended character|non-ASCII|unexpected character/, ODD_CHARACTER],
  [
    /expected (?:',' or )?';'|expected initializer before/,
    fixed(
      "A semicolon is probably missing, in that line or at the end of the one before it.",
      "Pewnie brakuje średnika: w tym wierszu albo na końcu poprzedniego.",
    ),
  ],
  [
    /expected '}'|expected declaration before '}'|function-definition is not allowed|extraneous closing brace/,
    fixed(
      "The braces { } do not pair up. Check the indentation above that line to find the odd one.",
      "Nawiasy klamrowe { } nie tworzą par. Prześledź wcięcia powyżej tego wiersza, żeby znaleźć ten bez pary.",
    ),
  ],
  [/expected '[)\]]'/, UNPAIRED_BRACKET],
  [
    /'(cin|cout|endl|vector|sort|pair|map|set|queue|priority_queue|string|min|max|ios_base|ios|scanf|printf|LLONG_MAX|INT_MAX)' (?:was not declared|does not name|has not been declared|is not a member)/,
    (name) =>
      both(
        `The compiler does not know ${name}. Check that you have the #include for it, and using namespace std;.`,
        `Kompilator nie zna nazwy ${name}. Sprawdź, czy masz odpowiedni #include oraz using namespace std;.`,
      ),
  ],
  [
    /'(\w+)' (?:was not declared|undeclared)|undeclared identifier '(\w+)'/,
    (name) =>
      both(
        `The compiler does not know ${name} at that place. Check its spelling, and that it is declared earlier and not inside other braces.`,
        `Kompilator nie zna w tym miejscu nazwy ${name}. Sprawdź pisownię oraz to, czy jest zadeklarowana wcześniej i nie wewnątrz innych klamer.`,
      ),
  ],
  [
    /reference to '(\w+)' is ambiguous|'[^']*?(\w+)(?: \[\d+\])*' redeclared as different kind|redefinition of '(\w+)' as different kind/,
    (name) =>
      both(
        `The name ${name} is taken already, perhaps by the standard library. Choose another.`,
        `Nazwa ${name} jest już zajęta, być może przez bibliotekę standardową. Wybierz inną.`,
      ),
  ],
  [
    /no matching function for call to '(min|max)\b/,
    (name) =>
      both(
        `Both arguments of ${name} must have the same type. Beside a long long, write 0LL instead of 0.`,
        `Oba argumenty ${name} muszą mieć ten sam typ. Obok long long pisz 0LL zamiast 0.`,
      ),
  ],
  [
    /no match for 'operator[<>]'/,
    fixed(
      "Sorting, set and priority_queue must know which of two elements comes first. Give your type a comparison.",
      "Sortowanie, set i priority_queue muszą wiedzieć, który z dwóch elementów jest pierwszy. Napisz porównanie dla swojego typu.",
    ),
  ],
  [
    /no match for 'operator(<<|>>)'/,
    fixed(
      "Check the arrows, as in cin >> a and cout << a, and that they are given a single number or text.",
      "Sprawdź kierunek strzałek (cin >> a, cout << a) i to, czy stoi przy nich pojedyncza liczba albo napis.",
    ),
  ],
  [
    /'::main' must return 'int'|'main' must return 'int'/,
    fixed(
      "main must return int. After #define int long long, write signed main().",
      "Funkcja main musi zwracać int. Jeśli masz #define int long long, napisz signed main().",
    ),
  ],
  [
    /undefined reference to .(Win)?[mM]ain/,
    fixed(
      "The program has no function called main. Check its spelling, and that you saved the file.",
      "W programie nie ma funkcji main. Sprawdź pisownię i to, czy plik został zapisany.",
    ),
  ],
  [
    /undefined reference to .([\w:]+)/,
    (name) =>
      both(
        `${name} is declared, but its code is not in this file. The judge takes one file, so put all your code there.`,
        `Nazwa ${name} jest zadeklarowana, ale w tym pliku nie ma jej kodu. Sprawdzarka przyjmuje jeden plik, więc umieść w nim cały kod.`,
      ),
  ],
  [
    /relocation truncated|size of array .*(too large|exceeds)|array is too large/,
    fixed(
      "Your arrays are far too large. The memory limit holds about 60 million ints in all.",
      "Twoje tablice są o wiele za duże. W limicie pamięci mieści się łącznie około 60 milionów liczb typu int.",
    ),
  ],
  [
    /unsigned int' in a converted constant|array bound is not an integer constant|size of array .*(non-integral|not an integral)|variable length array declaration not allowed/,
    fixed(
      "The size of that array must be a whole constant, such as 100005. A variable or 1e5 will not do.",
      "Rozmiar tej tablicy musi być stałą całkowitą, na przykład 100005. Nie może to być zmienna ani 1e5.",
    ),
  ],
  [
    /([^\s:']+): No such file or directory|'([^']+)' file not found/,
    (name) =>
      both(
        `There is no header ${name}. Check its spelling; the judge gets your one file and no other.`,
        `Nie ma nagłówka ${name}. Sprawdź pisownię; sprawdzarka dostaje tylko ten jeden plik.`,
      ),
  ],
];

export function compileErrorIn(output: string, source: Source): CompileError {
  const { error, line, advice } = firstErrorIn(output, source, ADVICE);
  const isMissing = /No such file|file not found/.test(error);
  if ((isMissing && WINDOWS_HEADER.test(error)) || WINDOWS_NAME.test(error))
    return new CompileError(output, source, { line, isWindowsOnly: true });
  const before = source.text.split("\n").slice(0, line).join("\n");
  const isLocalOnly = line && /#\s*(ifndef|if\s*!\s*defined\W*)\s*ONLINE_JUDGE(?![\s\S]*#\s*e(ndif|lse))/.test(before);
  return new CompileError(output, source, { line, advice: isLocalOnly ? ONLINE_JUDGE_ADVICE : advice });
}

/** The judge's compiler lacks a Windows header outside any #if, which MinGW would accept. */
export function windowsHeaderError(source: Source): CompileError | undefined {
  const headers = (source.syntax?.children ?? []).flatMap((node) =>
    node.type === "preproc_include" ? nodesOf(node, "system_lib_string") : [],
  );
  const header = headers.find((each) => WINDOWS_HEADER.exec(each.text)?.index === 1);
  const hint = { line: header?.line, isWindowsOnly: true };
  return header && new CompileError(`error: the judge has no header ${header.text}`, source, hint);
}

// Names and headers of Linux and of GNU's library for which we have no stand-in.
const ONLY_AT_THE_JUDGE =
  /\b__\w|_Find_|_M_|\b(ext|bits|tr[12]|sys|linux)\/|(malloc|alloca|endian|byteswap|\w+intrin)\.h|call to 'getline\(char\*\*/;
const UNDECLARED =
  /not (been )?declared|undeclared|no (member|template) named|not a member|not name a|incomplete type|undefined template/;

/** A function that is called and defined nowhere may be one of Linux's. */
function isLibraryCall(error: string, { syntax }: Source): boolean {
  const name = /'([a-z_\d]+)' was not declared|undeclared identifier '([a-z_\d]+)'/.exec(error)?.slice(1).join("");
  const isAmong = (type: string): boolean =>
    syntax !== undefined && nodesOf(syntax, type).some(({ children }) => children[0].text === name);
  return isAmong("call_expression") && !isAmong("function_declarator");
}

/** Whether the judge's compiler may accept what another one has refused. `isOtherDialect`: it is clang, or an old g++. */
export async function mayCompileAtJudge(
  output: string,
  source: Source,
  isOtherDialect: boolean,
  compilesWithAllHeaders: () => Promise<boolean>,
): Promise<boolean> {
  const { error, advice } = firstErrorIn(output, source, ADVICE);
  if (compileErrorIn(output, source).hint.isWindowsOnly || error.includes(FOREIGN_INCLUDE)) return false;
  // Libraries differ in which headers include which others.
  if (UNDECLARED.test(error) && source.language === "C++" && (await compilesWithAllHeaders())) return true;
  const isMisspelt = /\bbits\/(?!extc\+\+|stdtr1)/.test(error) && /No such file|file not found/.test(error);
  if (ONLY_AT_THE_JUDGE.test(error.replace(/^\S+/, "")) && !isMisspelt) return true;
  // Such a compiler refuses much that the judge's takes, so only the errors that we know are certain.
  return isLibraryCall(error, source) || (isOtherDialect && !advice);
}
