import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const negative: Mistake = {
  code: "negative",
  title: both("negative coordinates", "ujemne współrzędne"),
  message: both(
    "Your program goes wrong when the room reaches zero or below.",
    "Twój program myli się, gdy w pokoju pojawiają się współrzędne ujemne albo zero.",
  ),
  advice: both(
    "Look for a step that takes coordinates to be positive: a starting value such as 0 or -1, an index, or a lost minus sign.",
    "Poszukaj kroku, który zakłada dodatnie współrzędne: wartości początkowej takiej jak 0 czy -1, indeksu albo zgubionego minusa.",
  ),
};
