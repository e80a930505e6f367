import { both, excerpt, type Wording } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

function said(text: string): Wording {
  const shown = excerpt(text.trim(), 160);
  return both(`The message is “${shown}”.`, `Komunikat brzmi „${shown}”.`);
}

const PYTHON_ADVICE: [RegExp, Wording][] = [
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

export const exception: Mistake = {
  code: "exception",
  title: both("stops with an error", "przerywa z błędem"),
  message: both("Your program stops with an error.", "Twój program przerywa działanie z błędem."),
  advice: both(
    "Run it on the failing room, and print the values used in that place.",
    "Uruchom go dla pokoju, w którym zawodzi, i wypisz wartości używane w tym miejscu.",
  ),
  signs: [
    [
      /^(?:[\w.]+(?:Error|Exception|\.Empty)|StopIteration|Exception(?=:|$)|Error(?=: (?!attempt|comparison|function|elements)))\b.*/m,
      ([error]) => ({ fact: said(error), advice: PYTHON_ADVICE.find(([pattern]) => pattern.test(error))?.[1] }),
    ],
    [
      /Assertion [`'](.*)' failed|Assertion failed: \(?(.*?)\)?, (?:function|file)|Assertion failed![\s\S]*Expression: (.*)/,
      (match) => {
        const condition = excerpt(match.slice(1).join("").trim(), 160);
        return {
          fact: both(
            `The condition of assert(${condition}) is false.`,
            `Warunek w assert(${condition}) nie jest spełniony.`,
          ),
        };
      },
    ],
    [
      /terminate called after throwing an instance of '(.*)'(?:\s+what\(\): +(.*))?/,
      (match) => ({ fact: said(match.slice(1).filter(Boolean).join(": ")) }),
    ],
    [/runtime error: division by zero/, () => ({ fact: both("It divides by zero.", "Dzieli przez zero.") })],
    [
      /AddressSanitizer: (heap-use-after-free|stack-use-after)|attempt to \w+ a singular iterator/,
      () => ({
        fact: both(
          "It uses an element that has been removed or moved.",
          "Używa elementu, który został już usunięty albo przeniesiony.",
        ),
      }),
    ],
    [
      /AddressSanitizer: SEGV/,
      () => ({ fact: both("It uses memory that is not its own.", "Sięga do nie swojej pamięci.") }),
    ],
  ],
};
