// Reads what compilers, checks and interpreters say about a fault.
import { both, counted, excerpt, type Noun, type Wording } from "../../core/wording.js";
import type { Code } from "../mistakes/catalogue.js";
import type { Execution, Source } from "../runner.js";

export interface Report {
  code: Code;
  line?: number;
  fact?: Wording;
  advice?: Wording;
}

export interface Warning extends Report {
  /** Whether it happens whenever the place is reached. */
  isCertain: boolean;
}

const CELLS: Noun = ["element", "elements", "element", "elementy", "elementów"];

/** The lines of the program's own source that a text mentions, in order. */
export function linesIn(text: string, source: Source | undefined): number[] {
  if (!source) return [];
  const name = source.name.replace(/[^\w]/g, "\\$&");
  return [...text.matchAll(new RegExp(`(?<![\\w.-])${name}(?::|"?, [Ll]ine )(\\d+)`, "g"))].map(([, line]) =>
    Number(line),
  );
}

/** The stack runs out anywhere, but the call that fills it is the one that a trace repeats. */
function commonest(lines: number[]): number | undefined {
  const count = (line: number): number => lines.filter((other) => other === line).length;
  return lines.toSorted((a, b) => count(b) - count(a))[0];
}

function said(text: string): Wording {
  const shown = excerpt(text.trim(), 160);
  return both(`The message is “${shown}”.`, `Komunikat brzmi „${shown}”.`);
}

