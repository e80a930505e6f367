import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const empty: Mistake = {
  code: "empty",
  title: both("an empty file", "pusty plik"),
  message: both("The file is empty.", "Plik jest pusty."),
  advice: both("Save the program in the editor, and try again.", "Zapisz program w edytorze i spróbuj jeszcze raz."),
};
