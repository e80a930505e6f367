import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const noOutput: Symptom = {
  code: "no-output",
  isSymptom: true,
  title: both("prints nothing", "nic nie wypisuje"),
  message: both(
    "Your program prints nothing, in any room that we tried.",
    "Twój program nic nie wypisuje, w żadnym ze sprawdzonych pokoi.",
  ),
  advice: both(
    "Check that it prints the answer, that it gets as far as that line, and that the function with that line is called.",
    "Sprawdź, czy program wypisuje wynik, czy w ogóle dochodzi do tego wiersza i czy funkcja z tym wierszem jest wywoływana.",
  ),
};
