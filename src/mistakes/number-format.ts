import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const numberFormat: Mistake = {
  code: "number-format",
  title: both("not a whole number", "zły zapis liczby"),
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
