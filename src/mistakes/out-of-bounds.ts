import { both } from "../core/wording.js";
import { type Mistake, type Replacement, sample } from "./mistake.js";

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
  title: both("goes outside an array", "wychodzi poza tablicę"),
  message: both("Your program reaches outside an array.", "Twój program wychodzi poza tablicę."),
  advice: both(
    "Work out the least and the greatest index that can occur there, and compare them with the array's size.",
    "Policz, jaki najmniejszy i największy indeks może się tam pojawić, i porównaj je z rozmiarem tablicy.",
  ),
  samples: [
    sample("filb16", "there is room for N bands, not 2N", ...roomForBands("n + 5")),
    sample(
      "filb19_two_bands_short",
      "there is room for 2N + 2 bands, but the source and the target can add four",
      ...roomForBands("2 * n + 2"),
    ),
  ],
};
