import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const openTest: Mistake = {
  code: "open-test",
  title: both("has a wrong answer to an open test", "ma zły wynik dla testu otwartego"),
  message: both(
    "Your program has a ready answer for an open test, but not the right one.",
    "Twój program ma gotowy wynik dla testu otwartego, ale ten wynik jest zły.",
  ),
  advice: both(
    "Draw that room on squared paper, and look for the cheapest way again.",
    "Narysuj ten pokój na kartce w kratkę i jeszcze raz poszukaj najtańszej drogi.",
  ),
};
