import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const slowReading: Mistake = {
  code: "slow-reading",
  title: both("reads too slowly", "za wolno wczytuje dane"),
  message: both(
    "Your program spends most of its time reading the input.",
    "Twój program zużywa większość czasu na samo wczytywanie danych.",
  ),
  advice: both(
    "There can be 400000 numbers, so see what is done for each of them.",
    "Liczb może być 400000, więc sprawdź, co program robi przy każdej z nich.",
  ),
};
