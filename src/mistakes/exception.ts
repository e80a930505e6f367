import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const exception: Symptom = {
  code: "exception",
  isSymptom: true,
  title: both("stops with an error", "przerywa z błędem"),
  message: both("Your program stops with an error.", "Twój program przerywa działanie z błędem."),
  advice: both(
    "Run it on the failing room, and print the values used in that place.",
    "Uruchom go dla pokoju, w którym zawodzi, i wypisz wartości używane w tym miejscu.",
  ),
};
