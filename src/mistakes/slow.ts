import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const slow: Symptom = {
  code: "slow",
  isSymptom: true,
  title: both("is too slow on large rooms", "jest za wolny dla dużych pokoi"),
  message: both(
    "Your program is too slow on some large rooms.",
    "Twój program jest za wolny na niektórych dużych pokojach.",
  ),
  advice: both("Measure which part takes longest.", "Zmierz, która część trwa najdłużej."),
};
