import { both, counted, type Noun } from "../core/wording.js";
import { type Mistake, type Replacement, type Sign, sample } from "./mistake.js";

const CELLS: Noun = ["element", "elements", "element", "elementy", "elementów"];

const uses: Sign[1] = ([, given, size]) => {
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

/** `at` makes the crash certain, where an index out of bounds might go unnoticed. */
function roomForBands(size: string): Replacement[] {
  return [
    ["edges(bandCount)", `edges(${size})`],
    ["edges[row[i]]", "edges.at(row[i])"],
    ["edges[column[i]]", "edges.at(column[i])"],
    ["edges[band]", "edges.at(band)"],
  ];
}

export const outOfBounds: Mistake = {
  code: "out-of-bounds",
  title: both("outside an array", "wyjście poza tablicę"),
  message: both("Your program reaches outside an array.", "Twój program wychodzi poza tablicę."),
  advice: both(
    "Work out the least and the greatest index that can occur there, and compare them with the array's size.",
    "Policz, jaki najmniejszy i największy indeks może się tam pojawić, i porównaj je z rozmiarem tablicy.",
  ),
  signs: [
    [/_M_range_check: __n \(which is (\d+)\) >= \D+(\d+)/, uses],
    [/runtime error: index (-?\d+) out of bounds for type '[^'[]*\[(\d+|\*)\]/, uses],
    [/subscript container with out-of-bounds index (-?\d+), but\s+container\s+only\s+holds\s+(\d+)/, uses],
    [
      /Assertion '(__n|__pos) <=? .*' failed|AddressSanitizer: (heap|stack|global|dynamic-stack)-buffer-(over|under)flow/,
    ],
    [
      /Assertion '!.*empty\(\)' failed|in an empty container|attempt to (dereference|decrement|increment|advance) a (past-the-end|dereferenceable)/,
      () => ({
        fact: EMPTY,
        advice: both(
          "Think of rooms in which nothing is found, or nothing gets into that container.",
          "Pomyśl o pokojach, w których nic nie zostaje znalezione albo nic nie trafia do tego kontenera.",
        ),
      }),
    ],
  ],
  samples: [
    sample("filb16", "there is room for N bands, not 2N", ...roomForBands("n + 5")),
    sample(
      "filb19_two_bands_short",
      "there is room for 2N + 2 bands, but the source and the target can add four",
      ...roomForBands("2 * n + 2"),
    ),
  ],
};
