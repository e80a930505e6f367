// What Python prints when a program does not compile, and when it stops with an error.

import { both, type Wording } from "../../core/wording.js";
import type { Execution } from "../../run/runner.js";
import type { Source, Symptoms } from "../language.js";
import {
  type ErrorPattern,
  type FaultPattern,
  faultIn,
  fixed,
  linesIn,
  ODD_CHARACTER,
  said,
  UNPAIRED_BRACKET,
} from "../messages.js";
import { callsOf } from "../syntax.js";

export const SYNTAX_ADVICE: ErrorPattern[] = [
  [/invalid (non-printable )?character|unexpected character/, ODD_CHARACTER],
  [/was never closed|unmatched '|does not match opening/, UNPAIRED_BRACKET],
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

const ERROR_ADVICE: [RegExp, Wording][] = [
  [
    /^IndexError/,
    both(
      "A list has no element with that index, or is empty. Compare the index with the list's length.",
      "Lista nie ma elementu o takim indeksie albo jest pusta. Porównaj indeks z długością listy.",
    ),
  ],
  [
    /^KeyError/,
    both(
      "The dictionary has no such key. Think of rooms in which it is never added.",
      "W słowniku nie ma takiego klucza. Pomyśl o pokojach, w których nigdy nie zostaje dodany.",
    ),
  ],
  [
    /^ValueError: (invalid literal|not enough values|too many values)|^EOFError/,
    both(
      "Check how many numbers you expect there. The input's first line has five, and each of the N others has four.",
      "Sprawdź, ilu liczb się tam spodziewasz. Pierwszy wiersz wejścia ma ich pięć, a każdy z N następnych cztery.",
    ),
  ],
  [
    /^ValueError: (min|max)/,
    both(
      "The list is empty. Think of rooms in which nothing gets into it.",
      "Lista jest pusta. Pomyśl o pokojach, w których nic do niej nie trafia.",
    ),
  ],
  [
    /^(NameError|UnboundLocalError)/,
    both(
      "That name has no value yet. Check its spelling, and that it is set on every path.",
      "Ta nazwa nie ma jeszcze wartości. Sprawdź pisownię i to, czy w każdym przypadku coś do niej przypisujesz.",
    ),
  ],
  [
    /^TypeError.*NoneType/,
    both(
      "A value is None. A function without return gives None.",
      "Jedna z wartości to None. Funkcja bez return zwraca właśnie None.",
    ),
  ],
  [
    /^TypeError.*'str'/,
    both(
      "One of the values is text, not a number. int() turns text into a number.",
      "Jedna z wartości jest napisem, a nie liczbą. Napis zamienisz na liczbę funkcją int().",
    ),
  ],
  [
    /^ModuleNotFoundError/,
    both(
      "That module is not installed here. Check its spelling; the judge may not have it either.",
      "Ten moduł nie jest tu zainstalowany. Sprawdź pisownię; sprawdzarka też może go nie mieć.",
    ),
  ],
];

const USUAL_DEPTH = both(
  "Python allows about 1000 levels unless you call sys.setrecursionlimit.",
  "Python pozwala na około 1000 poziomów, chyba że użyjesz sys.setrecursionlimit.",
);

export const PYTHON_OUT_OF_MEMORY = /^MemoryError\s*$/m;

export function pythonSymptoms({ stderr }: Execution, source?: Source): Symptoms {
  const report = stderr
    .slice(Math.max(0, stderr.lastIndexOf("Traceback (most recent call last)")))
    .replaceAll("\r", "");
  const setsDepth = (): boolean => callsOf(source?.syntax, /setrecursionlimit$/).length > 0;
  const patterns: FaultPattern[] = [
    [/^RecursionError/m, "recursion", () => ({ fact: setsDepth() ? undefined : USUAL_DEPTH })],
    [/^[\w.]*MemoryError/m, "memory"],
    [
      /^(?:[\w.]+(?:Error|Exception|\.Empty)|StopIteration|Exception(?=:|$))\b.*/m,
      "exception",
      ([error]) => ({ fact: said(error), advice: ERROR_ADVICE.find(([pattern]) => pattern.test(error))?.[1] }),
    ],
  ];
  return {
    fault: faultIn(report, patterns, () => linesIn(report, source).reverse()),
    lacksInput: /^EOFError/m.test(stderr),
    missingFile: /FileNotFoundError.*'(.+)'/.exec(stderr)?.[1],
  };
}
