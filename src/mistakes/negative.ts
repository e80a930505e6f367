import { both } from "../core/wording.js";
import { AXES, extentOf, moved } from "../task/rooms/changes.js";
import { control, rightWhen } from "../task/rooms/controls.js";
import type { Mistake } from "./mistake.js";

export const MOVED_UP = rightWhen(
  "the same room is moved up and to the right",
  "ten sam pokój przesuniemy w górę i w prawo",
);

export const negative: Mistake = {
  code: "negative",
  title: both("goes wrong below zero", "myli się przy ujemnych współrzędnych"),
  message: both(
    "Your program goes wrong when the room reaches zero or below.",
    "Twój program myli się, gdy w pokoju pojawiają się współrzędne ujemne albo zero.",
  ),
  advice: both(
    "Look for a step that takes coordinates to be positive: a starting value such as 0 or -1, an index, or a lost minus sign.",
    "Poszukaj kroku, który zakłada dodatnie współrzędne: wartości początkowej takiej jak 0 czy -1, indeksu albo zgubionego minusa.",
  ),
  controls: [
    control((room) => {
      const shift = 1 - Math.min(...AXES.map((axis) => extentOf(room, axis).low));
      return moved(room, shift, shift);
    }, MOVED_UP),
  ],
};
