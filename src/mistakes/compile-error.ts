import { both, excerpt, type Wording } from "../core/wording.js";
import { type Finding, findingOf } from "../diagnosis/finding.js";
import { linesIn } from "../diagnosis/tool-output.js";
import { WINDOWS_HEADER } from "../languages/recognise.js";
import type { CompileError } from "../run/runner.js";
import { empty } from "./empty.js";
import { findEncoding } from "./encoding.js";
import { findDocument, findOtherLanguage } from "./file-type.js";
import type { Mistake } from "./mistake.js";
import { ONLINE_JUDGE_ADVICE } from "./reads-file.js";
import { windowsOnly } from "./windows-only.js";

export const compileError: Mistake = {
  code: "compile-error",
  title: both("compile error", "błąd kompilacji"),
  message: both("Your program does not compile.", "Twój program się nie kompiluje."),
  advice: both(
    "Fix the first error first: the others often follow from it.",
    "Popraw najpierw pierwszy błąd: kolejne często z niego wynikają.",
  ),
};

type Advice = [RegExp, (name: string) => Wording];

const fixed = (en: string, pl: string) => (): Wording => both(en, pl);

const WINDOWS_NAME =
  /'(_?getch|Sleep|(scanf|printf|freopen|fopen)_s|__int64|_tmain)'.*(not declared|not name a type)|undeclared identifier '(_?getch|Sleep|scanf_s|printf_s)'|bits\\stdc/;

export const FOREIGN_INCLUDE = "this file is not in the folder of the program";

const ADVICE: Advice[] = [
  [
    new RegExp(`${FOREIGN_INCLUDE}|fatal error: .*: Permission denied`),
    fixed(
      "A program may include only the standard library and its own files. The real judge gets your one file and no other.",
      "Program może dołączać tylko bibliotekę standardową i własne pliki. Prawdziwa sprawdzarka dostaje tylko ten jeden plik.",
    ),
  ],
  [
    /the source is larger than/,
    fixed(
      "The judge accepts at most 100 KiB of code. Remove what is not needed.",
      "Sprawdzarka przyjmuje najwyżej 100 KiB kodu. Usuń to, co niepotrzebne.",
    ),
  ],
  [
    /the executable is larger than/,
    fixed(
      "The judge accepts an executable of at most 10 MiB. A large global array with starting values, such as = {1}, is stored in it whole. Fill the array in a loop instead.",
      "Sprawdzarka przyjmuje plik wykonywalny do 10 MiB. Duża tablica globalna z wartościami początkowymi, na przykład = {1}, trafia do niego w całości. Wypełnij ją w pętli.",
    ),
  ],
  [
    /stray '\\\d+'|extended character|invalid (non-printable )?character|non-ASCII|unexpected character/,
    fixed(
      "That line holds a character that looks ordinary but is not, such as a quotation mark or a dash copied from a document. Type the line again.",
      "W tym wierszu jest znak, który tylko wygląda zwyczajnie, na przykład cudzysłów albo myślnik skopiowany z dokumentu. Wpisz ten wiersz od nowa.",
    ),
  ],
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
  [
    /expected '[)\]]'|was never closed|unmatched '|does not match opening/,
    fixed(
      "The brackets do not pair up there. Count the opening and the closing ones.",
      "Nawiasy w tym miejscu nie tworzą par. Policz otwierające i zamykające.",
    ),
  ],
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
  [
    /^(Indentation|Tab)Error/,
    fixed(
      "The lines of one block must start with the same indentation. Use spaces only, not tabs.",
      "Wiersze jednego bloku muszą mieć takie samo wcięcie. Używaj samych spacji, bez tabulatorów.",
    ),
  ],
  [
    /expected ':'/,
    fixed(
      "A line with if, else, for, while or def must end with a colon.",
      "Wiersz z if, else, for, while albo def musi kończyć się dwukropkiem.",
    ),
  ],
  [
    /Missing parentheses in call to 'print'/,
    fixed("In Python 3 write print(…), with brackets.", "W Pythonie 3 pisze się print(…), z nawiasami."),
  ],
  [
    /Maybe you meant '=='/,
    fixed("To compare two values, write == instead of =.", "Do porównania dwóch wartości służy ==, a nie =."),
  ],
];

export function diagnoseCompileError({ output, source }: CompileError): Finding[] {
  if (source.text.trim() === "") return [{ ...findingOf(empty), code: compileError.code }];
  const misnamed = findDocument(source) ?? findOtherLanguage(source);
  if (misnamed) return [{ ...misnamed, code: compileError.code }];
  const lines = output.replace(/[‘’]/g, "'").split("\n");
  const index = lines.findIndex((text) =>
    /^\S.*(\berror\b|undefined reference|relocation truncated)|^\w*Error\b|^error\b/.test(text),
  );
  const error = lines[index] ?? "";
  // For an error in a library's template, and for any in Python, the program's line is printed earlier.
  const line = linesIn(error, source)[0] ?? linesIn(lines.slice(0, index).join("\n"), source).at(-1);
  const encoding = findEncoding(source);
  const isMissing = /No such file|file not found/.test(error);
  if ((isMissing && WINDOWS_HEADER.test(error)) || WINDOWS_NAME.test(error))
    return [findingOf(windowsOnly, { source, line }), ...encoding];

  const before = source.text.split("\n").slice(0, line).join("\n");
  const isLocalOnly = line && /#\s*(ifndef|if\s*!\s*defined\W*)\s*ONLINE_JUDGE(?![\s\S]*#\s*e(ndif|lse))/.test(before);
  const [advice] = ADVICE.flatMap(([pattern, word]) => {
    const match = pattern.exec(error);
    return match ? word(excerpt(match.slice(1).find(Boolean) ?? "")) : [];
  });
  return [findingOf(compileError, { source, line, advice: isLocalOnly ? ONLINE_JUDGE_ADVICE : advice }), ...encoding];
}