function outside(index: string, size: string): Wording {
  const { en, pl } = counted(Number(size), CELLS);
  return both(`It uses index ${index}, and the array has ${en}.`, `Używa indeksu ${index}, a tablica ma ${pl}.`);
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

/** What a program said as it died, in an ordinary run. */
export function readDeath(stderr: string, source: Source | undefined): Report | undefined {
  const traceback = stderr.lastIndexOf("Traceback (most recent call last)");
  if (traceback >= 0 || /^RecursionError/m.test(stderr)) {
    const text = stderr.slice(Math.max(0, traceback));
    const error = /^(?!Traceback)[\w.]+(:.*)?$/m.exec(text.replaceAll("\r", ""))?.[0] ?? "";
    const line = linesIn(text, source).at(-1);
    if (error.startsWith("RecursionError"))
      return {
        code: "recursion",
        line: commonest(linesIn(text, source)),
        fact: both(
          "Python allows about 1000 levels unless you call sys.setrecursionlimit.",
          "Python pozwala na około 1000 poziomów, chyba że użyjesz sys.setrecursionlimit.",
        ),
      };
    if (error.includes("MemoryError")) return { code: "memory", line };
    return {
      code: "exception",
      line,
      fact: said(error),
      advice: PYTHON_ADVICE.find(([pattern]) => pattern.test(error))?.[1],
    };
  }
  const line = linesIn(stderr, source)[0];
  if (stderr.includes("Maximum call stack size exceeded"))
    return { code: "recursion", line: commonest(linesIn(stderr, source)) };
  const range = /_M_range_check: __n \(which is (\d+)\) >= \D+(\d+)/.exec(stderr);
  if (range) return { code: "out-of-bounds", fact: outside(BigInt.asIntN(64, BigInt(range[1])).toString(), range[2]) };
  const assertion =
    /Assertion [`'](.*)' failed|Assertion failed: \(?(.*?)\)?, (?:function|file)|Assertion failed![\s\S]*Expression: (.*)/.exec(
      stderr,
    );
  if (assertion && !/include\/c\+\+/.test(stderr)) {
    const condition = excerpt((assertion[1] ?? assertion[2] ?? assertion[3]).trim(), 160);
    return {
      code: "exception",
      line: linesIn(stderr, source).at(-1),
      fact: both(
        `The condition of assert(${condition}) is false.`,
        `Warunek w assert(${condition}) nie jest spełniony.`,
      ),
    };
  }
  const thrown = /terminate called after throwing an instance of '(.*)'(?:\s+what\(\): +(.*))?/.exec(stderr);
  if (thrown)
    return {
      code: thrown[1] === "std::bad_alloc" ? "memory" : "exception",
      fact: said(thrown.slice(1).filter(Boolean).join(": ")),
    };
  const error = source?.language === "JavaScript" && /^\w*Error\b.*/m.exec(stderr);
  return error ? { code: "exception", line, fact: said(error[0]) } : undefined;
}

const EMPTY = both(
  "It takes an element from an empty container, or from past the end of one.",
  "Sięga po element pustego kontenera albo za jego koniec.",
);

const CHECKS: [RegExp, (match: string[]) => Report][] = [
  [
    /runtime error: index (-?\d+) out of bounds for type '[^'[]*\[(\d+|\*)\]/,
    ([, index, size]) => ({
      code: "out-of-bounds",
      fact: size === "*" ? both(`It uses index ${index}.`, `Używa indeksu ${index}.`) : outside(index, size),
    }),
  ],
  [
    /subscript container with out-of-bounds index (-?\d+), but\s+container\s+only\s+holds\s+(\d+)/,
    ([, index, size]) => ({ code: "out-of-bounds", fact: outside(index, size) }),
  ],
  [/Assertion '(__n|__pos) <=? .*' failed/, () => ({ code: "out-of-bounds" })],
  [
    /Assertion '!.*empty\(\)' failed|in an empty container|attempt to (dereference|decrement|increment|advance) a (past-the-end|dereferenceable)/,
    () => ({ code: "out-of-bounds", fact: EMPTY }),
  ],
  [/irreflexive requirements/, () => ({ code: "comparator" })],
  [/runtime error: execution reached the end of a value-returning function/, () => ({ code: "missing-return" })],
  [/runtime error: load of value \d+, which is not a valid value for type 'bool'/, () => ({ code: "uninitialised" })],
  [
    /runtime error: division by zero/,
    () => ({ code: "exception", fact: both("It divides by zero.", "Dzieli przez zero.") }),
  ],
  [/AddressSanitizer: (heap|stack|global|dynamic-stack)-buffer-(over|under)flow/, () => ({ code: "out-of-bounds" })],
  [/AddressSanitizer: stack-overflow/, () => ({ code: "recursion" })],
  [
    /AddressSanitizer: (heap-use-after-free|stack-use-after)|attempt to \w+ a singular iterator/,
    () => ({
      code: "exception",
      fact: both(
        "It uses an element that has been removed or moved.",
        "Używa elementu, który został już usunięty albo przeniesiony.",
      ),
    }),
  ],
  [
    /AddressSanitizer: SEGV/,
    () => ({
      code: "exception",
      fact: both("It uses memory that is not its own.", "Sięga do pamięci, która nie jest jego."),
    }),
  ],
];

/** The first fault that a run with checks reports. An overflow can be harmless, so it counts only if there is no other. */
export function readChecks({ stderr, stdout }: Execution, source: Source | undefined): Report | undefined {
  // Our own reporter, for MinGW, prints last on standard output.
  const output = `${stderr}\n${stdout.slice(-500)}`;
  const lineFrom = (offset: number): number | undefined =>
    linesIn(output.slice(output.lastIndexOf("\n", offset) + 1), source)[0];
  const [first] = CHECKS.flatMap(([pattern, report]) => {
    const match = pattern.exec(output);
    return match ? { offset: match.index, report: report(match) } : [];
  }).sort((a, b) => a.offset - b.offset);
  if (first?.report.code === "recursion") return { code: "recursion", line: commonest(linesIn(output, source)) };
  if (first) return { ...first.report, line: lineFrom(first.offset) };
  const overflow = /runtime error: signed integer overflow: (.*) cannot be represented in type '(.*)'/.exec(output);
  if (!overflow) return undefined;
  const [sum, type] = [excerpt(overflow[1], 80), excerpt(overflow[2])];
  return {
    code: "overflow",
    line: lineFrom(overflow.index),
    fact: both(`${sum} does not fit in the type ${type}.`, `Wynik działania ${sum} nie mieści się w typie ${type}.`),
    advice: both(
      "Use a wider type, and do not add to an “infinity” that is already the type's greatest value.",
      "Użyj większego typu i nie dodawaj niczego do „nieskończoności”, która jest już największą wartością typu.",
    ),
  };
}

/** A constant that shrinks to the type's greatest value still serves as an infinity, so only 0 or less counts. */
function lostConstant(warning: string): Wording | undefined {
  if (/left shift count >= width|shift count >= width.*-Wshift-count-overflow/.test(warning))
    return both(
      "The shift in this line goes past the size of its type.",
      "Przesunięcie w tym wierszu wychodzi poza rozmiar swojego typu.",
    );
  const [, meant, kept] = /changes value from \D(\d{10,})\D to \D(0|-\d+)\D \[-Woverflow\]/.exec(warning) ?? [];
  if (!meant) return undefined;
  return both(
    `The number ${meant} does not fit its type, and becomes ${kept}.`,
    `Liczba ${meant} nie mieści się w swoim typie i zamienia się w ${kept}.`,
  );
}

export function readWarnings(text: string, source: Source | undefined): Warning[] {
  const lines = text.split("\n");
  return lines.flatMap((warning, index): Warning[] => {
    if (!warning.includes("warning:")) return [];
    if (/\[-Wreturn-type\]/.test(warning) && !/ISO C|defaults to/.test(warning))
      return [
        {
          code: "missing-return",
          line: linesIn(warning, source)[0],
          isCertain: /no return statement|does not return a value \[/.test(warning),
        },
      ];
    const lost = lostConstant(warning);
    if (lost) return [{ code: "overflow", line: linesIn(warning, source)[0], fact: lost, isCertain: true }];
    if (!/\[-W(maybe-|sometimes-)?uninitialized\]/.test(warning)) return [];
    // The warning may point at any use, even in a library's header. Its note gives the declaration, where the cure belongs.
    const note = lines.slice(index + 1).find((line) => /warning:|note:/.test(line)) ?? "";
    const line = (note.includes("declared here") ? linesIn(note, source)[0] : undefined) ?? linesIn(warning, source)[0];
    const name = /[‘'](\w+)[’']/.exec(warning)?.[1];
    const fact = name ? both(`The variable is ${name}.`, `Chodzi o zmienną ${name}.`) : undefined;
    return [{ code: "uninitialised", line, fact, isCertain: warning.includes("[-Wuninitialized]") }];
  });
}
