import { both, type Language, printable } from "../core/wording.js";

export const SUMMARY = both(
  "Magiczne filary: the cheapest upgrades that light the target.\nA room is a line N Xs Ys Xf Yf, then N lines X Y R C.",
  "Magiczne filary: najtańsze ulepszenia, które oświetlą cel.\nPokój to wiersz N Xs Ys Xf Yf, a potem N wierszy X Y R C.",
);

export const AUDIENCES = {
  pupils: both("For pupils:", "Dla uczniów:"),
  teachers: both("For teachers:", "Dla nauczycieli:"),
  programmers: both("For programmers:", "Dla programistów:"),
};

export const EXAMPLES = both(
  `
Examples:
  filary view                            the task and its lesson, in the browser
  filary grade solution.cpp              points out of 100, and what is wrong
  filary grade class.zip -o report.html  a class, with a page for each pupil
  filary room.in                         the answer

More about a command: filary COMMAND --help
Exit codes: 0 success (an answer of -1 too), 1 a negative verdict,
2 bad usage or input, or a program that could not be graded.`,
  `
Przykłady:
  filary view                            zadanie i lekcja w przeglądarce
  filary grade rozwiazanie.cpp           ile punktów i gdzie jest błąd
  filary grade klasa.zip -o raport.html  cała klasa, strona dla każdego ucznia
  filary pokoj.in                        odpowiedź

Więcej o poleceniu: filary POLECENIE --help
Kody wyjścia: 0 sukces (także odpowiedź -1), 1 wynik negatywny,
2 złe polecenie lub dane albo program, którego nie udało się ocenić.`,
);

const POLISH_TITLES: Record<string, string> = {
  "Usage:": "Użycie:",
  "Arguments:": "Argumenty:",
  "Options:": "Opcje:",
  "Global Options:": "Opcje wspólne:",
};

const POLISH_PLACEHOLDERS: Record<string, string> = {
  options: "opcje",
  command: "polecenie",
  COMMAND: "POLECENIE",
  DIR: "FOLDER",
  FILE: "PLIK",
  LANG: "JĘZYK",
  LIST: "LISTA",
  NAME: "NAZWA",
  OUT: "PLIK",
  SECONDS: "SEKUNDY",
};

// Commander writes in English only.
const POLISH_PHRASES: [RegExp, string][] = [
  [/unknown option/, "nieznana opcja"],
  [/unknown command/, "nieznane polecenie"],
  [/\(Did you mean (?:one of )?/, "(Czy chodziło o "],
  [/missing required argument/, "brakuje argumentu"],
  [/required option (.*) not specified/, "brakuje opcji $1"],
  [/option (.*) argument missing/, "opcja $1 wymaga wartości"],
  [/option (.*) argument (.*) is invalid\./, "opcja $1 nie przyjmuje wartości $2."],
  [/option (.*) cannot be used with option/, "opcji $1 nie można łączyć z opcją"],
  [/Allowed choices are/, "Do wyboru:"],
  [
    /too many arguments for (.*?)\. Expected (\d+) arguments? but got (\d+)/,
    "za dużo argumentów dla $1: $3 zamiast $2",
  ],
  [/(?<=\(|, )default:/, "domyślnie:"],
  [/\(choices:/, "(do wyboru:"],
];

export function translateHelp(text: string, language: Language): string {
  if (language === "en") return text;
  if (Object.hasOwn(POLISH_TITLES, text)) return POLISH_TITLES[text];
  const phrased = POLISH_PHRASES.reduce((result, [phrase, polish]) => result.replace(phrase, polish), text);
  // A placeholder stands in brackets, or alone in the list of arguments.
  return phrased.replace(/(?<=[<[])\w+(?=(\.\.\.)?[>\]])|^[A-Z]+$/g, (word) =>
    Object.hasOwn(POLISH_PLACEHOLDERS, word) ? POLISH_PLACEHOLDERS[word] : word,
  );
}

export function usageError(message: string, language: Language): string {
  const lines = translateHelp(message.replace(/^error: /, "").trimEnd(), language).split(/\n(?=\([^\n]*\?\)$)/);
  return `filary: ${lines.map(printable).join(" ")}\n${both("See filary --help.", "Zobacz filary --help.")[language]}\n`;
}
