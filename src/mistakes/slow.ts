import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const slow: Mistake = {
  code: "slow",
  title: both("a little too slow", "trochę za wolny"),
  message: both(
    "Your program is too slow on some large rooms.",
    "Twój program jest za wolny na niektórych dużych pokojach.",
  ),
  advice: both("Measure which part takes longest.", "Zmierz, która część trwa najdłużej."),
};
