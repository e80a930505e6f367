import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const numberFormat: Symptom = {
  code: "number-format",
  isSymptom: true,
  title: both("prints the number in the wrong form", "źle zapisuje liczbę"),
  message: both(
    "Your program prints the answer with a point or an exponent.",
    "Twój program wypisuje wynik z kropką albo z wykładnikiem.",
  ),
  advice: both(
    "Keep costs in whole numbers from start to end.",
    "Trzymaj koszty w liczbach całkowitych od początku do końca.",
  ),
};

/** Such as 5.0 and 4e+09. */
export const FRACTION = /^-?\d+(\.\d+|(\.\d+)?e\+?\d+)$/i;
