import { both } from "../core/wording.js";
import { costsTimes } from "../task/rooms/changes.js";
import { type Control, control, rightWhen } from "../task/rooms/controls.js";
import { type Mistake, sample } from "./mistake.js";

export const overflow: Mistake = {
  code: "overflow",
  title: both("goes wrong on large numbers", "myli się przy dużych liczbach"),
  message: both("Your program goes wrong when the numbers are large.", "Twój program myli się, gdy liczby są duże."),
  advice: both(
    "An answer can reach 10^14, and the ends of intervals ±2·10^9. Check that your types hold that (int ends at about 2·10^9), and that your “infinity” is larger still.",
    "Wynik może sięgać 10^14, a końce przedziałów ±2·10^9. Sprawdź, czy takie liczby mieszczą się w twoich typach (int kończy się na około 2·10^9) i czy twoja „nieskończoność” jest jeszcze większa.",
  ),
  samples: [
    sample(
      "filb14",
      "ends are compared by a difference, which overflows 32 bits",
      ["low < other.low", "int(unsigned(low) - unsigned(other.low)) < 0"],
      ["sort(intervals", "stable_sort(intervals"],
    ),
    sample("filb15", "the answer is printed in 32 bits", ['printf("%lld\\n", paid)', 'printf("%d\\n", int(paid))']),
    sample("filb18_small_infinity", "infinity is 10^14, which is itself an answer", [
      "1000000000000000000LL",
      "100000000000000LL",
    ]),
  ],
};

export const SMALL_COSTS = rightWhen("the same room has smaller costs", "ten sam pokój ma mniejsze koszty");
export const SMALL_COORDINATES = rightWhen(
  "the same room is drawn smaller",
  "ten sam pokój narysujemy w mniejszej skali",
);

/** Costs of 1000 overflow nothing, but still mislead a program that takes them for something else. */
export const withSmallCosts: Control = control((room) => costsTimes(room, 1e-6), SMALL_COSTS);
