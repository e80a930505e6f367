import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const encoding: Mistake = {
  code: "encoding",
  title: both("not UTF-8", "kodowanie inne niż UTF-8"),
  message: both(
    "The file is not saved as UTF-8, so the real judge may refuse it.",
    "Plik nie jest zapisany w UTF-8, więc prawdziwa sprawdzarka może go odrzucić.",
  ),
  advice: both(
    "Choose “Save as” in your editor, and the encoding UTF-8.",
    "Wybierz w edytorze „Zapisz jako” i kodowanie UTF-8.",
  ),
};
