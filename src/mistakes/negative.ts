import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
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

export const detectNegative: Detector = async ({ failures }) => {
  const { kind, trials, passing } = await failures();
  const fact = both(
    "It is right on the same room moved up and to the right.",
    "Dla tego samego pokoju przesuniętego w górę i w prawo odpowiada dobrze.",
  );
  return kind === "signs" ? findingOf(negative, { facts: [fact], failing: trials[0], passing }) : undefined;
};
