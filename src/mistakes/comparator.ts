import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const comparator: Mistake = {
  code: "comparator",
  title: both("sorts with <=", "sortuje z <="),
  message: both(
    "Your comparison for sorting says “yes” for two equal elements.",
    "Twoja funkcja porównująca odpowiada „tak” dla dwóch równych elementów.",
  ),
  advice: both(
    "sort needs a strict comparison; otherwise it can run outside the array when many elements are equal.",
    "sort wymaga ostrej nierówności; inaczej przy wielu równych elementach potrafi wyjść poza tablicę.",
  ),
};
