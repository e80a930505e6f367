import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const uninitialised: Mistake = {
  code: "uninitialised",
  title: both("reads a variable with no value", "czyta zmienną bez wartości"),
  message: both(
    "Your program reads a variable before giving it a value.",
    "Twój program odczytuje zmienną, zanim nada jej wartość.",
  ),
  advice: both(
    "A variable or an array made inside a function holds a random value at first, not zero. Give it a starting value.",
    "Zmienna albo tablica utworzona wewnątrz funkcji ma na początku przypadkową zawartość, a nie zero. Nadaj jej wartość początkową.",
  ),
};
