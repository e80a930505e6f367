import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const extraOutput: Symptom = {
  code: "extra-output",
  isSymptom: true,
  title: both("prints more than the answer", "wypisuje coś oprócz wyniku"),
  message: both("Your program prints something besides the answer.", "Twój program wypisuje coś oprócz samego wyniku."),
  advice: both(
    "The judge expects one number and nothing else. Remove prompts and debugging lines, and print the answer only once.",
    "Sprawdzarka oczekuje jednej liczby i niczego więcej. Usuń prośby o dane i pomocnicze wypisywanie, a wynik wypisz tylko raz.",
  ),
};
