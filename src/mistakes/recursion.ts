import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const recursion: Mistake = {
  code: "recursion",
  title: both("recurses too deeply", "schodzi za głęboko w rekurencji"),
  message: both("Your program's recursion goes too deep.", "Rekurencja w twoim programie schodzi za głęboko."),
  advice: both(
    "Check that it always ends. If it does, remember that light can pass through all N pillars in turn; a loop has no limit of depth.",
    "Sprawdź, czy rekurencja zawsze się kończy. Jeśli tak, pamiętaj, że światło może przejść po kolei przez wszystkie N filarów; pętla nie ma limitu głębokości.",
  ),
};
