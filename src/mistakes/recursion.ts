import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { callsOf } from "../languages/syntax.js";
import type { Mistake } from "./mistake.js";

export const recursion: Mistake = {
  code: "recursion",
  title: both("recursion too deep", "za głęboka rekurencja"),
  message: both("Your program's recursion goes too deep.", "Rekurencja w twoim programie schodzi za głęboko."),
  advice: both(
    "Check that it always ends. If it does, remember that light can pass through all N pillars in turn; a loop has no limit of depth.",
    "Sprawdź, czy rekurencja zawsze się kończy. Jeśli tak, pamiętaj, że światło może przejść po kolei przez wszystkie N filarów; pętla nie ma limitu głębokości.",
  ),
  signs: [
    [
      /^RecursionError/m,
      (_, source) => ({
        fact:
          callsOf(source?.syntax, /setrecursionlimit$/).length > 0
            ? undefined
            : both(
                "Python allows about 1000 levels unless you call sys.setrecursionlimit.",
                "Python pozwala na około 1000 poziomów, chyba że użyjesz sys.setrecursionlimit.",
              ),
      }),
    ],
    [/Maximum call stack size exceeded|AddressSanitizer: stack-overflow/],
  ],
};

/** The stack ran out, and no tool says where. */
export const detectFullStack: Detector = async ({ failures }) => {
  const [failing] = (await failures()).trials;
  return failing?.outcome.crash === "stack-overflow" ? findingOf(recursion, { failing }) : undefined;
};
