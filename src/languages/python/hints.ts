// What the source of a Python program suggests about a mistake that its runs have shown, and where the judge may differ.

import { both, sentences, type Wording } from "../../core/wording.js";
import type { Limits } from "../../run/runner.js";
import type { Outcome } from "../../run/verdict.js";
import type { FileName, Program, Source } from "../language.js";
import { enclosing, nodesOf, readingAfterPrinting, usesName } from "../syntax.js";

const FROM_THE_FRONT = both(
  "Taking a number off the front of a list moves all the others. Keep an index instead.",
  "Zdjęcie liczby z początku listy przesuwa wszystkie pozostałe. Zamiast tego pamiętaj indeks.",
);

const SMALL_INFINITY = both(
  "An answer can reach 10^14, and the ends of intervals ±2·10^9. Check that your “infinity” and your starting values lie beyond that.",
  "Wynik może sięgać 10^14, a końce przedziałów ±2·10^9. Sprawdź, czy twoja „nieskończoność” i wartości początkowe wykraczają poza te liczby.",
);

const PYTHON_CALLS = both(
  "The program starts a thread or another program. The olympiad's rules forbid that, and the real judge may end it there.",
  "Program uruchamia wątek albo inny program. Zasady olimpiady tego zabraniają, a prawdziwa sprawdzarka może go wtedy przerwać.",
);

const PYTHON_MEMORY = both(
  "The program reserves more memory than the limit, though it uses less. The real judge counts all that is reserved, and may refuse it.",
  "Program rezerwuje więcej pamięci, niż pozwala limit, choć używa mniej. Prawdziwa sprawdzarka liczy całą zarezerwowaną pamięć i może go odrzucić.",
);

const READ_AT_ONCE = both(
  "Read all the numbers at once, with sys.stdin.read().split().",
  "Wczytaj wszystkie liczby naraz, przez sys.stdin.read().split().",
);
const IN_A_FUNCTION = both("Loops run faster inside a function.", "Pętle działają szybciej wewnątrz funkcji.");
const REMOVES_FIRST = /^\w+\.pop\(\d\)$|^del \w+\[:?\d\]$|^(\w+)\s*=\s*\1\[\d:\]$/;

export function pythonHints({ syntax }: Source): Program["hints"] {
  const reading = (): Wording | undefined =>
    usesName(syntax, "input") && !usesName(syntax, "stdin") ? READ_AT_ONCE : undefined;
  const isLoopAtTop = (): boolean =>
    nodesOf(syntax, "for_statement", "while_statement").some((loop) => !enclosing(loop, "function_definition"));
  return {
    "windows-only": () =>
      syntax?.children.find(
        (node) => node.type.startsWith("import") && /^(msvcrt|winsound)$/.test(node.children[1]?.text),
      ),
    "keeps-running": () => readingAfterPrinting(syntax, /^input$/, /^print$/),
    overflow: () => ({ advice: SMALL_INFINITY }),
    "slow-reading": () => {
      const removal = nodesOf(syntax, "call", "delete_statement", "assignment").find(({ text }) =>
        REMOVES_FIRST.test(text),
      );
      return removal ? { line: removal.line, advice: FROM_THE_FRONT } : { advice: reading() };
    },
    slow: () => ({ advice: sentences(reading(), isLoopAtTop() ? IN_A_FUNCTION : undefined) }),
  };
}

export function pythonFileNames({ syntax }: Source): FileName[] {
  return nodesOf(syntax, "string").map((node) => ({
    name: node.text.replace(/^\w*.|.$/g, ""),
    line: node.line,
    isOpened: enclosing(node, "call")?.text.includes("open") ?? false,
  }));
}

/** The judge's rules for Python are not public, so these cost no points. */
export function pythonNotes(outcomes: Outcome[], { memory }: Limits): Wording[] {
  // The note on threads wins: here a thread's stack is as large as the limit, and would trigger the note on memory.
  if (outcomes.some(({ forbidden }) => forbidden)) return [PYTHON_CALLS];
  const reservesTooMuch = outcomes.some(
    ({ verdict, allocatedMegabytes }) => verdict === "OK" && (allocatedMegabytes ?? 0) > memory,
  );
  return reservesTooMuch ? [PYTHON_MEMORY] : [];
}
