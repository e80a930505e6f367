import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const extraOutput: Mistake = {
  code: "extra-output",
  title: both("extra output", "zbędne napisy"),
  message: both("Your program prints more than one number.", "Twój program wypisuje coś więcej niż jedną liczbę."),
  advice: both(
    "The judge expects one number and nothing else. Remove prompts and debugging lines, and print the answer only once.",
    "Sprawdzarka oczekuje jednej liczby i niczego więcej. Usuń prośby o dane i pomocnicze wypisywanie, a wynik wypisz tylko raz.",
  ),
};
