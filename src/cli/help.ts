import { both, type Language, printable } from "../core/wording.js";

export const SUMMARY = both(
  "Magiczne filary: the cheapest upgrades that light the target.\nA room is a line N Xs Ys Xf Yf, then N lines X Y R C.",
  "Magiczne filary: najtańsze ulepszenia, które oświetlą cel.\nPokój to wiersz N Xs Ys Xf Yf, a potem N wierszy X Y R C.",
);

export const EXAMPLES = both(
  `
Examples:
  filary room.in                   the answer
  filary explain room.in           why that is the answer
  filary view room.in              watch, try and edit it in the browser
  filary grade solution.cpp        points out of 100
  filary hunt solution.cpp         a small room that breaks the program

Exit codes: 0 success (an answer of -1 too), 1 a negative verdict, 2 bad usage or input.`,
  `
Przykłady:
  filary pokoj.in                  odpowiedź
  filary explain pokoj.in          dlaczego właśnie taka
  filary view pokoj.in             oglądaj, próbuj i zmieniaj w przeglądarce
  filary grade rozwiazanie.cpp     wynik w punktach, do 100
  filary hunt rozwiazanie.cpp      mały pokój, na którym program się myli

Kody wyjścia: 0 sukces (także odpowiedź -1), 1 negatywny werdykt, 2 złe użycie lub dane.`,
);

const POLISH_TITLES: Record<string, string> = {
  "Usage:": "Użycie:",
  "Arguments:": "Argumenty:",
  "Options:": "Opcje:",
  "Global Options:": "Opcje wspólne:",
  "Commands:": "Polecenia:",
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
  return (
    POLISH_TITLES[text] ?? POLISH_PHRASES.reduce((result, [phrase, polish]) => result.replace(phrase, polish), text)
  );
}

export function usageError(message: string, language: Language): string {
  const lines = translateHelp(message.replace(/^error: /, "").trimEnd(), language).split(/\n(?=\([^\n]*\?\)$)/);
  return `filary: ${lines.map(printable).join(" ")}\n${both("See filary --help.", "Zobacz filary --help.")[language]}\n`;
}
