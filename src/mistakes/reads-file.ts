import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const readsFile: Mistake = {
  code: "reads-file",
  title: both("uses a file", "używa pliku"),
  message: both(
    "Your program uses a file instead of standard input or output.",
    "Twój program używa pliku zamiast standardowego wejścia lub wyjścia.",
  ),
  advice: both(
    "The judge gives the room as if it were typed, and reads what you print. Remove the opening of files.",
    "Sprawdzarka podaje dane tak, jakby ktoś wpisywał je z klawiatury, i czyta to, co wypiszesz na ekran. Usuń otwieranie plików.",
  ),
};

export const FILLS_FILE = {
  message: both(
    "Your program writes so much to a file that we stopped it.",
    "Twój program zapisuje do pliku tak dużo, że go przerwaliśmy.",
  ),
  advice: both(
    "At the real judge no file can be written. Remove the opening of files.",
    "Na prawdziwej sprawdzarce nie da się zapisać żadnego pliku. Usuń otwieranie plików.",
  ),
};
