import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const missingReturn: Mistake = {
  code: "missing-return",
  title: both("ends a function without return", "kończy funkcję bez return"),
  message: both(
    "A function that should give a value ends without return.",
    "Funkcja, która powinna zwracać wartość, kończy się bez return.",
  ),
  advice: both(
    "This may work on your computer and still crash at the judge. Return a value on every path, or make the function void.",
    "Taki program może działać u ciebie, a na sprawdzarce już nie. Zwróć wartość w każdym przypadku albo zmień typ funkcji na void.",
  ),
};
