import { both } from "../core/wording.js";
import { anyPair, enlarged, itemsOf, moved, SHIFT } from "../task/rooms/changes.js";
import { control, oneNumber, rightWhen } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { offBy } from "./quirks/families.js";
import { NEW_BAND } from "./sample-parts.js";

export const neighbours: RuleMistake = {
  code: "neighbours",
  title: both("lets light jump a gap", "przepuszcza światło przez przerwę"),
  message: both(
    "Your program lets light jump a gap of one, as from [1, 2] to [3, 4].",
    "W twoim programie światło przeskakuje przerwę długości 1, na przykład z [1, 2] do [3, 4].",
  ),
  advice: both(
    "Intervals meet only if they share a point. Look at the comparison that decides this.",
    "Przedziały łączą się tylko wtedy, gdy mają wspólny punkt. Przyjrzyj się porównaniu, które o tym decyduje.",
  ),
  room: TRAPS.neighbours,
  controls: [oneNumber("x", "y")],
  variants: [...offBy(1), { slack: () => 1 }],
  trait: {
    errs: "low",
    isIn: (room) => anyPair(itemsOf(room), (distance, a, b) => distance === a + b + 1),
    removals: [
      control(
        (room) => enlarged(room, 4),
        rightWhen("the same room is drawn four times as large", "ten sam pokój powiększymy cztery razy"),
      ),
    ],
    keeping: (room) => moved(room, 3 * SHIFT, SHIFT),
  },
  samples: [sample("filb8", "[1,2] and [3,4] merge", [NEW_BAND, "intervals[i].low > reach + 1"])],
};
