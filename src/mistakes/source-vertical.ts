import { both } from "../core/wording.js";
import { oneNumber } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";

export const sourceVertical: RuleMistake = {
  code: "source-vertical",
  title: both("lets the source shine vertically", "puszcza ze źródła pionową wiązkę"),
  message: both(
    "In your program the source also shines vertically.",
    "W twoim programie źródło świeci także w pionie.",
  ),
  advice: both(
    "The source sends one horizontal beam. Look at where your search starts.",
    "Źródło wysyła tylko wiązkę poziomą. Sprawdź, od czego zaczyna się przeszukiwanie.",
  ),
  room: TRAPS.sourceVertical,
  controls: [oneNumber("x")],
  variants: [{ shinesVertically: true }, { shinesVertically: true, sourceSeesTarget: ["y"] }],
  samples: [
    sample("filb11", "the source also shines vertically", [
      "heap.push({0, row[source]});",
      "heap.push({0, row[source]});\n    heap.push({best[column[source]] = 0, column[source]});",
    ]),
  ],
};
