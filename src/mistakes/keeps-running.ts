import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const keepsRunning: Symptom = {
  code: "keeps-running",
  isSymptom: true,
  title: both("does not end after the answer", "nie kończy się po wyniku"),
  message: both(
    "Your program prints the right answer, but does not end there.",
    "Twój program wypisuje dobry wynik, ale na tym nie kończy.",
  ),
  advice: both(
    "The judge gives one room and presses no key. Remove whatever waits or asks after the answer.",
    "Sprawdzarka podaje jeden pokój i nie naciska żadnych klawiszy. Usuń wszystko, co po wyniku na coś czeka albo o coś pyta.",
  ),
};

export const WAITS_FOR_INPUT = both(
  "It waits for Enter or for more input, and stops with an error when none comes.",
  "Czeka jeszcze na Enter albo na dalsze dane, a gdy ich nie dostaje, przerywa działanie z błędem.",
);
export const GOES_ON = both(
  "It goes on without end, as when it asks again and again for input that never comes.",
  "Działa dalej bez końca, jak wtedy, gdy w kółko prosi o dane, których nie dostaje.",
);
