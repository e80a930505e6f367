import { both } from "../core/wording.js";
import { oneNumber } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { FINISH } from "./sample-parts.js";

export const targetDirection: RuleMistake = {
  code: "target-direction",
  title: both("lights the target from one direction", "oświetla cel tylko z jednego kierunku"),
  message: both(
    "Your program lights the target from one direction only.",
    "Twój program oświetla cel tylko z jednego kierunku.",
  ),
  advice: both(
    "A horizontal beam and a vertical one are equally good. Look at where you read off the answer.",
    "Wiązka pozioma i pionowa są tak samo dobre. Sprawdź miejsce, w którym odczytujesz wynik.",
  ),
  room: TRAPS.targetDirection,
  controls: [oneNumber("x", "y")],
  variants: [
    { finish: { axis: "y", knowsSourceLine: true } },
    { finish: { axis: "x", knowsSourceLine: true } },
    { finish: { axis: "x", knowsSourceLine: false } },
  ],
  samples: [
    sample("filb12", "only a horizontal beam lights the target", [FINISH, "band == row[target]"]),
    sample("filb13", "only a vertical beam, or the source, lights the target", [
      FINISH,
      "y[source] == y[target] || band == column[target]",
    ]),
  ],
};
