// What the standard library, the sanitizers and the compiler's warnings say of a fault.

import { both, counted, excerpt, type Noun, type Wording } from "../../core/wording.js";
import type { Execution } from "../../run/runner.js";
import type { Source, Symptoms, Warning } from "../language.js";
import { type FaultPattern, faultIn, linesIn, said } from "../messages.js";

const CELLS: Noun = ["element", "elements", "element", "elementy", "elementów"];

const uses: FaultPattern[2] = ([, given, size]) => {
  const index = BigInt.asIntN(64, BigInt(given));
  if (size === "*") return { fact: both(`It uses index ${index}.`, `Używa indeksu ${index}.`) };
  const { en, pl } = counted(Number(size), CELLS);
  return {
    fact: both(`It uses index ${index}, and the array has ${en}.`, `Używa indeksu ${index}, a tablica ma ${pl}.`),
  };
};

const EMPTY = both(
  "It takes an element from an empty container, or from past the end of one.",
  "Sięga po element pustego kontenera albo za jego koniec.",
);

/** A run stops at its first fault, so at most one is reported. Specific messages come before general ones. */
const FAULTS: FaultPattern[] = [
  [/irreflexive requirements/, "comparator"],
  [/runtime error: execution reached the end of a value-returning function/, "missing-return"],
  [/runtime error: load of value \d+, which is not a valid value for type 'bool'/, "uninitialised"],
  [/AddressSanitizer: stack-overflow/, "recursion"],
  [/std::bad_alloc/, "memory"],
  [/_M_range_check: __n \(which is (\d+)\) >= \D+(\d+)/, "out-of-bounds", uses],
  [/runtime error: index (-?\d+) out of bounds for type '[^'[]*\[(\d+|\*)\]/, "out-of-bounds", uses],
  [
    /subscript container with out-of-bounds index (-?\d+), but\s+container\s+only\s+holds\s+(\d+)/,
    "out-of-bounds",
    uses,
  ],
  [
    /Assertion '(__n|__pos) <=? .*' failed|AddressSanitizer: (heap|stack|global|dynamic-stack)-buffer-(over|under)flow/,
    "out-of-bounds",
  ],
  [
    /Assertion '!.*empty\(\)' failed|in an empty container|attempt to (dereference|decrement|increment|advance) a (past-the-end|dereferenceable)/,
    "out-of-bounds",
    () => ({
      fact: EMPTY,
      advice: both(
        "Think of rooms in which nothing is found, or nothing gets into that container.",
        "Pomyśl o pokojach, w których nic nie zostaje znalezione albo nic nie trafia do tego kontenera.",
      ),
    }),
  ],
  [
    /Assertion [`'](.*)' failed|Assertion failed: \(?(.*?)\)?, (?:function|file)|Assertion failed![\s\S]*Expression: (.*)/,
    "exception",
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
    "exception",
    (match) => ({ fact: said(match.slice(1).filter(Boolean).join(": ")) }),
  ],
  [/runtime error: division by zero/, "exception", () => ({ fact: both("It divides by zero.", "Dzieli przez zero.") })],
  [
    /AddressSanitizer: (heap-use-after-free|stack-use-after)|attempt to \w+ a singular iterator/,
    "exception",
    () => ({
      fact: both(
        "It uses an element that has been removed or moved.",
        "Używa elementu, który został już usunięty albo przeniesiony.",
      ),
    }),
  ],
  [
    /AddressSanitizer: SEGV/,
    "exception",
    () => ({ fact: both("It uses memory that is not its own.", "Sięga do nie swojej pamięci.") }),
  ],
];

// What g++, clang and the sanitizer put in fresh memory, as an address or as a number.
const FILLING = /(fe|aa|be){3}|16843010|72340172838076674|1431655766|1094795586|SEGV|non-canonical/;

export const CPP_OUT_OF_MEMORY = /what\(\):\s+std::bad_alloc|exception of type std::bad_alloc/;

export function cppSymptoms({ stderr }: Execution, source?: Source): Symptoms {
  const report = stderr.replaceAll("\r", "");
  const lines = linesIn(report, source);
  const fault = faultIn(report, FAULTS, (at) => [...linesIn(report.slice(at), source), ...lines]);
  // The trace is also short if the run was stopped before the sanitizer's last line.
  const isShallow = fault?.code === "recursion" && /^SUMMARY: /m.test(report) && new Set(lines).size > lines.length - 3;
  const [overflow, operation, type] =
    /^.*signed integer overflow: (.*) cannot be represented in type '(.*)'/m.exec(report) ?? [];
  return {
    fault: fault && { ...fault, isShallow },
    overflow: overflow ? { operation, type, line: linesIn(overflow, source)[0] } : undefined,
    usesFilling: FILLING.test(report),
    // Before g++ 6 the checks see only that sort has left its range.
    breaksSort: /irreflexive requirements|__unguarded_|attempt to (dereference|decrement|increment) a/.test(report),
  };
}

export function warningsIn(output: string, source: Source): Warning[] {
  const lines = output.split("\n").filter((line) => /warning:|note:/.test(line));
  return lines.flatMap((text, index): Warning | [] => {
    const [line] = linesIn(text, source);
    if (!text.includes("warning:")) return [];
    if (text.includes("-Wframe-larger-than")) return { about: "large-frame", isCertain: true };
    if (text.includes("[-Wreturn-type]") && !/ISO C|defaults to/.test(text))
      return { about: "no-return", isCertain: /no return statement|does not return a value \[/.test(text), line };
    if (/\[-W(maybe-|sometimes-)?uninitialized\]/.test(text)) {
      const name = /[‘'](\w+)[’']/.exec(text)?.[1];
      // The warning may point at any use, even in a library's header. The fix belongs at the declaration.
      const [declared = line] = lines[index + 1]?.includes("declared here") ? linesIn(lines[index + 1], source) : [];
      const fact = name ? both(`The variable is ${name}.`, `Chodzi o zmienną ${name}.`) : undefined;
      return { about: "unset", isCertain: text.includes("[-Wuninitialized]"), line: declared, fact };
    }
    const fact = lostConstant(text);
    return fact && line ? { about: "lost-number", isCertain: true, line, fact } : [];
  });
}

/** A constant that is clamped to the type's maximum still works as an infinity, so only 0 or less counts. */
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
