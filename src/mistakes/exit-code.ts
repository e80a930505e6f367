import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const exitCode: Symptom = {
  code: "exit-code",
  isSymptom: true,
  title: both("ends with an error code", "kończy się kodem błędu"),
  message: both(
    "Your program prints the right answer, but ends with an exit code other than 0.",
    "Twój program wypisuje dobry wynik, ale kończy się kodem innym niż 0.",
  ),
  advice: both(
    "The judge takes that for an error. Look at every return in main, and at every exit.",
    "Sprawdzarka uznaje to za błąd. Przejrzyj każde return w funkcji main i każde exit.",
  ),
};
