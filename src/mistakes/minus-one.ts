import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";
import { NO_ANSWER } from "./quirks/quirks.js";

export const minusOne: Symptom = {
  code: "minus-one",
  isSymptom: true,
  title: both("does not print -1 when it should", "nie wypisuje -1, gdy powinien"),
  message: both(
    "Your program does not print -1 when the target cannot be lit.",
    "Twój program nie wypisuje -1, gdy celu nie da się oświetlić.",
  ),
  advice: both(
    "Look at what you print when the search finds nothing.",
    "Sprawdź, co wypisujesz, gdy przeszukiwanie niczego nie znajdzie.",
  ),
  variants: [{ whenDark: NO_ANSWER }, { whenDark: 0 }],
};
